import { arrayOf, combinations } from "../arrays.js";
import type { Budget } from "../budget.js";
import { cached } from "../maps.js";
import type { LazyChart } from "../chart/chart.js";
import { acceptAll, RecordView, type SplitView, type TreeAutomaton } from "../chart/restriction.js";
import type { SetSplitter } from "../chart/set-splitter.js";
import type { Splitter } from "../chart/splitter.js";
import { pairKey } from "../graph/builder.js";
import type { FragmentGraph } from "../subgraphs/fragment-graph.js";
import { boxesUnder } from "./boxes.js";
import type { Placements } from "./placements.js";

/** What is known of a box when it is opened. */
interface Box {
  /** Its fragments with those of the boxes below it, as a state of the chart of all readings. */
  readonly set: number;
  /** The states that the automaton may be in here, over all readings of the meaning. */
  readonly states: readonly number[];
  /** A guess as to which floating existentials are in the box, which later splits confirm. */
  readonly floating: readonly number[];
}

/** The state at the top of a reading, where no box has been opened yet. */
const top = 0;

/**
 * Runs on the chart of meanings, and accepts a meaning if another automaton accepts all its readings.
 * So the verdict does not depend on which reading stands for the meaning. That automaton must have
 * at most one way to go on.
 *
 * The readings of a meaning differ in the order of the quantifiers within each box, and are too many
 * to try. But a rule that leads to another meaning must span the border of a box. So this tries each
 * quantifier at the top of its box, and each order of the quantifiers that must lie above an
 * operator. For "a guide > a cave > every visitor", either existential may be next to "every".
 */
export class EveryReading implements TreeAutomaton {
  readonly start = top;
  /** The chart of all readings, and its state for each one of the chart of meanings. */
  readonly #all: LazyChart;
  readonly #setOf: (state: number) => number;
  readonly #placements: Placements;
  readonly #edges: FragmentGraph["edges"];
  readonly #automaton: TreeAutomaton;
  readonly #budget: Budget;
  /**
   * How many quantifiers are tried as the next above an operator. A rule sees only a few in a row. In a
   * net, any few can be put off while the others are placed, so one more than those will do.
   */
  readonly #width: number;
  readonly #view: RecordView;
  readonly #quantifiers: readonly number[];
  readonly #mayFloat: readonly boolean[];
  /** The existentials among them that may lie above an operator without an edge to it. */
  readonly #floating: readonly number[];
  readonly #boxes: Box[] = [];
  readonly #numbers = new Map<string, number>();
  readonly #verdicts = new Map<string, number[][]>();

  constructor(
    meanings: Splitter,
    graph: FragmentGraph,
    automaton: TreeAutomaton,
    span: number,
    budget: Budget,
  ) {
    const [{ placements, base: all }, setOf] = boxesUnder(meanings);
    const { roles } = placements;
    [this.#all, this.#setOf, this.#placements] = [all, setOf, placements];
    this.#edges = graph.edges;
    this.#automaton = automaton;
    this.#budget = budget;
    this.#width = (all.splitter as SetSplitter & Splitter).areAllNets ? span + 1 : Infinity;
    this.#view = new RecordView(all.splitter, graph);
    this.#quantifiers = [...roles.keys()].filter((vertex) => placements.isQuantifier(vertex));
    this.#mayFloat = placements.mayFloat();
    this.#floating = this.#quantifiers.filter(
      (vertex) => roles[vertex] === "existential" && this.#mayFloat[vertex],
    );
  }

  step(state: number, view: SplitView): number[][] {
    const split = view as RecordView;
    const set = this.#setOf(split.whole);
    const parts = arrayOf(split.partCount, (part) => this.#setOf(split.state(part)));
    const boxes = state === top ? this.#open(set, [this.#automaton.start]) : [state];
    return boxes.flatMap((box) => {
      if (box === acceptAll) return [parts.map(() => acceptAll)];
      if (this.#placements.isQuantifier(split.top)) {
        if (!this.#admits(box, split.top)) return [];
        return combinations(parts.map((part) => this.#within(box, part)));
      }
      const key = `${box} ${split.top} ${parts.join()}`;
      return cached(this.#verdicts, key, () => this.#atOperator(box, set, split));
    });
  }

  #has(set: number, vertex: number): boolean {
    return this.#all.splitter.contains(set, vertex);
  }

  /** The boxes that a set may start, one for each guess. */
  #open(set: number, states: readonly number[]): number[] {
    const floating = this.#floating.filter((vertex) => this.#has(set, vertex));
    this.#budget.spend(2 ** floating.length);
    return combinations(floating.map((vertex) => [vertex, -1])).flatMap((guess) => {
      const box = { set, states, floating: guess.filter((vertex) => vertex >= 0) };
      const key = `${set} ${states.join()} ${box.floating.join()}`;
      const number = cached(this.#numbers, key, () => this.#boxes.push(box));
      return this.#within(number, set);
    });
  }

  /** The state for a part of a box, if it may pass. Without operators, it is judged at once. */
  #within(box: number, set: number): number[] {
    const has = (vertex: number): boolean => this.#has(set, vertex);
    if (this.#all.splitter.size(set) === 1 || this.#placements.operators.some(has)) return [box];
    const admitsAll = this.#quantifiers.every((each) => !has(each) || this.#admits(box, each));
    return admitsAll ? [acceptAll] : [];
  }

  /** Whether a quantifier in a box fits the guess, and is accepted at the top of the box. */
  #admits(box: number, quantifier: number): boolean {
    const { set, states, floating } = this.#boxes[box - 1];
    if (this.#floating.includes(quantifier) && !floating.includes(quantifier)) return false;
    return this.#all
      .splits(set)
      .filter((split) => this.#all.top(split) === quantifier)
      .every((split) => states.every((state) => this.#stepInAll(state, split)));
  }

  #atOperator(box: number, set: number, split: RecordView): number[][] {
    if (this.#boxes[box - 1].floating.some((vertex) => this.#has(set, vertex))) return [];
    const ways = this.#statesAt(this.#boxes[box - 1], set, split.top)?.map((state) =>
      this.#automaton.step(state, split).at(0),
    );
    if (!ways?.every((way) => way !== undefined)) return [];
    return combinations(
      arrayOf(split.partCount, (part) => {
        const states = [...new Set(ways.map((way) => way[part]))].sort((a, b) => a - b);
        return this.#open(this.#setOf(split.state(part)), states);
      }),
    );
  }

  /** The automaton's states at an operator that tops `goal`. Undefined if it rejects on the way. */
  #statesAt(box: Box, goal: number, operator: number): number[] | undefined {
    const all = this.#all;
    const isInBox = (vertex: number): boolean =>
      !this.#has(goal, vertex) &&
      (!this.#floating.includes(vertex) || box.floating.includes(vertex));
    const inBox = this.#quantifiers.filter((each) => this.#has(box.set, each) && isInBox(each));
    const nearest = inBox.filter(
      (vertex) =>
        this.#mayFloat[vertex] || this.#edges[vertex].some(({ to }) => this.#has(goal, to)),
    );

    const found: number[] = [];
    const pending = new Map(box.states.map((state) => [pairKey(box.set, state), [box.set, state]]));
    for (const [set, state] of pending.values()) {
      if (set === goal) {
        found.push(state);
        continue;
      }
      const free = all.splits(set).filter((split) => inBox.includes(all.top(split)));
      const next = free.filter((split) => nearest.includes(all.top(split))).slice(0, this.#width);
      const isWaiting = (vertex: number): boolean =>
        this.#has(set, vertex) && !free.some((split) => all.top(split) === vertex);
      // One that is not free yet may wait for any other quantifier, and so may those that are put off.
      const mayNeedOther =
        next.length === 0 || (next.length < this.#width && nearest.some(isWaiting));
      for (const split of mayNeedOther ? free : next) {
        const parts = all.parts(split);
        const part = parts.findIndex((each) => this.#has(each, operator));
        const way = this.#stepInAll(state, split);
        // Any other may belong to a lower box beside the operator, and so to another meaning here.
        if (!way && nearest.includes(all.top(split))) return undefined;
        if (way) pending.set(pairKey(parts[part], way[part]), [parts[part], way[part]]);
      }
    }
    return found;
  }

  /** One step of the automaton on a split of the chart of all readings. */
  #stepInAll(state: number, split: number): readonly number[] | undefined {
    this.#budget.spend();
    this.#view.moveTo(this.#all.records.data, split);
    return this.#automaton.step(state, this.#view).at(0);
  }
}
