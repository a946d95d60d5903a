import { emptyLists } from "../arrays.js";
import { holeForest, type HoleForest } from "../counting/forest.js";
import { searchDepthFirst, type DepthFirst } from "../graph/depth-first.js";
import type { FragmentGraph } from "../subgraphs/fragment-graph.js";

/** A forest over a set of fragments, in which one tree is a net and any others float. */
export class NetForest {
  readonly forest: HoleForest;
  readonly #graph: FragmentGraph;
  /** The forest's own edges out of each vertex, each with the hole that it stands for. */
  readonly #exits: { hole: number; to: number }[][];
  readonly #floating: ReadonlySet<number>;
  readonly #search: DepthFirst;

  static over(graph: FragmentGraph, members: readonly number[]): NetForest | undefined {
    const forest = graph.hasCrossEdges ? undefined : holeForest(graph, members);
    if (!forest) return undefined;
    const floating = new Set(forest.unused.map(({ vertex }) => forest.treeOf(vertex)));
    // A tree with two unused holes goes with a second net, and then neither is the main one.
    if (floating.size < forest.unused.length) return undefined;
    return new NetForest(graph, forest, floating);
  }

  private constructor(graph: FragmentGraph, forest: HoleForest, floating: ReadonlySet<number>) {
    this.forest = forest;
    this.#graph = graph;
    this.#floating = floating;
    this.#exits = emptyLists(graph.vertices.length);
    const neighbours = emptyLists<{ vertex: number }>(graph.vertices.length);
    forest.holeOf.forEach((hole, { from, to }) => {
      this.#exits[from].push({ hole, to });
      neighbours[from].push({ vertex: to });
      neighbours[to].push({ vertex: from });
    });
    this.#search = searchDepthFirst(neighbours);
  }

  /** Whether a vertex lies in the one tree that has no unused hole. */
  isInNet(vertex: number): boolean {
    return this.#floating.size === 0 || !this.#floating.has(this.forest.treeOf(vertex));
  }

  /** Whether the forest reaches `other` from a hole of `vertex`, or from one at or below `node`. */
  reaches(vertex: number, other: number, node?: number): boolean {
    const next = this.step(vertex, other);
    const exits = this.#exits[vertex];
    for (let i = 0; i < exits.length; i++)
      if (exits[i].to === next)
        return node === undefined || this.#graph.order.dominates(node, exits[i].hole);
    return false;
  }

  /** The neighbour of `from` on the way to `goal`, or -1 if there is no such way. */
  step(from: number, goal: number): number {
    const { order, ranks, ends, parents } = this.#search;
    if (from === goal || this.forest.treeOf(from) !== this.forest.treeOf(goal)) return -1;
    if (ranks[goal] < ranks[from] || ranks[goal] >= ends[from]) return parents[from];
    let child = order[ranks[from] + 1];
    while (ends[child] <= ranks[goal]) child = order[ends[child]];
    return child;
  }
}
