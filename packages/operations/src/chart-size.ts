import { ErrorCode, UtoolError, type Cancellation, type Readings } from "@utool/core";

const mostSplits = 1_000_000;
/** The time for a split grows with the graph, so past this size the search gives up sooner. */
const largeGraph = 400;

/**
 * The number of splits in the chart, or undefined if it is over a million. For a graph of n > 400
 * fragments the bound is 400 million / n, unless it has too few readings to reach a million.
 * `signal` is the one that the readings were solved under.
 */
export function chartSize(readings: Readings, signal?: Cancellation): number | undefined {
  const fragments = readings.graph.fragments.length;
  const enough = Math.floor(mostSplits / fragments);
  try {
    const mayTakeLong = fragments > largeGraph && readings.visit({ limit: enough + 1 }) > enough;
    return readings.chart(mayTakeLong ? enough * largeGraph : mostSplits).size;
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof UtoolError && error.code === ErrorCode.limitExceeded) return undefined;
    throw error;
  }
}
