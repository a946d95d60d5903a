import type { DominanceGraph } from "@utool/core";
import type { Edges, Neighbours } from "./edges.js";

/** Adds the edges that put the fragment of the top handle above all others. */
export function addTopEdges(graph: DominanceGraph, edges: Edges, top: number): void {
  const { root: topRoot, holes, nodes } = graph.fragments[graph.fragmentOf(top)];
  const hang = (source: number, node: number): void => {
    if (node !== topRoot && !edges.hasIncoming(node)) edges.add(source, node);
  };

  if (holes.length > 1) {
    const seen = new Set(nodes);
    for (const hole of holes) {
      for (const node of componentsBelow(edges, hole, seen)) hang(hole, node);
    }
  }
  for (const { root } of graph.fragments) hang(holes.length === 1 ? holes[0] : top, root);
}

/** The nodes connected to the targets of a hole, without passing those that are `seen`. */
function componentsBelow({ down, up }: Edges, hole: number, seen: Set<number>): number[] {
  const found: number[] = [];
  const visitNeighbours = (along: Neighbours, from: number): void => {
    for (let edge = along.first[from]; edge >= 0; edge = along.next[edge]) {
      const node = along.node[edge];
      if (!seen.has(node)) found.push(node);
      seen.add(node);
    }
  };
  visitNeighbours(down, hole);
  for (const node of found) {
    visitNeighbours(down, node);
    visitNeighbours(up, node);
  }
  return found;
}
