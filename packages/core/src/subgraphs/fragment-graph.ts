import { arrayOf, emptyLists } from "../arrays.js";
import { searchDepthFirst, type DepthFirst } from "../graph/depth-first.js";
import type { Fragment } from "../graph/fragments.js";
import type { DominanceEdge, DominanceGraph } from "../graph/graph.js";
import { NodeOrder } from "./node-order.js";
import { preprocess, type FragmentEdge } from "./preprocess.js";

/** A dominance edge as seen from one of the two fragments that it joins. */
export interface HalfEdge {
  /** The vertex at the other end. */
  vertex: number;
  /** Whether the edge leaves this fragment. */
  readonly outgoing: boolean;
  /**
   * The node of this fragment that the other one must hang from if this one is the top: the
   * source of an outgoing edge, or the hole of an incoming cross edge. Otherwise -1.
   */
  readonly node: number;
  /** The same at both ends. */
  readonly edge: FragmentEdge;
  /** If the edge is a bridge, the first and one past the last vertex of one side; else equal. */
  sideStart: number;
  sideEnd: number;
}

/**
 * What the solver works on: one vertex for each fragment. Vertices are numbered in depth-first
 * order, so each connected component, and one side of each bridge, is a range of them.
 */
export interface FragmentGraph {
  readonly graph: DominanceGraph;
  readonly order: NodeOrder;
  readonly fragments: readonly Fragment[];
  /** The vertex of each of the graph's fragments. */
  readonly vertices: readonly number[];
  readonly halfEdges: readonly (readonly HalfEdge[])[];
  /** One past the last vertex of each connected component. */
  readonly componentEnds: readonly number[];
  readonly hasCrossEdges: boolean;
}

/** Undefined if a first look shows that the graph with these edges is unsolvable. */
export function fragmentGraph(
  graph: DominanceGraph,
  edges: readonly DominanceEdge[],
): FragmentGraph | undefined {
  if (!graph.isForest) return undefined;
  const order = new NodeOrder(graph);
  const outgoing = preprocess(graph, edges, order);
  if (!outgoing) return undefined;

  const halfEdges = emptyLists<HalfEdge>(outgoing.length);
  let hasCrossEdges = false;
  outgoing.forEach((edges, from) => {
    for (const edge of edges) {
      addHalfEdges(halfEdges, from, edge);
      hasCrossEdges ||= edge.crossHole >= 0;
    }
  });

  const search = searchDepthFirst(halfEdges);
  markBridges(halfEdges, search);
  const { order: visited, ranks: vertices, parents, ends } = search;
  const componentEnds: number[] = [];
  for (const fragment of visited) if (parents[fragment] < 0) componentEnds.push(ends[fragment]);
  return {
    graph,
    order,
    fragments: arrayOf(visited.length, (vertex) => graph.fragments[visited[vertex]]),
    vertices,
    halfEdges: arrayOf(visited.length, (vertex) => halfEdges[visited[vertex]]),
    componentEnds,
    hasCrossEdges,
  };
}

/** Adds both halves of an edge, by default as no bridge. */
export function addHalfEdges(
  halfEdges: readonly HalfEdge[][],
  from: number,
  edge: FragmentEdge,
  sideStart = 0,
  sideEnd = 0,
): void {
  const { source, target, crossHole } = edge;
  const half = (vertex: number, outgoing: boolean, node: number): HalfEdge => {
    return { vertex, outgoing, node, edge, sideStart, sideEnd };
  };
  halfEdges[from].push(half(target, true, source));
  halfEdges[target].push(half(from, false, crossHole));
}

/** Renumbers the far ends by their ranks, and marks the bridges. */
function markBridges(
  halfEdges: readonly HalfEdge[][],
  { ranks, ends, parents, lowPoints }: DepthFirst,
): void {
  halfEdges.forEach((own, fragment) => {
    for (const half of own) {
      const child = parents[half.vertex] === fragment ? half.vertex : fragment;
      const isInTree = child !== fragment || parents[fragment] === half.vertex;
      if (isInTree && lowPoints[child] === ranks[child]) {
        half.sideStart = ranks[child];
        half.sideEnd = ends[child];
      }
      half.vertex = ranks[half.vertex];
    }
  });
}
