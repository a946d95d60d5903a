import { emptyLists, filled } from "../arrays.js";
import { ErrorCode, faultError, UtoolError } from "../errors.js";
import { isCrossEdge, type DominanceEdge, type DominanceGraph } from "../graph/graph.js";
import type { NodeOrder } from "./node-order.js";

/** A dominance edge between two fragments. A `FragmentGraph` renumbers its ends as vertices. */
export interface FragmentEdge {
  from: number;
  to: number;
  /** The node that it leaves. */
  readonly source: number;
  /** The hole that a cross edge enters, otherwise -1. */
  readonly crossHole: number;
  /** If the edge is a bridge, the first and one past the last vertex of one side; else equal. */
  sideStart: number;
  sideEnd: number;
}

/** The edges out of each fragment, or undefined if a first look shows the graph unsolvable. */
export function preprocess(
  graph: DominanceGraph,
  edges: readonly DominanceEdge[],
  order: NodeOrder,
): FragmentEdge[][] | undefined {
  const outgoing = emptyLists<FragmentEdge>(graph.fragments.length);
  let satisfiable = true;
  let hasCrossEdges = false;
  for (const { source, target } of edges) {
    const from = graph.fragmentOf(source);
    const to = graph.fragmentOf(target);
    if (from === to) {
      satisfiable &&= order.dominates(source, target);
      continue;
    }
    if (graph.isRoot(source) && graph.isHole(source)) throw loneHole(graph.name(source));
    satisfiable &&= order.hasHoleBelow(source);
    const crossHole = isCrossEdge(graph, source, target) ? target : -1;
    hasCrossEdges ||= crossHole >= 0;
    outgoing[from].push({ from, to, source, crossHole, sideStart: 0, sideEnd: 0 });
  }
  if (!satisfiable) return undefined;
  if (hasCrossEdges) return hasCrossCycle(outgoing) ? undefined : outgoing;
  if (hasCycle(outgoing)) return undefined;
  dropImpliedEdges(outgoing, order);
  return outgoing;
}

function loneHole(name: string): UtoolError {
  const message = `the solver cannot handle ${name}, a lone hole with outgoing dominance edges`;
  return faultError(ErrorCode.solverNotApplicable, { kind: "lone-hole", message, nodes: [name] });
}

/** A root and a hole that dominate each other: the one cycle that plugging would not reveal. */
function hasCrossCycle(outgoing: readonly FragmentEdge[][]): boolean {
  const closesCycle = ({ from, to, crossHole }: FragmentEdge): boolean =>
    crossHole >= 0 && outgoing[to].some((back) => back.source === crossHole && back.to === from);
  return outgoing.some((edges) => edges.some(closesCycle));
}

function hasCycle(outgoing: readonly FragmentEdge[][]): boolean {
  const incoming = filled(outgoing.length, 0);
  for (const edges of outgoing) for (const { to } of edges) incoming[to]++;
  const sorted: number[] = [];
  incoming.forEach((count, fragment) => count === 0 && sorted.push(fragment));
  for (const fragment of sorted) {
    for (const { to } of outgoing[fragment]) if (--incoming[to] === 0) sorted.push(to);
  }
  return sorted.length < outgoing.length;
}

/**
 * Drops each edge whose target another edge, from the same node or one below it, already leads
 * to. No split changes, and most real graphs become trees, which count fast.
 */
function dropImpliedEdges(outgoing: FragmentEdge[][], order: NodeOrder): void {
  const reachedBy = filled(outgoing.length, -1);
  const stack: number[] = [];
  const markBelow = (fragment: number, source: number): void => {
    for (let next: number | undefined = fragment; next !== undefined; next = stack.pop()) {
      for (const { to } of outgoing[next]) {
        if (reachedBy[to] === source) continue;
        reachedBy[to] = source;
        stack.push(to);
      }
    }
  };

  outgoing.forEach((edges, fragment) => {
    if (edges.length < 2) return;
    edges.sort((a, b) => order.rank[a.source] - order.rank[b.source]);
    outgoing[fragment] = edges.filter(({ source, to }, index) => {
      const isFirst = index === 0 || edges[index - 1].source !== source;
      if (isFirst) {
        let end = index + 1;
        while (end < edges.length && order.dominates(source, edges[end].source)) end++;
        if (end === index + 1) return true;
        for (const edge of edges.slice(index, end)) {
          markBelow(edge.to, source);
          if (edge.source !== source) reachedBy[edge.to] = source;
        }
      }
      const isImplied = reachedBy[to] === source;
      reachedBy[to] = source;
      return !isImplied;
    });
  });
}
