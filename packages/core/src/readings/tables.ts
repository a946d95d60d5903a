import { none, type LazyChart } from "../chart/chart.js";
import { firstPart, splitEnd, topField } from "../chart/splitter.js";
import { IntBuffer } from "../subgraphs/int-buffer.js";

const mostFragments = 17;
const mostRows = 1500;
const unknown = -1;

/** The fields of a row. First, how many rows of its table follow it. */
export const rowsAfterField = 0;
/** Then, for each position, a vertex and the node that it hangs from. */
export const firstPlug = 1;

/** The distance from one row to the next in the table of a state with that many fragments. */
export const rowLength = (fragments: number): number => firstPlug + 2 * fragments;

/**
 * All readings of small states, written out as rows in their order. Most steps of a long walk
 * change just a small subtree, and then only copy the next row.
 */
export class Tables {
  readonly rows = new IntBuffer();
  readonly #chart: LazyChart;
  readonly #mostFragments: number;
  readonly #firstRows = new IntBuffer();

  /** A short walk does not repay the tables, and gets none. */
  constructor(chart: LazyChart, isLongWalk: boolean) {
    this.#chart = chart;
    this.#mostFragments = isLongWalk ? mostFragments : 0;
    // No row may start at `none`.
    this.rows.extend(1);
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
    const splits: { split: number; count: number }[] = [];
    let total = 0;
    for (let split = chart.first(state); split !== none; split = chart.next(state, split)) {
      const count = chart
        .parts(split)
        .reduce((product, part) => product && product * this.#rowCount(part), 1);
      total += count;
      if (count === 0 || total > mostRows) return none;
      splits.push({ split, count });
    }

    const length = rowLength(chart.size(state));
    const first = this.rows.extend(total * length);
    let row = first;
    for (const { split, count } of splits) {
      this.#writeSplit(split, count, row, length);
      row += count * length;
    }
    for (let i = 0; i < total; i++)
      this.rows.data[first + i * length + rowsAfterField] = total - 1 - i;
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
