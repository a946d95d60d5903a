import type { DominanceGraph, Fault } from "@utool/core";
import type { Draft } from "../translation/draft.js";
import { cycle } from "./cycle.js";
import { imbalance, sharedArguments, sharedLabels } from "./holes.js";

/** The faults that show without solving. */
export function structuralFaults(draft: Draft): Fault[] {
  return [
    ...sharedArguments(draft.source),
    ...sharedLabels(draft),
    ...cycle(draft),
    ...imbalance(draft),
  ];
}

/** Why the graph that a draft became has no reading. */
export function explain(draft: Draft, graph: DominanceGraph): Fault[] {
  return graph.size > 0 ? structuralFaults(draft) : [];
}
