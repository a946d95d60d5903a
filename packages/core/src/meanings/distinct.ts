import type { Budget } from "../budget.js";
import { cached } from "../maps.js";
import { LazyChart } from "../chart/chart.js";
import { DerivedSplitter } from "../chart/derived-splitter.js";
import { exhausted, writeSplit, type Splitter } from "../chart/splitter.js";
import type { IntBuffer } from "../subgraphs/int-buffer.js";
import type { BoxSplitter } from "./boxes.js";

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
 * lists the ways to fill the box in hand, and keeps one for each outcome. A state is one of the
 * boxes, paired with the number of an arrangement of it, or with `ofBoxes` while there is none.
 */
export class DistinctSplitter extends DerivedSplitter implements Splitter {
  readonly roots: readonly number[];
  readonly hasDeadEnds = false;
  readonly #boxes: BoxSplitter;
  readonly #budget: Budget;
  readonly #arrangements = new Map<number, readonly Arrangement[]>();
  readonly #numbers = new Map<Arrangement, number>();
  readonly #numbered: Arrangement[] = [];
  readonly #operators = new Map<string, number>();

  constructor(boxes: BoxSplitter, budget: Budget) {
    super(new LazyChart(boxes, budget), 1);
    this.#boxes = boxes;
    this.#budget = budget;
    this.roots = boxes.roots.map((root) => this.pair(root, ofBoxes));
  }

  produce(own: number, _cursor: number, out: IntBuffer): number {
    const state = this.baseState(own);
    const number = this.added(own);
    const splits = this.base.splits(state);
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
    const state = this.baseState(own);
    return this.added(own) === ofBoxes && this.#boxes.isNet(state)
      ? this.base.count(state)
      : undefined;
  }

  solvable(): boolean {
    return this.base.product(this.#boxes.roots) > 0n;
  }

  #write(out: IntBuffer, { split, below }: Pick<Arrangement, "split" | "below">): void {
    const chart = this.base;
    const sets = chart.parts(split).map((part, i) => {
      if (below.length === 0) return this.pair(part, ofBoxes);
      const number = cached(this.#numbers, below[i], () => this.#numbered.push(below[i]) - 1);
      return this.pair(part, number);
    });
    this.#budget.spend();
    writeSplit(out, chart.top(split), chart.sources(split), sets);
  }

  #arrangementsOf(start: number): readonly Arrangement[] {
    const chart = this.base;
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
    const chart = this.base;
    const boxes = this.#boxes;
    const byOutcome = new Map<string, Arrangement>();
    for (const split of splits) {
      const top = chart.top(split);
      const parts = chart.parts(split);
      const sets = parts.map((part) => boxes.baseState(part));
      const isFirst = boxes.agreesWithFirst(boxes.baseState(state), top, sets);
      const opensBoxes = this.#opensBoxes(split);
      const operators = opensBoxes ? [this.#operator(`${top} ${sets.join()}`)] : [];
      let found: Arrangement[] = [{ split, below: [], operators, isFirst }];
      for (const part of opensBoxes ? [] : parts) {
        const options = this.#arrangements.get(part) as Arrangement[];
        this.#budget.spend(4 * found.length * options.length);
        found = found.flatMap((upper) => options.map((lower) => joined(upper, lower)));
      }
      for (const each of found) cached(byOutcome, each.operators.join(), () => each);
    }
    return [...byOutcome.values()];
  }

  #opensBoxes(split: number): boolean {
    return this.#boxes.placements.roles[this.base.top(split)] === "operator";
  }

  #operator(key: string): number {
    return cached(this.#operators, key, () => this.#operators.size);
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
