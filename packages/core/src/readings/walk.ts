import { none, type LazyChart } from "../chart/chart.js";
import { firstPart, linkField, splitEnd, topField } from "../chart/splitter.js";
import { asBefore, byNumber, type Choice, type Chooser } from "./choices.js";
import { Plugging, type Reading } from "../graph/reading.js";
import type { ChartCache } from "./chart-cache.js";
import { firstPlug, rowLength, rowsAfterField, Tables } from "./tables.js";

const stepsBetweenChecks = 4096;
const mostTableEntries = 2 ** 21;

/**
 * Stands on one reading and moves on to the next like an odometer. Position p holds the p-th
 * fragment of the reading in preorder; the last position turns fastest. The fragments of a state
 * always take the same run of positions, so a step leaves all other subtrees alone.
 */
export class Walk {
  /** For each position its vertex, and the node that it hangs from or -1. */
  readonly plugs: Int32Array;
  /** What was chosen at each position, unless it lies within a row. */
  readonly choices: Int32Array;
  /** The start and the end of each run of positions that the last move rewrote. */
  readonly changes: Int32Array;
  changeCount = 0;
  chart: LazyChart;
  tables: Tables;
  readonly cache: ChartCache;

  readonly #isLong: boolean;
  readonly #states: Int32Array;
  /** The positions that may have a further choice, in ascending order. */
  readonly #open: Int32Array;
  #openCount = 0;
  /** The positions that are past their first choice, in ascending order. */
  readonly #turned: Int32Array;
  #turnedCount = 0;
  #untilCheck = stepsBetweenChecks;

  /** Starts on the reading with that number, which must exist, and expects about that many steps. */
  constructor(cache: ChartCache, index: bigint, steps: number) {
    const size = cache.graph.fragments.length;
    this.plugs = new Int32Array(2 * size);
    this.choices = new Int32Array(size);
    this.changes = new Int32Array(2 * size);
    this.#states = new Int32Array(size);
    this.#open = new Int32Array(size);
    this.#turned = new Int32Array(size);
    this.cache = cache;
    this.#isLong = steps > stepsBetweenChecks;
    this.chart = cache.chart;
    this.tables = new Tables(this.chart, this.#isLong);
    this.#start(byNumber(this.chart, this.tables, index));
    cache.trim();
  }

  /** Turns the last position that can turn. False if this was the last reading. */
  advance(): boolean {
    if (--this.#untilCheck <= 0) this.#check();
    while (this.#openCount > 0) {
      const position = this.#open[--this.#openCount];
      const next = this.#nextChoice(this.#states[position], this.choices[position]);
      if (next === none) continue;
      this.#turn(position, next);
      return true;
    }
    return false;
  }

  /** The position of a row, if each next step replaces just that row until its table ends; or -1. */
  get turningRow(): number {
    const position = this.#openCount > 0 ? this.#open[this.#openCount - 1] : -1;
    const isLast = this.#turnedCount > 0 && this.#turned[this.#turnedCount - 1] === position;
    return isLast && this.choices[position] < 0 ? position : -1;
  }

  /** The distance from the row at a position to the next. */
  rowLengthAt(position: number): number {
    return rowLength(this.chart.size(this.#states[position]));
  }

  /** Takes that many steps at the `turningRow` in one jump. */
  skipRows(count: number): void {
    const position = this.#open[--this.#openCount];
    this.#place(position, this.choices[position] - count * this.rowLengthAt(position));
    this.#untilCheck -= count;
  }

  /** Steps on until the readings or the steps run out, and returns how many it took. */
  run(steps: number): number {
    let taken = 0;
    while (taken < steps && this.advance()) taken++;
    return taken;
  }

  /** The current reading, which later moves do not change. */
  reading(): Reading {
    const { graph, fragments } = this.cache.graph;
    const sources = fragments.map(() => -1);
    for (let at = 0; at < this.plugs.length; at += 2) {
      sources[graph.fragmentOf(fragments[this.plugs[at]].root)] = this.plugs[at + 1];
    }
    return new Plugging(graph, sources);
  }

  #nextChoice(state: number, chosen: Choice): Choice {
    if (chosen > 0) return this.chart.next(state, chosen);
    return ~(~chosen + rowLength(this.chart.size(state)));
  }

  #firstChoice(state: number): Choice {
    const row = this.tables.first(state);
    return row === none ? this.chart.first(state) : ~row;
  }

  /** Gives a position its next choice, and sets all that has turned after it back to the start. */
  #turn(position: number, choice: Choice): void {
    const turned = this.#turned;
    const turnedCount = this.#turnedCount;
    let later = turnedCount;
    while (later > 0 && turned[later - 1] >= position) later--;
    this.changeCount = 0;
    let end = this.#refill(position, choice);
    for (let i = later; i < turnedCount; i++) {
      if (turned[i] >= end)
        end = this.#refill(turned[i], this.#firstChoice(this.#states[turned[i]]));
    }
    turned[later] = position;
    this.#turnedCount = later + 1;
  }

  /** Makes a choice at a position and first choices below it. Returns the end of the run. */
  #refill(start: number, choice: Choice): number {
    const end = start + this.chart.size(this.#states[start]);
    let position = this.#place(start, choice);
    while (position < end)
      position = this.#place(position, this.#firstChoice(this.#states[position]));
    this.changes[this.changeCount++] = start;
    this.changes[this.changeCount++] = end;
    return end;
  }

  /** Returns the next position that needs a choice. */
  #place(position: number, choice: Choice): number {
    this.choices[position] = choice;
    return choice < 0 ? this.#placeRow(position, ~choice) : this.#placeSplit(position, choice);
  }

  #placeRow(position: number, row: number): number {
    const size = this.chart.size(this.#states[position]);
    const rows = this.tables.rows.data;
    if (rows[row + rowsAfterField] > 0) this.#open[this.#openCount++] = position;
    // The source of the first position belongs to the split above.
    this.plugs[2 * position] = rows[row + firstPlug];
    for (let i = 2; i < 2 * size; i++) this.plugs[2 * position + i] = rows[row + firstPlug + i];
    return position + size;
  }

  #placeSplit(position: number, split: number): number {
    const { chart, plugs } = this;
    const records = chart.records.data;
    plugs[2 * position] = records[split + topField];
    if (records[split + linkField] !== none) this.#open[this.#openCount++] = position;
    let below = position + 1;
    for (let at = split + firstPart, end = splitEnd(records, split); at < end; at += 2) {
      plugs[2 * below + 1] = records[at];
      this.#states[below] = records[at + 1];
      below += chart.size(records[at + 1]);
    }
    return position + 1;
  }

  /** Fills all positions from the top down. */
  #start(choose: Chooser): void {
    this.#openCount = this.#turnedCount = 0;
    let end = 0;
    for (const root of this.chart.splitter.roots) {
      this.#states[end] = root;
      this.plugs[2 * end + 1] = -1;
      end += this.chart.size(root);
    }
    for (let position = 0; position < end;) {
      const state = this.#states[position];
      const choice = choose(position, state);
      if (choice !== this.#firstChoice(state)) this.#turned[this.#turnedCount++] = position;
      position = this.#place(position, choice);
    }
  }

  /** Polls for cancellation, and moves to a new chart and tables when they have grown too large. */
  #check(): void {
    const { cache } = this;
    this.#untilCheck = stepsBetweenChecks;
    cache.budget.poll(stepsBetweenChecks);
    cache.trim();
    if (cache.chart === this.chart && this.tables.rows.length < mostTableEntries) return;
    const old = { chart: this.chart, tables: this.tables };
    this.chart = cache.chart;
    this.tables = new Tables(this.chart, this.#isLong);
    this.#start(asBefore(old, this.#states.slice(), this.choices.slice(), this));
  }
}
