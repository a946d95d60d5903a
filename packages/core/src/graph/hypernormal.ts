import { emptyLists } from "../arrays.js";
import { addTo } from "../maps.js";
import { alternatingReach } from "./alternating-paths.js";
import { outDegrees, type DominanceEdge, type DominanceGraph } from "./graph.js";
import { UnionFind } from "./union-find.js";

/**
 * Whether each two of `nodes` are joined by a hypernormal path: a simple undirected path that
 * never uses two dominance edges out of the same hole. All of the graph's dominance edges may be
 * used, and no path may pass through the node `avoid`.
 * @internal
 */
export function joinedHypernormally(
  graph: DominanceGraph,
  nodes: readonly number[],
  avoid = -1,
): boolean {
  // Two nodes are joined exactly if some choice of one edge for each hole connects them.
  const joined = new UnionFind(graph.size);
  const choices = forEachForcedEdge(graph, (lower, upper) => joined.union(lower, upper), avoid);
  const outsiders = (): number[] => {
    const first = joined.find(nodes[0]);
    return nodes.filter((node) => joined.find(node) !== first);
  };
  if (nodes.length < 2 || outsiders().length === 0) return true;

  // A greedy choice nearly always connects a net. It only leaves the rest to the exact search.
  for (const edges of choices) edges.some(({ source, target }) => joined.union(source, target));
  const doubtful = outsiders();
  if (doubtful.length === 0) return true;

  const parts = new UnionFind(graph.size);
  forEachForcedEdge(graph, (lower, upper) => parts.union(lower, upper), avoid);
  const neighbours = matchingGraph(graph.size, parts, choices);
  const vertex = (node: number): number => 2 * parts.find(node);
  return [...new Set(doubtful.map(vertex))].every((start) => {
    const reaches = alternatingReach(neighbours, start);
    return nodes.every((node) => reaches(vertex(node)));
  });
}

/**
 * Reports each edge that any hypernormal path may use, unless it touches `avoid`. Returns the
 * other edges by their holes: where a hole has several, a path must choose one.
 */
export function forEachForcedEdge(
  graph: DominanceGraph,
  report: (lower: number, upper: number) => void,
  avoid = -1,
): DominanceEdge[][] {
  for (let node = 0; node < graph.size; node++) {
    if (node === avoid) continue;
    for (const child of graph.children(node)) if (child !== avoid) report(child, node);
  }
  const degrees = outDegrees(graph);
  const choices = new Map<number, DominanceEdge[]>();
  for (const edge of graph.dominanceEdges) {
    const { source, target } = edge;
    if (source === avoid || target === avoid) continue;
    if (degrees[source] === 1 || !graph.isHole(source)) report(target, source);
    else addTo(choices, source, edge);
  }
  return [...choices.values()].sort((a, b) => a.length - b.length);
}

/**
 * Each part and each hole becomes a matched pair of vertices. A part can be entered at either
 * one; a hole has one for its own part and one for its targets, so a path uses just one target.
 */
function matchingGraph(
  size: number,
  parts: UnionFind,
  choices: readonly (readonly DominanceEdge[])[],
): number[][] {
  const neighbours = emptyLists<number>(2 * (size + choices.length));
  const link = (port: number, node: number): void => {
    const part = 2 * parts.find(node);
    neighbours[port].push(part, part + 1);
    neighbours[part].push(port);
    neighbours[part + 1].push(port);
  };
  choices.forEach((edges, index) => {
    const upper = 2 * (size + index);
    link(upper, edges[0].source);
    for (const { target } of edges) link(upper + 1, target);
  });
  return neighbours;
}
