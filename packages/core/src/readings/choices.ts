import type { LazyChart } from "../chart/chart.js";
import type { Tables } from "./tables.js";

/** What a walk can choose for a state: a split, or the complement of a row of its table. */
export type Choice = number;

/** Picks the choice for each position, from the top down. */
export type Chooser = (position: number, state: number) => Choice;

/** Picks the reading with that number. Number 0 needs no counting. */
export function byNumber(chart: LazyChart, tables: Tables, index: bigint): Chooser {
  const indices = new Map<number, bigint>();
  // Mixed radix, with the last state turning fastest.
  const share = (states: readonly number[], index: bigint, position: number): void => {
    let end = states.reduce((sum, state) => sum + chart.size(state), position);
    for (let i = states.length - 1; i >= 0 && index > 0n; i--) {
      const count = chart.count(states[i]);
      end -= chart.size(states[i]);
      indices.set(end, index % count);
      index /= count;
    }
  };
  share(chart.splitter.roots, index, 0);
  return (position, state) => {
    const own = indices.get(position) ?? 0n;
    if (tables.first(state)) return ~tables.row(state, Number(own));
    if (own === 0n) return chart.first(state);
    const { split, rest } = locate(chart, state, own);
    share(chart.parts(split), rest, position + 1);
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

/** A chart with its tables. */
export interface Ground {
  readonly chart: LazyChart;
  readonly tables: Tables;
}

/** Picks on new ground what the positions had chosen on the old. */
export function asBefore(
  old: Ground,
  states: Int32Array,
  choices: Int32Array,
  { chart, tables }: Ground,
): Chooser {
  return (position, state) => {
    const [was, chosen] = [states[position], choices[position]];
    if (chosen < 0) return ~(tables.first(state) + ~chosen - old.tables.first(was));
    let split = chart.first(state);
    for (
      let passed = old.chart.first(was);
      passed !== chosen;
      passed = old.chart.next(was, passed)
    ) {
      split = chart.next(state, split);
    }
    return split;
  };
}
