import { arrayOf, emptyLists } from "../arrays.js";
import type { Budget } from "../budget.js";
import type { DominanceEdge } from "../graph/graph.js";
import type { FragmentGraph } from "../subgraphs/fragment-graph.js";
import type { FragmentEdge } from "../subgraphs/preprocess.js";
import { NetForest } from "./net-forest.js";

/** The fragments, by their roots, that open no box. All others with holes are operators. */
export interface QuantifierClasses {
  readonly existential: readonly number[];
  readonly definite: readonly number[];
}

/** For likely meanings, some of the existentials are narrow, and those hold no definite. */
export interface LikelyClasses extends QuantifierClasses {
  readonly narrow?: readonly number[];
  /** Each has an operator as its target, which is never above the source. It may be beside it. */
  readonly ceilings?: readonly DominanceEdge[];
}

export type Role = "existential" | "definite" | "operator" | "leaf";

/** Sixteen vertices in a list take about the room of one split. */
const asSplits = (vertices: number): number => vertices >> 4;

/** For each vertex, the targets of the edges that the input gave it. `outscopes` adds none. */
function inputTargets({ graph, vertices }: FragmentGraph): number[][] {
  const targets = emptyLists<number>(vertices.length);
  for (const { source, target } of graph.dominanceEdges.concat(graph.qeq?.edges ?? [])) {
    const [from, to] = [vertices[graph.fragmentOf(source)], vertices[graph.fragmentOf(target)]];
    if (from !== to) targets[from].push(to);
  }
  return targets;
}

/** What may become of the quantifiers of a graph. "May" errs on the side of yes. */
export class Placements {
  readonly roles: readonly Role[];
  readonly operators: readonly number[];
  readonly definites: readonly number[];
  /** Where the edges of each vertex lead that can hold a definite. */
  readonly targets: readonly (readonly number[])[];
  /** For each operator, the vertices that it is never above. */
  readonly ceilings: readonly (readonly number[])[];
  /** The number of holes that take no part of the net, and so the most parts that can float. */
  readonly floatingParts: number;
  readonly #graph: FragmentGraph;
  readonly #budget: Budget;
  readonly #inputTargets: readonly (readonly number[])[];
  /** Allows tighter bounds. They change which reading stands for a meaning, and for `distinct` that is fixed. */
  readonly #isLikely: boolean;
  readonly #whole: NetForest | undefined;
  readonly #operatorsAbove: (number[] | undefined)[] = [];
  readonly #holders: ({ own: number[]; byFloating: number[] } | undefined)[] = [];

  constructor(graph: FragmentGraph, classes: LikelyClasses, budget: Budget) {
    const [existential, definite] = [new Set(classes.existential), new Set(classes.definite)];
    this.#graph = graph;
    this.#budget = budget;
    this.#inputTargets = inputTargets(graph);
    const ceilings = (this.ceilings = emptyLists<number>(graph.vertices.length));
    const vertexOf = (node: number): number => graph.vertices[graph.graph.fragmentOf(node)];
    for (const { source, target } of classes.ceilings ?? [])
      ceilings[vertexOf(target)].push(vertexOf(source));
    this.#isLikely = classes.narrow !== undefined;
    this.targets = this.#inputTargets.map((own, vertex) =>
      classes.narrow?.includes(graph.fragments[vertex].root) ? [] : own,
    );
    this.roles = graph.fragments.map(({ root, holes }) => {
      if (holes.length === 0) return "leaf";
      return definite.has(root) ? "definite" : existential.has(root) ? "existential" : "operator";
    });
    const vertices = [...this.roles.keys()];
    this.operators = vertices.filter((vertex) => this.roles[vertex] === "operator");
    this.definites = vertices.filter((vertex) => this.roles[vertex] === "definite");
    this.#whole = this.operators.length > 0 ? NetForest.over(graph, vertices) : undefined;
    this.floatingParts = this.#whole?.forest.unused.length ?? vertices.length;
  }

  /** Whether it has holes and opens no box. */
  isQuantifier(vertex: number): boolean {
    return this.roles[vertex] === "existential" || this.roles[vertex] === "definite";
  }

  /** For each vertex, whether a hole of it may be filled by something that none of its edges leads to. */
  mayFloat(): boolean[] {
    return this.#inputTargets.map(
      (targets, vertex) =>
        targets.length < this.#graph.fragments[vertex].holes.length ||
        [vertex, ...targets].some((each) => this.#whole?.isInNet(each) === false),
    );
  }

  /** The node whose holes are a quantifier's restriction. */
  restriction(vertex: number): number {
    const { graph, fragments } = this.#graph;
    return graph.children(fragments[vertex].root)[0];
  }

  /** The operators that may lie above a vertex. */
  operatorsAbove(vertex: number): readonly number[] {
    const known = this.#operatorsAbove[vertex];
    if (known) return known;
    const whole = this.#whole;
    if (!whole?.isInNet(vertex)) return this.operators;
    this.#budget.spend(asSplits(this.roles.length));
    let below: readonly boolean[] | undefined;
    const mayBeAbove = (operator: number): boolean => {
      if (this.ceilings[operator].includes(vertex)) return false;
      if (!whole.isInNet(operator)) return true;
      if (!whole.reaches(operator, vertex)) return false;
      return !this.#isLikely || !(below ??= this.#alwaysBelow(vertex))[operator];
    };
    return (this.#operatorsAbove[vertex] = this.operators.filter(mayBeAbove));
  }

  /** The vertices that may hold a definite: by its own restriction, or by a part that floats there. */
  holders(definite: number): {
    readonly own: readonly number[];
    readonly byFloating: readonly number[];
  } {
    const known = this.#holders[definite];
    if (known) return known;
    const whole = this.#whole;
    this.#budget.spend(asSplits(this.roles.length));
    const below = this.#alwaysBelow(definite);
    const others = [...this.roles.keys()].filter((vertex) => !below[vertex]);
    if (!whole?.isInNet(definite))
      return (this.#holders[definite] = { own: others, byFloating: [] });

    const restriction = this.restriction(definite);
    const isInside = (vertex: number): boolean =>
      vertex === definite || whole.reaches(definite, vertex, restriction);
    // A definite that holds another is itself held, by something that then holds both.
    const mayHold = (vertex: number): boolean =>
      !(this.#isLikely && this.roles[vertex] === "definite") && this.targets[vertex].some(isInside);
    // Only what has an unused hole can share a restriction with the net's fragments.
    const entersFloating = (edge: FragmentEdge): boolean => {
      if (whole.isInNet(edge.to)) return false;
      if (whole.forest.holeOf.get(edge) !== edge.source) return true;
      return whole.forest.unused.some(({ vertex }) =>
        whole.reaches(edge.from, vertex, edge.source),
      );
    };
    return (this.#holders[definite] = {
      own: others.filter(mayHold),
      byFloating:
        this.floatingParts === 0
          ? []
          : others.filter((vertex) => this.#graph.edges[vertex].some(entersFloating)),
    });
  }

  /**
   * The members of a set whose place bears on where its floating parts can go, each with whether it
   * floats itself. There are none in a net. Undefined if that could be any of them.
   */
  entangled(members: readonly number[]): ReadonlyMap<number, boolean> | undefined {
    const net = NetForest.over(this.#graph, members);
    if (!net) return undefined;
    const found = new Set(members.filter((vertex) => !net.isInNet(vertex)));
    for (const vertex of found) {
      for (const half of this.#graph.halfEdges[vertex])
        if (!half.outgoing && members.includes(half.vertex)) found.add(half.vertex);
      if (this.roles[vertex] !== "definite") continue;
      for (const inner of members)
        if (net.reaches(vertex, inner, this.restriction(vertex))) found.add(inner);
    }
    return new Map([...found].map((vertex) => [vertex, !net.isInNet(vertex)]));
  }

  /** Marks a vertex, what edges put below it, and all that lies between those in the net's tree. */
  #alwaysBelow(top: number): boolean[] {
    const isBelow = arrayOf(this.roles.length, (vertex) => vertex === top);
    // The target of a cross edge may lie above its source.
    if (this.#graph.hasCrossEdges) return isBelow;
    const net = this.#whole?.isInNet(top) ? this.#whole : undefined;
    const pending = [top];
    const add = (vertex: number): void => {
      if (!isBelow[vertex]) pending.push(vertex);
      isBelow[vertex] = true;
    };
    for (const vertex of pending) {
      for (const { to } of this.#graph.edges[vertex]) add(to);
      if (net?.reaches(top, vertex)) add(net.step(vertex, top));
    }
    return isBelow;
  }
}
