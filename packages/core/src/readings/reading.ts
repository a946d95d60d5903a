import type { DominanceEdge, DominanceGraph } from "../graph/graph.js";

/** A solved form or a configuration: a light, immutable view of the graph it belongs to. */
export interface Reading {
  readonly graph: DominanceGraph;
  /** Its dominance edges, each from a node to the root of a fragment that hangs from it. */
  edges(): DominanceEdge[];
  /** The reading as a graph in solved form, with the same nodes and tree edges. */
  toGraph(): DominanceGraph;
}

export class Plugging implements Reading {
  readonly graph: DominanceGraph;
  readonly #sources: readonly number[];

  /** `sources` holds for each fragment the node that it hangs from, or -1 at the top. */
  constructor(graph: DominanceGraph, sources: readonly number[]) {
    this.graph = graph;
    this.#sources = sources;
  }

  edges(): DominanceEdge[] {
    const edges: DominanceEdge[] = [];
    this.#sources.forEach((source, fragment) => {
      if (source >= 0) edges.push({ source, target: this.graph.fragments[fragment].root });
    });
    return edges;
  }

  toGraph(): DominanceGraph {
    return this.graph.withDominanceEdges(this.edges());
  }
}
