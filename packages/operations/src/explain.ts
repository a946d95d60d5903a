import type { DominanceGraph, Fault, Readings } from "@utool/core";
import { conflictingEdges } from "@utool/core/internal";

const mostEdgesNamed = 500;

const fault = (kind: string, message: string, nodes: readonly string[] = []): Fault[] => [
  { kind, message, nodes },
];

function conflict(graph: DominanceGraph, indices: readonly number[]): Fault[] {
  const edges = indices.map((index) => graph.dominanceEdges[index]);
  if (edges.length > mostEdgesNamed)
    return fault("unsolvable", "the dominance edges contradict each other");
  const pairs = edges.map(({ source, target }) => [graph.name(source), graph.name(target)]);
  const list = pairs.map((pair) => pair.join(" → ")).join(", ");
  const message =
    pairs.length === 1
      ? `the dominance edge ${list} cannot hold`
      : `the dominance edges ${list} cannot all hold`;
  return fault("unsolvable", message, [...new Set(pairs.flat())]);
}

/** Why there are no readings: in the input's own terms where its codec can tell, else the graph's. */
export function explain({ graph, kind }: Readings): readonly Fault[] {
  const own = graph.origin?.explain?.() ?? [];
  if (own.length > 0) return own;
  if (!graph.isForest)
    return fault("not-a-forest", "a node has two tree parents, or the tree edges form a cycle");
  const conflicting = conflictingEdges(graph);
  if (conflicting) return conflict(graph, conflicting);

  const fragments = graph.fragments.length;
  const holes = graph.fragments.reduce((sum, fragment) => sum + fragment.holes.length, 0);
  if (kind === "configurations" && holes !== fragments - 1) {
    return fault(
      "unbalanced",
      `a tree needs one hole fewer than fragments, but there are ${holes} holes and ${fragments} fragments`,
    );
  }
  return fault("unsolvable", "no way to plug the holes satisfies all constraints");
}
