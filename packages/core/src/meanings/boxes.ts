import type { Budget } from "../budget.js";
import type { LazyChart } from "../chart/chart.js";
import { findsReading } from "../chart/counts.js";
import { DerivedSplitter } from "../chart/derived-splitter.js";
import type { SetSplitter, TopTest } from "../chart/set-splitter.js";
import {
  exhausted,
  splitEnd,
  splitParts,
  splitSources,
  topField,
  writeSplit,
  type Splitter,
} from "../chart/splitter.js";
import type { SetSplit } from "../counting/core-chart.js";
import { setBit, type Bits } from "../subgraphs/bits.js";
import { IntBuffer } from "../subgraphs/int-buffer.js";
import type { SetTable } from "../subgraphs/set-table.js";
import { BoxRules, type Marks } from "./box-rules.js";
import { firstReadingTest, type SplitTest } from "./first-reading.js";
import { Placements, type QuantifierClasses } from "./placements.js";

/** A split of a set, with the states that its parts are then in. */
interface Option {
  readonly split: SetSplit;
  readonly parts: readonly number[];
}

function write(out: IntBuffer, options: readonly Option[]): void {
  for (const { split, parts } of options) writeSplit(out, split.top, split.nodes, parts);
}

/**
 * Fills one box at a time. A quantifier that could be the top either becomes the top, or is barred
 * from this box. When all are barred, an operator becomes the top and opens new boxes.
 *
 * In a net, a quantifier can rise to the top of its box without changing the meaning, so this gives
 * each meaning exactly one reading. Elsewhere it may give several, which `DistinctSplitter` merges.
 */
export class BoxSplitter extends DerivedSplitter implements Splitter {
  readonly roots: readonly number[];
  readonly hasDeadEnds = true;
  readonly placements: Placements;
  readonly agreesWithFirst: SplitTest;
  readonly #splitter: SetSplitter;
  readonly #sets: SetTable;
  readonly #rules: BoxRules;
  readonly #budget: Budget;
  /**
   * Whether every definite that gets into a lower box is held there. In a net, only a fragment that
   * holds a definite can keep it from being free. That fails if `outscopes` adds edges, or if a
   * cycle joins two holes of its body.
   */
  readonly #areAllHeld: boolean;
  /** The marks of the state that is being split. */
  readonly #barred: Bits;
  readonly #targets: Bits;
  readonly #scratch = new IntBuffer();

  constructor(all: LazyChart, classes: QuantifierClasses, hasAddedEdges: boolean, budget: Budget) {
    const splitter = all.splitter as SetSplitter & Splitter;
    const { graph, sets } = splitter.subgraphs;
    // A state adds the words of `barred`, those of `targets`, and 1 below the top box.
    super(all, 2 * sets.width + 1);
    this.#splitter = splitter;
    this.#sets = sets;
    this.#budget = budget;
    this.placements = new Placements(graph, classes, budget);
    this.agreesWithFirst = firstReadingTest(all, this.placements.roles);
    this.#rules = new BoxRules(splitter, this.placements);
    const hasOneBody = (vertex: number): boolean =>
      graph.fragments[vertex].holes.filter(
        (hole) => !graph.order.dominates(this.placements.restriction(vertex), hole),
      ).length < 2;
    this.#areAllHeld =
      splitter.areAllNets &&
      !hasAddedEdges &&
      this.placements.roles.every((role, vertex) => role !== "definite" || hasOneBody(vertex));
    this.#barred = new Int32Array(sets.width);
    this.#targets = new Int32Array(sets.width);
    this.roots = splitter.roots.map((set) => this.states.intern(this.words, set));
  }

  /** Whether each meaning of a state has just one reading. */
  isNet(state: number): boolean {
    return this.#rules.isNet(this.baseState(state));
  }

  /** The split that leads to the meaning of the first reading comes first. */
  produce(state: number, _cursor: number, out: IntBuffer): number {
    const options = this.#options(state);
    const agrees = ({ split }: Option): boolean =>
      this.agreesWithFirst(this.baseState(state), split.top, split.parts);
    const first = options.length > 1 ? options.findIndex(agrees) : 0;
    if (first > 0) options.unshift(...options.splice(first, 1));
    write(out, options);
    return exhausted;
  }

  produceAll(state: number, out: IntBuffer): void {
    write(out, this.#options(state));
  }

  /** Without operators there is one box. In a net that is one meaning, unless a definite is not held. */
  shortcut(state: number): bigint | undefined {
    const set = this.baseState(state);
    const { operators, definites } = this.placements;
    if (!this.#splitter.areAllNets || this.#sets.hasAny(set, operators)) return undefined;
    const isTopBox = this.states.word(state, 2 * this.#sets.width) === 0;
    return this.#areAllHeld || isTopBox || !this.#sets.hasAny(set, definites) ? 1n : undefined;
  }

  solvable(): boolean {
    return findsReading(this, this.#budget);
  }

  #options(state: number): Option[] {
    const marks = this.#marks(state);
    const options: Option[] = [];
    this.#choose(marks, (split) => {
      const parts = this.#partStates(split, marks);
      if (parts) options.push({ split, parts });
    });
    this.#budget.spend(options.length);
    return options;
  }

  /** Offers each split that is to be taken, with the bars that hold for it set in `marks`. */
  #choose(marks: Marks, offer: (split: SetSplit) => void): void {
    const rules = this.#rules;
    const { set, barred } = marks;
    const forced = rules.isNet(set)
      ? (this.#forced(marks, "definite") ?? this.#forced(marks, "existential"))
      : undefined;
    if (forced) return offer(forced);

    const splits: SetSplit[] = [];
    for (let cursor = 0; cursor !== exhausted;) cursor = this.#split(set, cursor, splits);
    for (let open = splits.filter((split) => rules.mayStay(split, marks)); open.length > 0;) {
      const tops = rules.nextTops(marks, splits, open);
      for (const split of open) if (tops.includes(split.top)) offer(split);
      for (const top of tops) setBit(barred, top);
      if (!rules.mayAllGoLower(set, barred)) return;
      open = open.filter(({ top }) => !tops.includes(top));
    }
    const { placements } = this;
    for (const split of splits)
      if (
        !placements.isQuantifier(split.top) &&
        !this.#sets.hasAny(set, placements.ceilings[split.top])
      )
        offer(split);
  }

  /** The first split whose top has that role and no choice. Most states of a net have one. */
  #forced(marks: Marks, role: "definite" | "existential"): SetSplit | undefined {
    const allows: TopTest = (top) =>
      this.placements.roles[top] === role && this.#rules.mustStay(marks.set, top);
    for (let cursor = 0; cursor !== exhausted;) {
      const splits: SetSplit[] = [];
      cursor = this.#split(marks.set, cursor, splits, allows);
      if (splits.length > 0 && this.#rules.mayStay(splits[0], marks)) return splits[0];
    }
    return undefined;
  }

  /** Leaves dead ends in, since finding them would take counts of all readings. */
  #split(set: number, cursor: number, splits: SetSplit[], allows?: TopTest): number {
    const scratch = this.#scratch;
    scratch.length = 0;
    const next = this.#splitter.produce(set, cursor, scratch, allows);
    for (let at = 0, { data } = scratch; at < scratch.length; at = splitEnd(data, at))
      splits.push({
        top: data[at + topField],
        nodes: splitSources(data, at),
        parts: splitParts(data, at),
      });
    return next;
  }

  #marks(state: number): Marks {
    const { width } = this.#sets;
    for (let i = 0; i < width; i++) {
      this.#barred[i] = this.states.word(state, i);
      this.#targets[i] = this.states.word(state, width + i);
    }
    const targets = this.states.word(state, 2 * width) === 0 ? undefined : this.#targets;
    return { set: this.baseState(state), barred: this.#barred, targets };
  }

  /** Undefined if a barred quantifier would be left with no lower box to go to. */
  #partStates({ top, parts }: SetSplit, { barred, targets }: Marks): number[] | undefined {
    const sets = this.#sets;
    const { width } = sets;
    const words = this.words;
    const opensBoxes = this.placements.roles[top] === "operator";
    if (!opensBoxes && !parts.every((part) => this.#rules.mayAllGoLower(part, barred)))
      return undefined;
    return parts.map((part) => {
      const isLower = (opensBoxes || targets !== undefined) && sets.size(part) > 1;
      for (let i = 0; i < width; i++) {
        words[i] = opensBoxes ? 0 : barred[i] & sets.word(part, i);
        words[width + i] = opensBoxes || !isLower || !targets ? 0 : targets[i] & sets.word(part, i);
      }
      words[2 * width] = Number(isLower);
      if (isLower)
        for (const to of this.placements.targets[top])
          if (sets.has(part, to)) setBit(words, 32 * width + to);
      return this.states.intern(words, part);
    });
  }
}

/** The boxes that a chart of meanings is built on, and the set of fragments in each of its states. */
export function boxesUnder(splitter: Splitter): [BoxSplitter, (state: number) => number] {
  const derived = splitter as DerivedSplitter & Splitter;
  if (derived instanceof BoxSplitter) return [derived, (state) => derived.baseState(state)];
  const [boxes, setOf] = boxesUnder(derived.base.splitter);
  return [boxes, (state) => setOf(derived.baseState(state))];
}
