import { emptyLists, mapped } from "../arrays.js";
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
  /** The edges out of each vertex. */
  readonly edges: readonly (readonly FragmentEdge[])[];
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
  for (const own of outgoing) for (const edge of own) addHalfEdges(halfEdges, edge);
  const search = searchDepthFirst(halfEdges);
  markBridges(halfEdges, search);
  const { order: visited, ranks: vertices, parents, ends } = search;
  const componentEnds: number[] = [];
  for (const fragment of visited) if (parents[fragment] < 0) componentEnds.push(ends[fragment]);
  return {
    graph,
    order,
    fragments: mapped(visited, (fragment) => graph.fragments[fragment]),
    vertices,
    edges: mapped(visited, (fragment) => outgoing[fragment]),
    halfEdges: mapped(visited, (fragment) => halfEdges[fragment]),
    componentEnds,
    hasCrossEdges: outgoing.some((own) => own.some((edge) => edge.crossHole >= 0)),
  };
}

export function addHalfEdges(halfEdges: readonly HalfEdge[][], edge: FragmentEdge): void {
  halfEdges[edge.from].push({ vertex: edge.to, outgoing: true, node: edge.source, edge });
  halfEdges[edge.to].push({ vertex: edge.from, outgoing: false, node: edge.crossHole, edge });
}

/** Renumbers the ends of the edges by their ranks, and marks the bridges. */
function markBridges(halfEdges: readonly HalfEdge[][], search: DepthFirst): void {
  const { ranks, ends, parents, lowPoints } = search;
  for (const own of halfEdges) {
    for (const half of own) {
      half.vertex = ranks[half.vertex];
      if (!half.outgoing) continue;
      const { edge } = half;
      const { from, to } = edge;
      const child = parents[to] === from ? to : parents[from] === to ? from : -1;
      if (child >= 0 && lowPoints[child] === ranks[child])
        [edge.sideStart, edge.sideEnd] = [ranks[child], ends[child]];
      [edge.from, edge.to] = [ranks[from], ranks[to]];
    }
  }
}
