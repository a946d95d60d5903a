import {
  ErrorCode,
  UtoolError,
  type DominanceGraph,
  type Fault,
  type Reading,
  type Readings,
} from "@utool/core";
import { orError, usageError } from "@utool/core/internal";
import {
  ambiguousPairs,
  analyse,
  asUtoolError,
  loadRules,
  type AmbiguousPair,
  type Analysis,
  type FilterRequest,
} from "@utool/operations";
import { partOf } from "@utool/operations/internal";
import type { ReadingsRequest } from "../messages.js";
import { graphOf } from "./items.js";
import { memo } from "./memo.js";
import { heartbeat } from "./progress.js";

/** Work that nobody asked for gets about a fifth of the solver's usual memory. */
export const splitsUnasked = 2_000_000;

/** Says which of the filter's texts an error's place is in. */
function checkRules(filter: FilterRequest): void {
  for (const source of ["rules", "equivalences"] as const) {
    const loaded = orError(() => loadRules({ [source]: filter[source] }));
    if (loaded instanceof UtoolError) throw loaded.with({ source });
  }
}

function analysed(graph: DominanceGraph, request: ReadingsRequest, maxSplits?: number): Analysis {
  checkRules(request.filter ?? {});
  return analyse(graph, { ...request, maxSplits, signal: heartbeat });
}

/** Enough for the readings in all, after the choices, as meanings and after the filter. */
const analyses = memo(
  4,
  (graph, request) => [graph, JSON.stringify(partOf(request, "constrain", "solve"))],
  (graph: DominanceGraph, request: ReadingsRequest) => analysed(graph, request),
);

async function analysisOf(request: ReadingsRequest): Promise<Analysis> {
  return analyses(await graphOf(request), request);
}

export async function readingsOf(request: ReadingsRequest): Promise<Readings> {
  return (await analysisOf(request)).readings;
}

/** How many readings there are, and what is worth knowing about that. */
export interface Tally {
  readonly count: bigint;
  readonly warnings: readonly Fault[];
}

export async function tally(request: ReadingsRequest): Promise<Tally> {
  const { readings, warnings } = await analysisOf(request);
  return { count: readings.count, warnings };
}

export async function whyNone(request: ReadingsRequest): Promise<readonly Fault[]> {
  return (await analysisOf(request)).explain();
}

export async function pairs(request: ReadingsRequest): Promise<AmbiguousPair[]> {
  return ambiguousPairs(analysed(await graphOf(request), request, splitsUnasked).readings);
}

/** Undefined for a reading with open or shared holes, which is no tree. */
export function ifTree<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (asUtoolError(error).code === ErrorCode.output + 1) return undefined;
    throw error;
  }
}

export async function readingAt(request: ReadingsRequest, index: bigint): Promise<Reading> {
  const reading = (await readingsOf(request)).at(index);
  if (reading) return reading;
  throw usageError(`there is no reading ${index + 1n}`);
}
