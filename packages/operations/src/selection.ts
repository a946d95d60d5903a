import type { Reading, Readings } from "@utool/core";
import { usageError } from "@utool/core/internal";

/** Which of the readings are wanted. By default, all. */
export interface ReadingSelection {
  /** The number of the first, from 0. */
  readonly offset?: bigint;
  readonly limit?: bigint;
  /** That many, drawn uniformly. It does not go with `offset`. */
  readonly sample?: bigint;
  readonly seed?: bigint;
}

const least = (a: bigint, b: bigint | undefined): bigint => (b !== undefined && b < a ? b : a);

/**
 * Error 141 if the parts of a selection do not go together.
 * @internal
 */
export function checkSelection({ offset, sample, seed }: ReadingSelection): void {
  if (sample !== undefined && offset !== undefined)
    throw usageError("a sample cannot have an offset");
  if (sample === undefined && seed !== undefined) throw usageError("a seed needs a sample");
}

/** The selected readings, lazily. */
export function select(readings: Readings, selection: ReadingSelection = {}): Iterable<Reading> {
  checkSelection(selection);
  const { limit, sample, seed } = selection;
  return sample === undefined
    ? readings.range(selection)
    : readings.sample(least(sample, limit), seed);
}

/**
 * How many readings a selection gives.
 * @internal
 */
export function selectedCount(
  readings: Readings,
  { offset = 0n, limit, sample }: ReadingSelection = {},
): bigint {
  const { count } = readings;
  return least(least(count > offset ? count - offset : 0n, sample), limit);
}

/** Works out the selected readings without writing them, and returns how many there were. */
export function visit(readings: Readings, selection: ReadingSelection = {}): number {
  if (selection.sample === undefined) return readings.visit(selection);
  const drawn = select(readings, selection)[Symbol.iterator]();
  let count = 0;
  while (!drawn.next().done) count++;
  return count;
}
