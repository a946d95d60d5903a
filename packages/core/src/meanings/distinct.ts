import type { Budget } from "../budget.js";
import { LazyChart } from "../chart/chart.js";
import { exhausted, topField, writeSplit } from "../chart/splitter.js";
import type { IntBuffer } from "../subgraphs/int-buffer.js";
import { SetTable } from "../subgraphs/set-table.js";
import type { BoxSplitter, MeaningSplitter } from "./boxes.js";
import type { Placements } from "./placements.js";

/** One way to arrange the fragments of a box, down to the operators that open further ones. */
interface Arrangement {
  readonly split: number;
  /** Empty for an operator, whose parts stay open. */
  readonly below: readonly Arrangement[];
  /** Its operators, each with its parts, as sorted numbers. They tell which fragment is in which box. */
  readonly operators: readonly number[];
  readonly isFirst: boolean;
}

const ofBoxes = -1;

/**
 * Keeps one reading for each meaning where a `BoxSplitter` has several, which is outside nets: it
 * lists the ways to fill the box in hand, and keeps one for each outcome.
 */
export class DistinctSplitter implements MeaningSplitter {
  readonly roots: readonly number[];
  readonly hasDeadEnds = false;
  readonly placements: Placements;
  readonly all: LazyChart;
  readonly #boxes: BoxSplitter;
  readonly #chart: LazyChart;
  readonly #budget: Budget;
  /** The one word is a state of the boxes; the tag is the number of an arrangement of it, if any. */
  readonly #states = new SetTable(1);
  readonly #word = new Int32Array(1);
  readonly #arrangements = new Map<number, readonly Arrangement[]>();
  readonly #numbers = new Map<Arrangement, number>();
  readonly #numbered: Arrangement[] = [];
  readonly #operators = new Map<string, number>();

  constructor(boxes: BoxSplitter, budget: Budget) {
    this.placements = boxes.placements;
    this.all = boxes.all;
    this.#boxes = boxes;
    this.#chart = new LazyChart(boxes, budget);
    this.#budget = budget;
    this.roots = boxes.roots.map((root) => this.#state(root, ofBoxes));
  }

  get bytes(): number {
    return this.#chart.bytes + this.#states.bytes;
  }

  setOf(own: number): number {
    return this.#boxes.setOf(this.#boxState(own));
  }

  produce(own: number, _cursor: number, out: IntBuffer): number {
    const chart = this.#chart;
    const state = this.#boxState(own);
    const number = this.#states.tag(own);
    const splits = chart.splits(state);
    if (number !== ofBoxes) this.#write(out, this.#numbered[number]);
    else if (splits.length < 2 || this.#boxes.isNet(state))
      for (const split of splits) this.#write(out, { split, below: [] });
    else {
      const all = this.#budget.run(() => this.#arrangementsOf(state));
      for (const each of all.toSorted((a, b) => Number(b.isFirst) - Number(a.isFirst)))
        this.#write(out, each);
    }
    return exhausted;
  }

  shortcut(own: number): bigint | undefined {
    const state = this.#boxState(own);
    return this.#states.tag(own) === ofBoxes && this.#boxes.isNet(state)
      ? this.#chart.count(state)
      : undefined;
  }

  solvable(): boolean {
    return this.#chart.product(this.#boxes.roots) > 0n;
  }

  size(own: number): number {
    return this.#boxes.size(this.#boxState(own));
  }

  contains(own: number, vertex: number): boolean {
    return this.#boxes.contains(this.#boxState(own), vertex);
  }

  isPlugged(own: number): boolean {
    return this.#boxes.isPlugged(this.#boxState(own));
  }

  #write(out: IntBuffer, { split, below }: Pick<Arrangement, "split" | "below">): void {
    const chart = this.#chart;
    const sets = chart.parts(split).map((part, i) => {
      if (below.length === 0) return this.#state(part, ofBoxes);
      if (!this.#numbers.has(below[i]))
        this.#numbers.set(below[i], this.#numbered.push(below[i]) - 1);
      return this.#state(part, this.#numbers.get(below[i]) as number);
    });
    this.#budget.spend();
    writeSplit(out, chart.records.data[split + topField], {
      nodes: chart.sources(split),
      sets,
      length: sets.length,
    });
  }

  #arrangementsOf(start: number): readonly Arrangement[] {
    const chart = this.#chart;
    const known = this.#arrangements;
    for (const stack = [start]; stack.length > 0;) {
      const state = stack[stack.length - 1];
      const splits = known.has(state) ? [] : chart.splits(state);
      const inBox = splits.flatMap((split) => (this.#opensBoxes(split) ? [] : chart.parts(split)));
      const missing = inBox.filter((part) => !known.has(part));
      if (missing.length > 0) stack.push(...missing);
      else if (!known.has(stack.pop() as number)) known.set(state, this.#arrange(state, splits));
    }
    return known.get(start) as Arrangement[];
  }

  /** One arrangement for each outcome, from those of the parts. */
  #arrange(state: number, splits: readonly number[]): Arrangement[] {
    const chart = this.#chart;
    const boxes = this.#boxes;
    const byOutcome = new Map<string, Arrangement>();
    for (const split of splits) {
      const top = chart.records.data[split + topField];
      const parts = chart.parts(split);
      const sets = parts.map((part) => boxes.setOf(part));
      const isFirst = boxes.firstReading.agrees(boxes.setOf(state), top, sets);
      const opensBoxes = this.#opensBoxes(split);
      const operators = opensBoxes ? [this.#operator(`${top} ${sets.join()}`)] : [];
      let found: Arrangement[] = [{ split, below: [], operators, isFirst }];
      for (const part of opensBoxes ? [] : parts) {
        const options = this.#arrangements.get(part) as Arrangement[];
        this.#budget.spend(4 * found.length * options.length);
        found = found.flatMap((upper) => options.map((lower) => joined(upper, lower)));
      }
      for (const each of found) {
        const outcome = each.operators.join();
        if (!byOutcome.has(outcome)) byOutcome.set(outcome, each);
      }
    }
    return [...byOutcome.values()];
  }

  #opensBoxes(split: number): boolean {
    return this.#boxes.placements.roles[this.#chart.records.data[split + topField]] === "operator";
  }

  #operator(key: string): number {
    if (!this.#operators.has(key)) this.#operators.set(key, this.#operators.size);
    return this.#operators.get(key) as number;
  }

  #state(state: number, arrangement: number): number {
    this.#word[0] = state;
    return this.#states.intern(this.#word, arrangement);
  }

  #boxState(own: number): number {
    return this.#states.word(own, 0);
  }
}

function joined(upper: Arrangement, lower: Arrangement): Arrangement {
  return {
    ...upper,
    below: [...upper.below, lower],
    operators: upper.operators.concat(lower.operators).sort((a, b) => a - b),
    isFirst: upper.isFirst && lower.isFirst,
  };
}
