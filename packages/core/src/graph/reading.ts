import type { DominanceEdge, DominanceGraph } from "./graph.js";
import { unfold } from "./unfold.js";

/**
 * A solved form or a configuration: a light, immutable view of the graph it belongs to. `treeOf` and
 * `formulaOf` give its structure, and `String(reading)` a term for people to read.
 */
export interface Reading {
  readonly graph: DominanceGraph;
  /** Its dominance edges, each from a node to the root of a fragment that hangs from it. */
  edges(): DominanceEdge[];
  /** The reading as a graph in solved form, with the same nodes and tree edges. */
  toGraph(): DominanceGraph;
  toString(): string;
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

  /** Where a solved form is no tree, a node is followed by what hangs from it, in braces. */
  toString(): string {
    const { graph } = this;
    const below = Array.from({ length: graph.size }, (): number[] => []);
    for (const { source, target } of this.edges()) below[source].push(target);
    const list = (open: string, nodes: readonly number[], close: string): (number | string)[] =>
      nodes.length === 0 ? [] : [...nodes.flatMap((node, at) => [at ? ", " : open, node]), close];
    const expand = (node: number): (number | string)[] =>
      graph.isHole(node) && below[node].length === 1
        ? below[node]
        : [
            graph.label(node) ?? graph.name(node),
            ...list("(", graph.children(node), ")"),
            ...list("{", below[node], "}"),
          ];
    const tops = graph.fragments.filter((_, fragment) => this.#sources[fragment] < 0);
    return tops.map(({ root }) => unfold(root, expand)).join("; ");
  }
}
