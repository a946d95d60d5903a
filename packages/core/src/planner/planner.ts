import { RestrictedSplitter } from "../chart/restriction.js";
import type { SetSplitter } from "../chart/set-splitter.js";
import type { Splitter } from "../chart/splitter.js";
import { aboveInNet } from "../counting/floating.js";
import { ErrorCode, UtoolError } from "../errors.js";
import { isBalanced, isNetLike } from "../graph/classify.js";
import { boxesUnder } from "../meanings/boxes.js";
import { EveryReading } from "../meanings/every-reading.js";
import { ChartCache } from "../readings/chart-cache.js";
import { aboveInChart, pairsOfMeanings, varyingPairs, type ScopePair } from "../readings/scopes.js";
import { fragmentGraph, type FragmentGraph } from "../subgraphs/fragment-graph.js";
import { methodFor, methods, splitsAsNet, type MethodName, type Problem } from "./methods.js";
import { outscoping } from "./outscoping.js";
import type { Request, Restriction } from "./request.js";

/** Past this many splits, counting each pair of a non-net by itself tends to beat its chart. */
const largestChartForPairs = 2_000_000;

/**
 * Counting each pair of a net takes about n⁴ steps for n fragments with holes. That is quick for any
 * real sentence, but for a long chain, the chart with its n³ / 6 splits is quicker.
 */
function largestChartOfNet({ fragments }: FragmentGraph): number {
  const n = fragments.filter(({ holes }) => holes.length > 0).length;
  return n < 50 ? 0 : Math.min(n ** 3, largestChartForPairs);
}

/** One method at work, on the readings of the stage before it. It remembers their number. */
class Stage extends ChartCache {
  readonly name: MethodName;
  readonly before: Stage | undefined;
  #solvable: boolean | undefined;
  #count: bigint | undefined;

  constructor(name: MethodName, problem: Problem, splitter: () => Splitter, before?: Stage) {
    super(problem.graph, problem.request.budget, () => (before?.trim(), splitter()));
    this.name = name;
    this.before = before;
  }

  get solvable(): boolean {
    if (this.#count !== undefined) return this.#count > 0n;
    return (this.#solvable ??= this.chart.splitter.solvable?.() ?? this.count > 0n);
  }

  get count(): bigint {
    const { chart, graph } = this;
    // With cross edges, counting may take exponential time to find what one descent shows.
    const isHopeless = graph.hasCrossEdges && chart.splitter.solvable && !this.solvable;
    return (this.#count ??= isHopeless ? 0n : chart.product(chart.splitter.roots));
  }
}

/** The stages that a plan can share with a refined one. */
interface Stages {
  readonly problem: Problem;
  /** All readings that meet `outscopes`, or more if `problem` has no edges for that. */
  readonly solving: Stage;
  readonly last: Stage;
}

function restricted(problem: Problem, before: Stage, restriction: Restriction): Stage {
  if (!before.solvable) return before;
  const { budget } = problem.request;
  const splitter = (): Splitter => {
    const { chart } = before;
    const { automaton: own, span } = restriction;
    const automaton =
      span === undefined ? own : new EveryReading(chart.splitter, problem.graph, own, span, budget);
    return new RestrictedSplitter(chart, problem.graph, automaton, budget);
  };
  return new Stage("automaton", problem, splitter, before);
}

function vertexOrder({ graph, vertices }: FragmentGraph, roots: readonly number[]): number[] {
  return [...new Set(roots.map((root) => vertices[graph.fragmentOf(root)]).concat(vertices))];
}

/** Undefined if a first look shows that there is no reading. */
function solve(
  request: Request,
  areTrees: () => boolean,
  isNet: () => boolean,
): Stages | undefined {
  const { graph, kind, outscopes, preferences } = request;
  const qeq = kind === "configurations" ? (graph.qeq?.edges ?? []) : [];
  // As a dominance edge, a pair keeps the fast count. But among solved forms that are not trees,
  // the edge would join two loose fragments into a new solved form. There an automaton selects.
  const asEdges = outscopes.length === 0 || areTrees();
  const preferred = preferences.length > 0 && areTrees() ? preferences : [];
  const edges = graph.dominanceEdges.concat(qeq, asEdges ? outscopes : [], preferred);
  const fragments = fragmentGraph(graph, edges);
  if (!fragments || (kind === "configurations" && !isBalanced(graph))) return undefined;
  if (outscopes.some(({ source, target }) => source === target)) return undefined;

  const problem: Problem = {
    request,
    graph: fragments,
    order: request.order && vertexOrder(fragments, request.order),
    areSolvedForms: kind === "solved-forms" || isNet(),
  };
  const { name, splitter } = methodFor(methods.solving, problem);
  const solving = new Stage(name, problem, () => splitter(problem));
  let last = solving;
  for (const edge of asEdges ? [] : outscopes)
    last = restricted(problem, last, { automaton: outscoping(edge) });
  return { problem, solving, last };
}

export type Change = Partial<Pick<Request, "classes" | "restrictions" | "warnings">>;

/** How the readings of a request are found. */
export class Plan {
  readonly request: Request;
  /** The stage that gives them. Undefined if it is already known that there are none. */
  readonly last: Stage | undefined;
  readonly areTrees: () => boolean;
  readonly #stages: Stages | undefined;

  constructor(request: Request, areTrees: () => boolean, stages: Stages | undefined) {
    this.request = request;
    this.areTrees = areTrees;
    this.last = stages?.last;
    this.#stages = stages;
  }

  /** The names of the methods, each of which builds on the one before. */
  methods(): string[] {
    const names: string[] = [];
    for (let stage = this.last; stage; stage = stage.before)
      names.unshift(typeof stage.name === "string" ? stage.name : stage.name(stage.chart.splitter));
    return names;
  }

  /** The plan for a changed request. It shares the work that the change leaves alone. */
  refine(change: Change): Plan {
    const request = { ...this.request, ...change };
    const { classes, restrictions } = request;
    let stages = this.#stages;
    if (stages && classes && change.classes) stages = this.#withMeanings(stages, classes);
    for (const restriction of restrictions.slice(this.request.restrictions.length))
      stages &&= { ...stages, last: restricted(stages.problem, stages.last, restriction) };
    return new Plan(request, this.areTrees, stages);
  }

  /** Only for a request that has readings. */
  pairs(): ScopePair[] {
    const { problem, solving, last } = this.#stages as Stages;
    const { graph } = problem;
    const { chart, budget } = last;
    if (this.request.classes) {
      const [{ placements }] = boxesUnder(chart.splitter);
      return budget.run(() => pairsOfMeanings(chart, graph, placements, budget));
    }

    const allowsEdges = last === solving && this.areTrees();
    const isNet = allowsEdges && splitsAsNet(problem);
    const most = isNet ? largestChartOfNet(graph) : allowsEdges ? largestChartForPairs : undefined;
    try {
      if (most !== 0) {
        const above = budget.run(() => aboveInChart(chart, graph, budget), most);
        return varyingPairs(graph, last.count, above);
      }
    } catch (error) {
      if (!allowsEdges || (error as UtoolError).remedy?.kind !== "larger-budget") throw error;
    }
    if (isNet) {
      const { subgraphs } = chart.splitter as SetSplitter & Splitter;
      return varyingPairs(graph, last.count, aboveInNet(subgraphs, budget));
    }
    return varyingPairs(graph, last.count, (upper, lower) => {
      const edge = { source: graph.fragments[upper].root, target: graph.fragments[lower].root };
      const outscopes = [...this.request.outscopes, edge];
      return plan({ ...this.request, outscopes }).last?.count ?? 0n;
    });
  }

  #withMeanings(stages: Stages, classes: NonNullable<Request["classes"]>): Stages {
    const { problem, solving, last } = stages;
    if (!last.solvable && !this.request.classes) return stages;
    if (!this.areTrees()) {
      const message =
        "only trees have meanings, and this graph is no net; ask for its configurations";
      throw new UtoolError(ErrorCode.solverNotApplicable, message);
    }
    if (this.request.restrictions.length > 0) {
      const message = "find the distinct readings first, and then filter them";
      throw new UtoolError(ErrorCode.usage, message);
    }
    const { name, splitter } = methodFor(methods.meanings, problem);
    const make = (): Splitter => splitter(problem, solving.chart, classes);
    return { problem, solving, last: new Stage(name, problem, make, solving) };
  }
}

/** The plan for all readings of a graph that meet `outscopes`. Further requests refine it. */
export function plan(request: Request): Plan {
  const { graph, kind } = request;
  let netLike: boolean | undefined;
  const isNet = (): boolean =>
    (netLike ??= !(kind === "configurations" && graph.qeq) && isNetLike(graph));
  const areTrees = (): boolean => kind === "configurations" || isNet();
  return new Plan(request, areTrees, solve(request, areTrees, isNet));
}
