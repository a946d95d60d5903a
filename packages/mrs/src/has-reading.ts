import { ErrorCode, solve, type DominanceGraph } from "@utool/core";
import { hasAny, orError } from "@utool/core/internal";

/** Translating cannot be cancelled, so it may only solve for a moment. */
const maxSplits = 200_000;

/** Undefined if it would take long to find out. */
export function hasReading(graph: DominanceGraph): boolean | undefined {
  const outcome = orError(() => hasAny(solve(graph, { maxSplits })));
  if (typeof outcome === "boolean") return outcome;
  return outcome.code === ErrorCode.limitExceeded ? undefined : false;
}
