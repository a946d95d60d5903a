import {
  solve,
  type DominanceGraph,
  type Fault,
  type Readings,
  type SolveOptions,
} from "@utool/core";
import { filter } from "@utool/filter";
import { loadRules, type FilterRequest } from "./rules.js";

/** Which readings to find, and under which limits. */
export interface AnalysisRequest extends Omit<SolveOptions, "kind"> {
  /** Configurations, even if the graph's own kind of reading is the solved form. */
  readonly configurations?: boolean;
  readonly filter?: FilterRequest;
}

/** The readings of a graph, before and after the filter. */
export interface Analysis {
  readonly unfiltered: Readings;
  /** The same object as `unfiltered` if there is no filter. */
  readonly readings: Readings;
  /** From the translation and from the filter. */
  readonly warnings: readonly Fault[];
}

const noRules: Fault = { kind: "no-rules", message: "the filter holds no rule", nodes: [] };

/** Solves and filters. Only a filter does its work at once; the rest waits to be asked for. */
export function analyse(graph: DominanceGraph, request: AnalysisRequest = {}): Analysis {
  const { configurations, outscopes, maxSplits, signal } = request;
  const rules = loadRules(request.filter);
  const unfiltered = solve(graph, {
    kind: configurations ? "configurations" : undefined,
    outscopes,
    maxSplits,
    signal,
  });
  const warnings = graph.origin?.warnings ?? [];
  if (rules.length === 0) return { unfiltered, readings: unfiltered, warnings };
  const readings = filter(unfiltered, rules);
  const empty = rules.some(({ size }) => size === 0) ? [noRules] : [];
  return { unfiltered, readings, warnings: [...warnings, ...empty, ...readings.warnings] };
}
