import type { TreeAutomaton } from "../chart/restriction.js";
import type { Chart } from "../chart/view.js";
import type { DominanceGraph, ReadingKind } from "../graph/graph.js";
import type { QuantifierClasses } from "../meanings/placements.js";
import type { CostedReading, ScopeCost } from "./cheapest.js";
import type { Reading } from "../graph/reading.js";
import type { ScopePair } from "./scopes.js";
import type { Template } from "./template.js";

/** A stretch of the readings in their fixed order. */
export interface ReadingRange {
  /** The number of the first, from 0. */
  readonly offset?: bigint | number;
  /** At most this many. */
  readonly limit?: bigint | number;
}

/**
 * The readings of a graph, in an order that is the same on every run. Nothing is worked out until
 * it is asked for, and iterating takes constant memory.
 */
export interface Readings extends Iterable<Reading> {
  readonly graph: DominanceGraph;
  readonly kind: ReadingKind;
  /** Whether there is at least one. */
  readonly solvable: boolean;
  /** Their exact number. */
  readonly count: bigint;
  /** The reading with that number, from 0; a negative number counts back from the end. */
  at(index: bigint | number): Reading | undefined;
  /** Lazily, the readings in a range. */
  range(range: ReadingRange): Iterable<Reading>;
  /** Distinct readings drawn uniformly: all of them if there are fewer. A seed fixes the draw. */
  sample(size: bigint | number, seed?: bigint | number): Iterable<Reading>;
  /** Works out each reading in a range without handing it over, and returns how many there were. */
  visit(range?: ReadingRange): number;
  /**
   * The fast way to write many readings: the UTF-8 text of a range, joined by the separator, in
   * chunks that are overwritten by the next one. Undefined unless every reading is one tree, and
   * for likely meanings.
   */
  spell(
    template: Template,
    separator: string,
    range?: ReadingRange,
  ): Iterable<Uint8Array> | undefined;
  /** Builds the chart. Error 154 past the split budget, or past a smaller one given here. */
  chart(maxSplits?: number): Chart;
  /** Those that an automaton accepts. This is what filters build on. */
  restrict(automaton: TreeAutomaton): Readings;
  /**
   * One reading for each meaning, with that of the first reading first. `distinct` in `@utool/filter`
   * takes the classes from rules. Error 153 unless the readings are trees, and 141 after `restrict`.
   */
  distinct(classes: QuantifierClasses): Readings;
  /**
   * Each pair of fragments with holes whose order varies, in the order of the graph. For distinct
   * readings, only the pairs in which an operator is above the other fragment in some but not all.
   */
  scopes(): ScopePair[];
  /** Lazily, all readings from the cheapest up. It builds the chart: error 154 past the budget. */
  cheapest(cost: ScopeCost): Iterable<CostedReading>;
}
