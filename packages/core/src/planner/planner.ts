import { scopalRoots } from "../graph/graph.js";
import type { SetSplitter } from "../chart/set-splitter.js";
import type { Splitter } from "../chart/splitter.js";
import { aboveInNet } from "../counting/floating.js";
import { ErrorCode, usageError, UtoolError } from "../errors.js";
import { isBalanced, isNetLike } from "../graph/classify.js";
import { boxesUnder } from "../meanings/boxes.js";
import { aboveInChart, pairsOfMeanings, varyingPairs, type ScopePair } from "../readings/scopes.js";
import { fragmentGraph, type FragmentGraph } from "../subgraphs/fragment-graph.js";
import { methodFor, methods, splitsAsNet, type Problem } from "./methods.js";
import { outscoping } from "./outscoping.js";
import type { Request } from "./request.js";
import { Stage } from "./stage.js";

/** Past this many splits, counting each pair of a non-net by itself tends to beat its chart. */
const largestChartForPairs = 2_000_000;

function vertexOrder({ graph, vertices }: FragmentGraph, roots: readonly number[]): number[] {
  return [...new Set(roots.map((root) => vertices[graph.fragmentOf(root)]).concat(vertices))];
}

/** Undefined if a first look shows that there is no reading. */
function solve(request: Request, areTrees: () => boolean, isNet: () => boolean): Stage | undefined {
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
  return (asEdges ? [] : outscopes).reduce(
    (stage, edge) => stage.restricted({ automaton: outscoping(edge) }),
    solving,
  );
}

export type Change = Partial<Pick<Request, "classes" | "restrictions" | "warnings">>;

/** How the readings of a request are found. */
export class Plan {
  readonly request: Request;
  /** The stage that gives them. Undefined if it is already known that there are none. */
  readonly last: Stage | undefined;
  readonly areTrees: () => boolean;

  constructor(request: Request, areTrees: () => boolean, last: Stage | undefined) {
    this.request = request;
    this.areTrees = areTrees;
    this.last = last;
  }

  /** The plan for a changed request. It shares the work that the change leaves alone. */
  refine(change: Change): Plan {
    const request = { ...this.request, ...change };
    const { classes, restrictions } = request;
    let { last } = this;
    if (last && classes && change.classes) last = this.#withMeanings(last, classes);
    for (const restriction of restrictions.slice(this.request.restrictions.length))
      last = last?.restricted(restriction);
    return new Plan(request, this.areTrees, last);
  }

  /** Only for a request that has readings. */
  pairs(): ScopePair[] {
    const last = this.last as Stage;
    const { problem, graph, chart, budget } = last;
    if (this.request.classes) {
      const [{ placements }] = boxesUnder(chart.splitter);
      return budget.run(() => pairsOfMeanings(chart, graph, placements, budget));
    }

    const allowsEdges = !last.before && this.areTrees();
    const isNet = allowsEdges && splitsAsNet(problem);
    // A net's pairs take about n⁴ steps, so its chart is worth a short try. A chain's is small enough.
    const worthTrying = isNet ? scopalRoots(graph.graph).length ** 4 / 200 : Infinity;
    const most = allowsEdges ? Math.min(worthTrying, largestChartForPairs) : undefined;
    try {
      const above = budget.run(() => aboveInChart(chart, graph, budget), most);
      return varyingPairs(graph, last.count, above);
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

  #withMeanings(last: Stage, classes: NonNullable<Request["classes"]>): Stage {
    if (!last.solvable && !this.request.classes) return last;
    if (!this.areTrees()) {
      const message =
        "only trees have meanings, and this graph is no net; ask for its configurations";
      throw new UtoolError(ErrorCode.solverNotApplicable, message);
    }
    if (this.request.restrictions.length > 0) {
      const message = "find the distinct readings first, and then filter them";
      throw usageError(message);
    }
    // Meanings of meanings start from all readings again.
    const { problem, before: solving = last } = last;
    const { name, splitter } = methodFor(methods.meanings, problem);
    return new Stage(name, problem, () => splitter(problem, solving.chart, classes), solving);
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
