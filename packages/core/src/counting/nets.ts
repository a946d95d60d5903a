import type { Budget } from "../budget.js";
import { UnionFind } from "../graph/union-find.js";
import type { FragmentGraph, Link } from "../subgraphs/fragment-graph.js";
import { Subgraphs } from "../subgraphs/subgraphs.js";
import { Counter } from "./counter.js";

/**
 * Counts the configurations of those sets that are nets, where they are the solved forms. As in
 * the translation of MRS, edges out of a root count as edges out of its one open hole.
 */
export class NetCounter {
  readonly #subgraphs: Subgraphs;
  readonly #counter: Counter;

  /** The graph must have no cross edges. */
  constructor(graph: FragmentGraph, budget: Budget) {
    const links = graph.links.map((own, vertex): readonly Link[] => {
      const { root, holes } = graph.fragments[vertex];
      const sources = new Set(own.map(({ node }) => node));
      const open = holes.filter((hole) => !sources.has(hole));
      if (open.length !== 1) return own;
      return own.map((link) => (link.node === root ? { ...link, node: open[0] } : link));
    });
    this.#subgraphs = new Subgraphs({ ...graph, links });
    this.#counter = new Counter(this.#subgraphs, budget);
  }

  get bytes(): number {
    return this.#subgraphs.sets.bytes + this.#counter.bytes;
  }

  /** For vertices with one hole fewer than fragments. Undefined unless they are a solvable net. */
  count(vertices: readonly number[]): bigint | undefined {
    if (!this.#spans(vertices)) return undefined;
    return this.#counter.count(this.#subgraphs.of(vertices)) || undefined;
  }

  /** Whether a greedy choice of one edge for each hole makes a spanning tree. */
  #spans(vertices: readonly number[]): boolean {
    const { fragments, links } = this.#subgraphs.graph;
    const joined = new UnionFind(links.length);
    return vertices.every((vertex) =>
      fragments[vertex].holes.every((hole) =>
        links[vertex].some((link) => link.node === hole && joined.union(link.vertex, vertex)),
      ),
    );
  }
}
