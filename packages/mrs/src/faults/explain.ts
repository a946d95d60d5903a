import { solve, type DominanceGraph, type Fault } from "@utool/core";
import type { RawGraph } from "../translation/raw-graph.js";
import { imbalance, misfit, sharedArguments, sharedLabels } from "./holes.js";
import { conflict, cycle } from "./order.js";

/** The faults that show without solving. */
export function structuralFaults(raw: RawGraph): Fault[] {
  return [...sharedArguments(raw.source), ...sharedLabels(raw), ...cycle(raw), ...imbalance(raw)];
}

/** Why the graph that a raw graph became has no reading. */
export function explain(raw: RawGraph, graph: DominanceGraph): Fault[] {
  if (graph.size === 0)
    return [
      { kind: "too-many-holes", message: "the MRS has no predication to fill its top", nodes: [] },
    ];
  const faults = structuralFaults(raw);
  // Holes of different fragments can share a label, if one fragment goes below the other.
  const isDecisive = ({ kind, nodes }: Fault): boolean =>
    kind !== "shared-label" ||
    new Set(nodes.map((name) => graph.fragmentOf(graph.node(name) as number))).size < nodes.length;
  return faults.some(isDecisive) ? faults : [...faults, conflict(raw, graph) ?? misfit(raw)];
}

/** Why an MRS has no reading, in its own terms. Empty if it has one. */
export function whyNoReading(graph: DominanceGraph): readonly Fault[] {
  return solve(graph).solvable ? [] : (graph.origin?.explain?.() ?? []);
}
