import { none, type LazyChart } from "../chart/chart.js";
import { firstPart, splitEnd, topField } from "../chart/splitter.js";
import { IntBuffer } from "../subgraphs/int-buffer.js";

const mostFragments = 15;
const mostRows = 512;
const unknown = -1;

/** The fields of a row. The plugs are a vertex and its source for each position, in preorder. */
export const nextRowField = 0;
export const firstPlug = 1;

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

  /** The row with that number in a state's table. */
  row(state: number, index: number): number {
    return this.first(state) + index * (firstPlug + 2 * this.#chart.size(state));
  }

  /** Recurses no deeper than a small state has fragments. */
  #tabulate(state: number): number {
    const chart = this.#chart;
    const table: number[][] = [];
    for (let split = chart.first(state); split !== none; split = chart.next(state, split)) {
      const record = chart.records.data.slice(split, splitEnd(chart.records.data, split));
      let rows = [[record[topField], -1]];
      for (let at = firstPart; at < record.length; at += 2) {
        const below = this.#plugs(record[at + 1], record[at]);
        if (below.length === 0 || table.length + rows.length * below.length > mostRows) return none;
        rows = rows.flatMap((row) => below.map((plugs) => row.concat(plugs)));
      }
      table.push(...rows);
    }
    const first = this.rows.length;
    table.forEach((plugs, i) => {
      const row = this.rows.extend(firstPlug + plugs.length);
      this.rows.data[row + nextRowField] = i + 1 < table.length ? this.rows.length : none;
      this.rows.data.set(plugs, row + firstPlug);
    });
    return first;
  }

  /** The plugs of each row of a state that hangs from `source`. */
  #plugs(state: number, source: number): number[][] {
    const table: number[][] = [];
    const length = 2 * this.#chart.size(state);
    for (let row = this.first(state); row !== none; row = this.rows.data[row + nextRowField]) {
      const plugs: number[] = [];
      for (let i = 0; i < length; i++)
        plugs.push(i === 1 ? source : this.rows.data[row + firstPlug + i]);
      table.push(plugs);
    }
    return table;
  }
}
