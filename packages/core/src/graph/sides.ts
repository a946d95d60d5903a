import { emptyLists, filled } from "../arrays.js";
import { searchDepthFirst } from "./depth-first.js";
import type { DominanceGraph } from "./graph.js";

/**
 * For a net, a test in constant time whether a node is on the side of a hole: if it lies below the
 * hole's fragment at all, it lies below that hole. Undefined for any other graph, and for a net in
 * which an edge of a hole leads to another side, so that it has no reading.
 *
 * One edge from each hole makes a spanning tree of a net, and whatever fills a hole is connected
 * in that tree, as it has one such edge fewer than fragments.
 * @internal
 */
export function sidesOf(
  graph: DominanceGraph,
): ((hole: number, node: number) => boolean) | undefined {
  const { fragments, dominanceEdges } = graph;
  const firstTargets = filled(graph.size, -1);
  const neighbours = emptyLists<{ vertex: number }>(fragments.length);
  let treeEdges = 0;
  for (const { source, target } of dominanceEdges) {
    if (!graph.isHole(source) || graph.isRoot(source) || !graph.isRoot(target)) return undefined;
    if (firstTargets[source] >= 0) continue;
    firstTargets[source] = graph.fragmentOf(target);
    neighbours[graph.fragmentOf(source)].push({ vertex: firstTargets[source] });
    neighbours[firstTargets[source]].push({ vertex: graph.fragmentOf(source) });
    treeEdges++;
  }
  if (!graph.isForest || treeEdges !== fragments.length - 1) return undefined;
  if (fragments.some(({ holes }) => holes.some((hole) => firstTargets[hole] < 0))) return undefined;

  const { ranks, ends } = searchDepthFirst(neighbours);
  if (ends[0] < fragments.length) return undefined;
  const isWithin = (fragment: number, ancestor: number): boolean =>
    ranks[ancestor] <= ranks[fragment] && ranks[fragment] < ends[ancestor];
  const isOnSide = (hole: number, node: number): boolean => {
    const own = graph.fragmentOf(hole);
    const first = firstTargets[hole];
    return ranks[first] > ranks[own]
      ? isWithin(graph.fragmentOf(node), first)
      : !isWithin(graph.fragmentOf(node), own);
  };
  const isNet = dominanceEdges.every(({ source, target }) => isOnSide(source, target));
  return isNet ? isOnSide : undefined;
}
