import { none, type LazyChart } from "../chart/chart.js";
import { firstPart, linkField, splitEnd, topField } from "../chart/splitter.js";
import { Plugging, type Reading } from "./reading.js";
import type { Space } from "./space.js";

const stepsBetweenChecks = 4096;

/**
 * Stands on one reading and moves on to the next like an odometer. Position p holds the p-th
 * fragment of the reading in preorder; the last position turns fastest. The fragments of a state
 * always take the same run of positions, so a step leaves all other subtrees alone.
 */
export class Walk {
  /** The vertex at each position. */
  readonly tops: Int32Array;
  /** The node that each position hangs from, or -1. */
  readonly sources: Int32Array;
  /** The start and the end of each run of positions that the last move rewrote. */
  readonly changes: Int32Array;
  changeCount = 0;

  readonly #space: Space;
  #chart: LazyChart;
  readonly #states: Int32Array;
  readonly #splits: Int32Array;
  /** The positions that may have a further split, in ascending order. */
  readonly #open: Int32Array;
  #openCount = 0;
  /** The positions that are past their first split, in ascending order. */
  readonly #turned: Int32Array;
  #turnedCount = 0;
  #untilCheck = stepsBetweenChecks;

  /** The space must have readings. */
  constructor(space: Space) {
    const size = space.graph.fragments.length;
    const memory = new Int32Array(8 * size);
    const take = (start: number, end: number): Int32Array =>
      memory.subarray(start * size, end * size);
    this.tops = take(0, 1);
    this.sources = take(1, 2);
    this.changes = take(2, 4);
    this.#states = take(4, 5);
    this.#splits = take(5, 6);
    this.#open = take(6, 7);
    this.#turned = take(7, 8);
    this.#space = space;
    this.#chart = space.chart;
  }

  /** Goes to the reading with that number, which must exist. Number 0 needs no counting. */
  seek(index: bigint): this {
    const chart = this.#space.chart;
    const indices = new Array<bigint>(this.tops.length).fill(0n);
    const share = (states: readonly number[], index: bigint, position: number): void => {
      let end = states.reduce((sum, state) => sum + chart.size(state), position);
      for (let i = states.length - 1; i >= 0 && index > 0n; i--) {
        const count = chart.count(states[i]);
        end -= chart.size(states[i]);
        indices[end] = index % count;
        index /= count;
      }
    };
    share(chart.splitter.roots, index, 0);
    this.#start(chart, (position, state) => {
      if (indices[position] === 0n) return chart.first(state);
      const { split, rest } = locate(chart, state, indices[position]);
      share(chart.parts(split), rest, position + 1);
      return split;
    });
    this.#space.trim();
    return this;
  }

  /** Moves to the next reading. False if this was the last. */
  advance(): boolean {
    if (--this.#untilCheck === 0) this.#check();
    while (this.#openCount > 0) {
      const position = this.#open[--this.#openCount];
      const split = this.#chart.next(this.#states[position], this.#splits[position]);
      if (split === none) continue;
      this.#turn(position, split);
      return true;
    }
    return false;
  }

  /** The current reading, which later moves do not change. */
  reading(): Reading {
    const { graph, fragments } = this.#space.graph;
    const sources = fragments.map(() => -1);
    for (let position = 0; position < sources.length; position++) {
      sources[graph.fragmentOf(fragments[this.tops[position]].root)] = this.sources[position];
    }
    return new Plugging(graph, sources);
  }

  /** Gives a position its next split, and sets all that has turned after it back to the start. */
  #turn(position: number, split: number): void {
    const turned = this.#turned;
    const turnedCount = this.#turnedCount;
    let later = turnedCount;
    while (later > 0 && turned[later - 1] >= position) later--;
    this.changeCount = 0;
    let end = this.#refill(position, split);
    for (let i = later; i < turnedCount; i++) {
      if (turned[i] >= end)
        end = this.#refill(turned[i], this.#chart.first(this.#states[turned[i]]));
    }
    turned[later] = position;
    this.#turnedCount = later + 1;
  }

  /** Puts a split at a position and first splits below it. Returns the end of the run. */
  #refill(start: number, split: number): number {
    const chart = this.#chart;
    const end = start + chart.size(this.#states[start]);
    this.#place(start, split);
    for (let position = start + 1; position < end; position++) {
      this.#place(position, chart.first(this.#states[position]));
    }
    this.changes[this.changeCount++] = start;
    this.changes[this.changeCount++] = end;
    return end;
  }

  #place(position: number, split: number): void {
    const chart = this.#chart;
    const records = chart.records.data;
    this.#splits[position] = split;
    this.tops[position] = records[split + topField];
    if (records[split + linkField] !== none) this.#open[this.#openCount++] = position;
    let below = position + 1;
    for (let at = split + firstPart, end = splitEnd(records, split); at < end; at += 2) {
      this.sources[below] = records[at];
      this.#states[below] = records[at + 1];
      below += chart.size(records[at + 1]);
    }
  }

  /** Fills all positions from the top down with the splits that `choose` picks. */
  #start(chart: LazyChart, choose: (position: number, state: number) => number): void {
    this.#chart = chart;
    this.#openCount = this.#turnedCount = this.changeCount = 0;
    let end = 0;
    for (const root of chart.splitter.roots) {
      this.#states[end] = root;
      this.sources[end] = -1;
      this.changes[this.changeCount++] = end;
      end += chart.size(root);
      this.changes[this.changeCount++] = end;
    }
    for (let position = 0; position < end; position++) {
      const state = this.#states[position];
      const split = choose(position, state);
      this.#place(position, split);
      if (split !== chart.first(state)) this.#turned[this.#turnedCount++] = position;
    }
  }

  /** Polls for cancellation, and moves over to a new chart when the old one has grown too large. */
  #check(): void {
    this.#untilCheck = stepsBetweenChecks;
    this.#space.budget.poll(stepsBetweenChecks);
    this.#space.trim();
    const old = this.#chart;
    const { chart } = this.#space;
    if (chart === old) return;
    this.#start(chart, follow(old, this.#states.slice(), this.#splits.slice(), chart));
  }
}

/** Picks in a new chart the splits that the positions had in the old one. */
function follow(
  old: LazyChart,
  states: Int32Array,
  splits: Int32Array,
  chart: LazyChart,
): (position: number, state: number) => number {
  return (position, state) => {
    let split = chart.first(state);
    for (
      let was = old.first(states[position]);
      was !== splits[position];
      was = old.next(states[position], was)
    ) {
      split = chart.next(state, split);
    }
    return split;
  };
}

/** The split that holds a state's reading with that number, and the number within the split. */
function locate(chart: LazyChart, state: number, index: bigint): { split: number; rest: bigint } {
  // Each split passed over costs a count, so search from the nearer end.
  const fromEnd = chart.count(state) - 1n - index;
  const backwards = fromEnd < index;
  const splits = backwards ? chart.splits(state).reverse() : chart.splits(state);
  let rest = backwards ? fromEnd : index;
  for (let i = 0; ; i++) {
    const count = chart.product(chart.parts(splits[i]));
    if (rest < count) return { split: splits[i], rest: backwards ? count - 1n - rest : rest };
    rest -= count;
  }
}
