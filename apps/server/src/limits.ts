import { availableParallelism } from "node:os";
import { ErrorCode, UtoolError } from "@utool/core";
import { hyphenated, usageError } from "@utool/operations/internal";

/** What one request, or all together, may take. Times are in seconds, and sizes in MiB. */
export interface Limits {
  readonly maxRequestSize: number;
  /** For an HTTP reply that is not streamed. */
  readonly maxReplySize: number;
  /** How long a client may neither send nor read. */
  readonly maxIdleTime: number;
  /** A request's time in workers, without the time that it waits for one or for its client. */
  readonly maxComputeTime: number;
  /** For a worker's heap, and as much again for its charts. */
  readonly maxMemory: number;
  /** Requests that wait for a worker. */
  readonly maxQueue: number;
  readonly maxWorkers: number;
  /** How long running requests get to finish once the server is told to stop. */
  readonly maxShutdownTime: number;
}

/** The name of a limit. */
export type Limit = keyof Limits;

/** Bytes in the unit of all sizes. */
export const mebibyte = 2 ** 20;

/** For each limit its default, its unit, and what it bounds. */
export const limitTable: Record<Limit, readonly [number, "MiB" | "s" | "", string]> = {
  maxRequestSize: [16, "MiB", "the size of a request"],
  maxReplySize: [64, "MiB", "the size of an HTTP reply that is not streamed"],
  maxIdleTime: [60, "s", "the time that a client neither sends nor reads"],
  maxComputeTime: [300, "s", "the compute time of a request"],
  maxMemory: [1024, "MiB", "the memory of a worker"],
  maxQueue: [1000, "", "the number of requests that wait for a worker"],
  maxWorkers: [16, "", "the number of worker threads"],
  maxShutdownTime: [30, "s", "the time to finish requests at shutdown"],
};

/** The names of all limits. */
export const limitNames = Object.keys(limitTable) as Limit[];

/** Timers cannot wait much longer than this many seconds. */
const largest = 2_000_000;

/** Adds the defaults. Error 141 for a value that makes no sense. */
export function resolveLimits(given: Partial<Limits> = {}): Limits {
  const entries = limitNames.map((limit) => {
    const [usual, unit] = limitTable[limit];
    const fallback = limit === "maxWorkers" ? Math.max(usual, availableParallelism()) : usual;
    const value = given[limit] ?? fallback;
    if (value > 0 && value <= largest && (unit || Number.isInteger(value))) return [limit, value];
    const kind = unit ? "number" : "whole number";
    throw usageError(`--${hyphenated(limit)} needs a ${kind} above 0 and up to ${largest}`);
  });
  return Object.fromEntries(entries) as Limits;
}

/** Error 154, whose `cause` is the name of the limit. */
export function exceeded(limits: Limits, limit: Limit, advice = ""): UtoolError {
  const [, unit, subject] = limitTable[limit];
  const amount = `${limits[limit]} ${unit}`.trim();
  const message = `${subject} exceeds the server's limit of ${amount} (${hyphenated(limit)})${advice}`;
  return new UtoolError(ErrorCode.limitExceeded, message, { cause: limit });
}
