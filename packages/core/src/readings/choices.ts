import type { LazyChart } from "../chart/chart.js";
import type { Tables } from "./tables.js";

/** What a walk can choose for a state: a split, or the complement of a row of its table. */
export type Choice = number;

/** Picks the choice for each position, from the top down. */
export type Chooser = (position: number, state: number) => Choice;

/** A reading by its distance from the first, or from the last. Distance 0 needs no counting. */
interface Distance {
  readonly distance: bigint;
  readonly backwards: boolean;
}

const atStart: Distance = { distance: 0n, backwards: false };

/** Picks the reading with that number. */
export function byNumber(chart: LazyChart, tables: Tables, index: bigint): Chooser {
  const distances = new Map<number, Distance>();
  // Mixed radix, with the last state turning fastest.
  const share = (
    states: readonly number[],
    { distance, backwards }: Distance,
    position: number,
  ): void => {
    let end = states.reduce((sum, state) => sum + chart.size(state), position);
    for (let i = states.length - 1; i >= 0 && (backwards || distance > 0n); i--) {
      const count = distance > 0n ? chart.count(states[i]) : 1n;
      end -= chart.size(states[i]);
      distances.set(end, { distance: distance % count, backwards });
      distance /= count;
    }
  };
  share(chart.splitter.roots, { distance: index, backwards: false }, 0);

  return (position, state) => {
    const own = distances.get(position) ?? atStart;
    if (tables.first(state)) return ~tables.row(state, Number(own.distance), own.backwards);
    if (own.distance === 0n && !own.backwards) return chart.first(state);
    const { split, within } = locate(chart, state, own);
    share(chart.parts(split), within, position + 1);
    return split;
  };
}

/** The split that holds one of a state's readings, and the reading's distance within the split. */
function locate(
  chart: LazyChart,
  state: number,
  { distance, backwards }: Distance,
): { split: number; within: Distance } {
  // Each split passed over costs a count, so search from the nearer end. But where there are dead
  // ends, listing the splits to get to the far end would count them all.
  const opposite = distance > 0n ? chart.count(state) - 1n - distance : distance;
  const turns = chart.splitter.hasDeadEnds ? backwards && distance > 0n : opposite < distance;
  if (turns) [distance, backwards] = [opposite, !backwards];
  const fromEnd = backwards ? chart.splits(state) : undefined;
  let split = fromEnd?.pop() ?? chart.first(state);
  while (distance > 0n) {
    const count = chart.product(chart.parts(split));
    if (distance < count) break;
    distance -= count;
    split = fromEnd?.pop() ?? chart.next(state, split);
  }
  return { split, within: { distance, backwards } };
}

/** A chart with its tables. */
export interface TabledChart {
  readonly chart: LazyChart;
  readonly tables: Tables;
}

/** Picks in a new chart what the positions had chosen in the old one. */
export function asBefore(
  old: TabledChart,
  states: Int32Array,
  choices: Int32Array,
  { chart, tables }: TabledChart,
): Chooser {
  return (position, state) => {
    const [was, chosen] = [states[position], choices[position]];
    if (chosen < 0) return ~(tables.first(state) + ~chosen - old.tables.first(was));
    let split = chart.first(state);
    for (let at = old.chart.first(was); at !== chosen; at = old.chart.next(was, at))
      split = chart.next(state, split);
    return split;
  };
}
