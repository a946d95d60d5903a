import { addTo } from "../maps.js";
import { emptyLists } from "../arrays.js";
import { searchDepthFirst } from "./depth-first.js";
import type { DominanceGraph } from "./graph.js";
import { forEachForcedEdge, joinedHypernormally } from "./hypernormal.js";

/**
 * The first root whose dominance edges lead to nodes that are not all joined by hypernormal paths
 * around it. Its edges could not move to one hole, so the MRS that it comes from is no net.
 * @internal
 */
export function findUnjoinedRoot(
  graph: DominanceGraph,
): { root: number; targets: number[] } | undefined {
  const targetsOf = new Map<number, number[]>();
  for (const { source, target } of graph.dominanceEdges) addTo(targetsOf, source, target);
  // The exact test walks the whole graph for each root. One walk for the blocks settles nearly all.
  let blockOf: ReturnType<typeof findBlocks> | undefined;
  for (const [root, targets] of targetsOf) {
    if (targets.length < 2 || !graph.isRoot(root)) continue;
    const blocks = new Set(targets.map((target) => (blockOf ??= findBlocks(graph))(root, target)));
    if (blocks.size > 1 && !joinedHypernormally(graph, targets, root)) return { root, targets };
  }
  return undefined;
}

/**
 * Finds the blocks (Hopcroft and Tarjan) of the undirected graph of those edges that any
 * hypernormal path may use, and returns the block of such an edge. Two edges out of a node are in
 * one block exactly if their targets stay connected without that node.
 */
export function findBlocks(graph: DominanceGraph): (source: number, target: number) => number {
  const neighbours = emptyLists<{ vertex: number }>(graph.size);
  forEachForcedEdge(graph, (lower, upper) => {
    neighbours[upper].push({ vertex: lower });
    neighbours[lower].push({ vertex: upper });
  });
  const { order, ranks, parents, lowPoints } = searchDepthFirst(neighbours);
  // Each node gets the block of the edge by which the search came to it.
  const blocks = ranks.slice();
  for (const node of order) {
    const parent = parents[node];
    if (parent >= 0 && lowPoints[node] < ranks[parent]) blocks[node] = blocks[parent];
  }
  return (source, target) => blocks[ranks[source] > ranks[target] ? source : target];
}
