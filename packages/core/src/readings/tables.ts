import { none, type LazyChart } from "../chart/chart.js";
import { firstPart, splitEnd, topField } from "../chart/splitter.js";
import { IntBuffer } from "../subgraphs/int-buffer.js";

const mostFragments = 17;
const mostRows = 1500;
const unknown = -1;

/** The fields of a row. First, how many rows of its table follow it. */
export const rowsAfterField = 0;
/** The first position whose plug differs from the row before, and one past the last. */
export const changeStartField = 1;
export const changeEndField = 2;
/** A plug is a vertex and its source. There is one for each position, at an even index. */
export const firstPlug = 4;

/** The same memory with one entry for each plug, which halves the cost of copying them. */
export const asPlugs = ({ buffer }: Int32Array): Float64Array => new Float64Array(buffer);

/** The distance from one row to the next in the table of a state with that many fragments. */
export const rowLength = (fragments: number): number => firstPlug + 2 * fragments;

/**
 * All readings of small states, written out as rows in their order. Most steps of a long walk
 * change just a small subtree, and then only copy the next row.
 */
export class Tables {
  readonly rows = new IntBuffer();
  /** A view of `rows`. */
  plugs: Float64Array = new Float64Array(0);
  readonly #chart: LazyChart;
  readonly #mostFragments: number;
  readonly #firstRows = new IntBuffer();

  /** A short walk does not repay the tables, and gets none. */
  constructor(chart: LazyChart, isLongWalk: boolean) {
    this.#chart = chart;
    this.#mostFragments = isLongWalk ? mostFragments : 0;
    this.rows.extend(2);
  }

  /** The first row of a state, or `none` if it is too large to have a table. */
  first(state: number): number {
    const firstRows = this.#firstRows;
    if (state >= firstRows.length) {
      const start = firstRows.extend(state + 1 - firstRows.length);
      firstRows.data.fill(unknown, start, firstRows.length);
    }
    if (firstRows.data[state] === unknown) {
      const row = this.#chart.size(state) <= this.#mostFragments ? this.#tabulate(state) : none;
      firstRows.data[state] = row;
    }
    return firstRows.data[state];
  }

  /** The row at that distance from the first of a state's table, or from the last. */
  row(state: number, distance: number, backwards: boolean): number {
    const index = backwards ? this.#rowCount(state) - 1 - distance : distance;
    return this.first(state) + index * rowLength(this.#chart.size(state));
  }

  /** Recurses no deeper than a small state has fragments. */
  #tabulate(state: number): number {
    const chart = this.#chart;
    const splits: number[] = [];
    let total = 0;
    for (let split = chart.first(state); split !== none; split = chart.next(state, split)) {
      const count = chart
        .parts(split)
        .reduce((product, part) => product && product * this.#rowCount(part), 1);
      total += count;
      if (count === 0 || total > mostRows) return none;
      splits.push(split, count);
    }

    const length = rowLength(chart.size(state));
    const first = this.rows.extend(total * length);
    if (this.plugs.byteLength !== this.rows.data.byteLength) this.plugs = asPlugs(this.rows.data);
    for (let i = 0, row = first; i < splits.length; row += splits[i + 1] * length, i += 2) {
      this.#writeSplit(splits[i], splits[i + 1], row, length);
    }
    const rows = this.rows.data;
    for (let after = total - 1, row = first; after >= 0; after--, row += length) {
      rows[row + rowsAfterField] = after;
      if (row === first) continue;
      let start = row + firstPlug;
      let end = row + length;
      while (rows[start] === rows[start - length]) start++;
      while (rows[end - 1] === rows[end - 1 - length]) end--;
      rows[row + changeStartField] = (start - row - firstPlug) >> 1;
      rows[row + changeEndField] = (end - row - firstPlug + 1) >> 1;
    }
    return first;
  }

  /** Zero if the state has no table. */
  #rowCount(state: number): number {
    const first = this.first(state);
    return first === none ? 0 : this.rows.data[first + rowsAfterField] + 1;
  }

  /** Writes the plugs of a split's rows: all combinations of its parts' rows, the last turning fastest. */
  #writeSplit(split: number, count: number, first: number, length: number): void {
    const records = this.#chart.records.data;
    const rows = this.rows.data;
    for (let i = 0; i < count; i++)
      rows[first + i * length + firstPlug] = records[split + topField];
    let repeats = count;
    let start = first + firstPlug + 2;
    for (let at = split + firstPart; at < splitEnd(records, split); at += 2) {
      const part = records[at + 1];
      const partCount = this.#rowCount(part);
      const partRows = this.first(part);
      const plugs = 2 * this.#chart.size(part);
      repeats /= partCount;
      for (let i = 0, to = start; i < count; i++, to += length) {
        const from =
          partRows + (Math.floor(i / repeats) % partCount) * (firstPlug + plugs) + firstPlug;
        rows.copyWithin(to, from, from + plugs);
        rows[to + 1] = records[at];
      }
      start += plugs;
    }
  }
}
