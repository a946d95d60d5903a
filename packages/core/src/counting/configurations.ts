import { emptyLists } from "../arrays.js";
import type { Budget } from "../budget.js";
import { cached } from "../maps.js";
import { addHalfEdges, type FragmentGraph, type HalfEdge } from "../subgraphs/fragment-graph.js";
import { HoleFiller } from "../subgraphs/hole-filler.js";
import { Subgraphs } from "../subgraphs/subgraphs.js";
import { Ancestors } from "./ancestors.js";
import { Counter } from "./counter.js";
import { FloatingCounter, floatingAncestors } from "./floating.js";
import {
  FloatingQuantifierCounter,
  floatingQuantifiers,
  withoutQuantifiers,
  type FloatingQuantifier,
} from "./floating-quantifiers.js";
import { holeForest, type HoleForest } from "./forest.js";

/** The vectors of a floating part grow with the cube of the number of fragments. */
const largestNearNet = 400;

/** A way to count a set of fragments without its chart. */
interface Shortcut {
  readonly method: "net" | "series" | "one part";
  count(): bigint;
}

/**
 * Counts configurations without their chart, for nets and for near-nets. A near-net is a net with
 * a few floating parts, such as a quantifier that binds nothing in its body. The graph must have no
 * cross edges, and a set must have one hole fewer than fragments.
 */
export class ConfigurationCounter {
  /** A rough bound on the memory of the remembered results. */
  bytes = 0;
  readonly #graph: FragmentGraph;
  readonly #budget: Budget;
  /** Whether a vertex has fewer edges than holes, and so is in no net. */
  readonly #floats: readonly boolean[];
  readonly #empty = new Ancestors();
  readonly #floating = new Map<string, FloatingCounter>();
  #quantifiers: FloatingQuantifierCounter | undefined;

  constructor(graph: FragmentGraph, budget: Budget) {
    this.#graph = graph;
    this.#budget = budget;
    this.#floats = graph.fragments.map(({ holes }, v) => graph.edges[v].length < holes.length);
  }

  /** Undefined unless the set is a net, or plainly has no configuration. */
  countNet(members: readonly number[]): bigint | undefined {
    if (members.length === 1) return 1n;
    if (members.some((vertex) => this.#floats[vertex])) return undefined;
    const forest = holeForest(this.#graph, members);
    if (!forest) return 0n;
    return forest.unused.length === 0 ? this.#countNet(members, forest) : undefined;
  }

  /** Undefined if the set needs its chart. */
  count(members: readonly number[]): bigint | undefined {
    return this.#quantifiers?.known(members) ?? this.shortcut(members)?.count();
  }

  /** The one method that suits a set, if any does. */
  shortcut(members: readonly number[]): Shortcut | undefined {
    const forest = holeForest(this.#graph, members);
    if (!forest) return { method: "net", count: () => 0n };
    const parts = forest.unused.length;
    if (parts === 0) return { method: "net", count: () => this.#countNet(members, forest) };
    if (members.length > largestNearNet) return undefined;
    if (parts === 1) return this.#onePart(members, forest);
    const found = floatingQuantifiers(this.#graph, members, forest);
    return found && { method: "series", count: () => this.#countSeries(members, forest, found) };
  }

  #countNet(members: readonly number[], forest: HoleForest): bigint {
    const net = this.#subgraphs(members, forest.holeOf);
    return new Counter(net, this.#budget, this.#empty).count(net.of(members));
  }

  #countSeries(
    members: readonly number[],
    forest: HoleForest,
    quantifiers: readonly FloatingQuantifier[],
  ): bigint {
    const net = this.#subgraphs(withoutQuantifiers(members, quantifiers), forest.holeOf);
    const counter = new FloatingQuantifierCounter(net, quantifiers, this.#budget);
    const count = counter.count(members);
    // Listing the readings asks for the counts of subsets, which the first counter has met.
    this.#quantifiers ??= counter;
    return count;
  }

  /** Undefined if the floating part has an edge into the net, or lies below several of its nodes. */
  #onePart(members: readonly number[], forest: HoleForest): Shortcut | undefined {
    const tree = forest.treeOf(forest.unused[0].vertex);
    const isInPart = (vertex: number): boolean => forest.treeOf(vertex) === tree;
    const between = members.flatMap((vertex) =>
      this.#graph.edges[vertex].filter(({ to }) => isInPart(to) !== isInPart(vertex)),
    );
    if (between.some(({ from, source }) => isInPart(from) || source !== between[0].source))
      return undefined;

    const count = (): bigint => {
      const rest = members.filter((vertex) => !isInPart(vertex));
      const cut = between.map(({ from, source }) => ({ vertex: from, node: source })).at(0);
      const [part, bound] = [members.filter(isInPart), between.map(({ to }) => to)];
      const key = `${part.join()} ${bound.join()}`;
      const counter = cached(this.#floating, key, () => this.#floatingCounter(part, bound));
      this.bytes += 16 * rest.length ** 2;
      return counter.count(this.#subgraphs(rest, forest.holeOf), rest, cut);
    };
    return { method: "one part", count };
  }

  /** `bound` lists the vertices of the floating part that edges from the net lead to. */
  #floatingCounter(part: readonly number[], bound: readonly number[]): FloatingCounter {
    const subgraphs = this.#subgraphs(part, new Map());
    const filler = new HoleFiller(subgraphs, this.#budget);
    const counts = new Map<number, bigint>();
    const bySplitting = (set: number): bigint =>
      filler
        .fillings(set)
        .reduce((sum, sets) => sum + sets.reduce((all, each) => all * count(each), 1n), 0n);
    // This recurses no deeper than a near-net has fragments.
    const count = (set: number): bigint => {
      this.#budget.spend();
      return cached(counts, set, () => this.count(subgraphs.sets.members(set)) ?? bySplitting(set));
    };
    const ancestors = floatingAncestors(subgraphs, filler, subgraphs.of(part), bound, count);
    // Whatever fills a hole has one hole fewer than fragments, so with these weights it counts once.
    const weightOf = (vertex: number): number => 1 - this.#graph.fragments[vertex].holes.length;
    return new FloatingCounter(ancestors, weightOf, this.#budget, this.#empty);
  }

  /** A graph of the members alone, in which the edges of a forest leave the holes they stand for. */
  #subgraphs(members: readonly number[], holeOf: HoleForest["holeOf"]): Subgraphs {
    const halfEdges = emptyLists<HalfEdge>(this.#graph.edges.length);
    const isMember = new Set(members);
    this.bytes += 128 * members.length;
    this.#budget.poll(members.length);
    for (const vertex of members) {
      for (const edge of this.#graph.edges[vertex]) {
        const { from, to, sideStart, sideEnd } = edge;
        const source = holeOf.get(edge) ?? edge.source;
        if (isMember.has(to))
          addHalfEdges(halfEdges, { from, to, source, crossHole: -1, sideStart, sideEnd });
      }
    }
    return new Subgraphs({ ...this.#graph, halfEdges });
  }
}
