import type { Reading } from "../graph/reading.js";
import type { IntBuffer } from "../subgraphs/int-buffer.js";

/**
 * A split is a flat record of integers: a link for the chart's use, the top vertex, the number of
 * parts, and for each part the node that it hangs from and its state.
 */
export const linkField = 0;
export const topField = 1;
export const partCountField = 2;
export const firstPart = 3;

/** Where the record that starts at `split` ends. */
export const splitEnd = (records: Int32Array, split: number): number =>
  split + firstPart + 2 * records[split + partCountField];

function everyOther(records: Int32Array, start: number, end: number): number[] {
  const fields: number[] = [];
  for (let at = start; at < end; at += 2) fields.push(records[at]);
  return fields;
}

export const splitSources = (records: Int32Array, split: number): number[] =>
  everyOther(records, split + firstPart, splitEnd(records, split));

export const splitParts = (records: Int32Array, split: number): number[] =>
  everyOther(records, split + firstPart + 1, splitEnd(records, split));

export function writeSplit(
  out: IntBuffer,
  top: number,
  nodes: readonly number[],
  parts: readonly number[],
  length = parts.length,
): void {
  const split = out.extend(firstPart + 2 * length);
  const records = out.data;
  records[split + topField] = top;
  records[split + partCountField] = length;
  for (let i = 0; i < length; i++) {
    records[split + firstPart + 2 * i] = nodes[i];
    records[split + firstPart + 2 * i + 1] = parts[i];
  }
}

/** What `produce` returns when a state has no further splits. */
export const exhausted = -1;

/** Defines a set of readings by states, numbered densely from 0, and the ways to split them. */
export interface Splitter {
  /** A reading takes one reading of each of these. */
  readonly roots: readonly number[];
  /** Whether a split may have a part without readings although the roots have some. */
  readonly hasDeadEnds: boolean;
  /** About how much memory it holds. */
  readonly bytes: number;
  /** Appends some splits of a state, from cursor 0 on, and returns the cursor for the next. */
  produce(state: number, cursor: number, out: IntBuffer): number;
  /** Appends all splits of a state in any order, where that is quicker. It serves for counting. */
  produceAll?(state: number, out: IntBuffer): void;
  /**
   * The number of a state's readings, where that can be had without splitting it. A part of a
   * state that is being split is one of very many, and repays less effort.
   */
  shortcut(state: number, isPart: boolean): bigint | undefined;
  /** The name of the method that counts all readings without the chart, if one is chosen for them. */
  shortcutMethod?(): string | undefined;
  /** Whether the roots have readings, where that can be had without counting. */
  solvable?(): boolean;
  /** Numbers the readings in some other way that is quicker to look up, if there is one. */
  unordered?(): ((index: bigint) => Reading) | undefined;
  /** The number of fragments in a state. */
  size(state: number): number;
  contains(state: number, vertex: number): boolean;
  /** Whether its top fragment is plugged into the one above by a cross edge. */
  isPlugged(state: number): boolean;
}
