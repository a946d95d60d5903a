import { emptyLists, filled } from "../arrays.js";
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
  const neighbours = emptyLists<number>(fragments.length);
  let treeEdges = 0;
  for (const { source, target } of dominanceEdges) {
    if (!graph.isHole(source) || graph.isRoot(source) || !graph.isRoot(target)) return undefined;
    if (firstTargets[source] >= 0) continue;
    firstTargets[source] = graph.fragmentOf(target);
    neighbours[graph.fragmentOf(source)].push(firstTargets[source]);
    neighbours[firstTargets[source]].push(graph.fragmentOf(source));
    treeEdges++;
  }
  if (!graph.isForest || treeEdges !== fragments.length - 1) return undefined;
  if (fragments.some(({ holes }) => holes.some((hole) => firstTargets[hole] < 0))) return undefined;

  // The descendants of a fragment in the tree are those entered from its start up to its end.
  const starts = filled(fragments.length, -1);
  const ends = starts.slice();
  let entered = 0;
  for (const stack = [0]; stack.length > 0;) {
    const fragment = stack.pop() as number;
    if (fragment < 0) ends[~fragment] = entered;
    if (fragment < 0 || starts[fragment] >= 0) continue;
    starts[fragment] = entered++;
    stack.push(~fragment);
    for (const next of neighbours[fragment]) stack.push(next);
  }
  const isWithin = (fragment: number, ancestor: number): boolean =>
    starts[ancestor] <= starts[fragment] && starts[fragment] < ends[ancestor];
  const isOnSide = (hole: number, node: number): boolean => {
    const own = graph.fragmentOf(hole);
    const first = firstTargets[hole];
    return starts[first] > starts[own]
      ? isWithin(graph.fragmentOf(node), first)
      : !isWithin(graph.fragmentOf(node), own);
  };
  const isNet =
    entered === fragments.length &&
    dominanceEdges.every(({ source, target }) => isOnSide(source, target));
  return isNet ? isOnSide : undefined;
}
