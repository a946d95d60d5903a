import { cached } from "../maps.js";
import type { SetSplitter } from "../chart/set-splitter.js";
import type { SetSplit } from "../counting/core-chart.js";
import { clearBit, hasBit, lowestBit, type Bits } from "../subgraphs/bits.js";
import type { Placements } from "./placements.js";

/** A set of fragments within a box, with what has been decided about them. */
export interface Marks {
  readonly set: number;
  /** Those that must go into a lower box. */
  readonly barred: Bits;
  /** Where edges lead from the fragments above, in this box or opening it. Undefined in the top box. */
  readonly targets: Bits | undefined;
}

type Entangled = ReadonlyMap<number, boolean>;

const noVertices: Entangled = new Map();

/** Which quantifiers may stay in a box, which may leave it, and which to decide on next. */
export class BoxRules {
  readonly #splitter: SetSplitter;
  readonly #placements: Placements;
  readonly #entangled = new Map<number, Entangled | undefined>();

  constructor(splitter: SetSplitter, placements: Placements) {
    this.#splitter = splitter;
    this.#placements = placements;
  }

  isNet(set: number): boolean {
    return this.#entangledIn(set)?.size === 0;
  }

  /** Whether the top is a quantifier that is not barred and, if it is a definite, is held. */
  mayStay({ top, nodes, parts }: SetSplit, { barred, targets }: Marks): boolean {
    if (!this.#placements.isQuantifier(top) || hasBit(barred, top)) return false;
    if (this.#placements.roles[top] === "existential" || !targets || hasBit(targets, top))
      return true;
    const { graph, sets } = this.#splitter.subgraphs;
    const restriction = this.#placements.restriction(top);
    return parts.some(
      (part, i) =>
        graph.order.dominates(restriction, nodes[i]) &&
        targets.some((word, index) => (word & sets.word(part, index)) !== 0),
    );
  }

  /** Whether nothing in a set could take a quantifier into a lower box. */
  mustStay(set: number, vertex: number): boolean {
    return this.#wayDown(set, vertex) === "none";
  }

  mayAllGoLower(set: number, barred: Bits): boolean {
    const { sets } = this.#splitter.subgraphs;
    let floatingParts = this.#placements.floatingParts;
    for (let index = 0; index < barred.length; index++) {
      for (let word = barred[index] & sets.word(set, index); word !== 0; word &= word - 1) {
        const way = this.#wayDown(set, (index << 5) + lowestBit(word));
        if (way === "none" || (way === "floating" && floatingParts-- === 0)) return false;
      }
    }
    return true;
  }

  /** Some of the tops that may stay, such that if the box holds any of them, one can be its top. */
  nextTops(marks: Marks, splits: readonly SetSplit[], open: readonly SetSplit[]): number[] {
    const { set } = marks;
    const tops = open.map(({ top }) => top);
    const { roles } = this.#placements;
    const entangled = this.#entangledIn(set);
    if (!entangled) return tops;
    if (entangled.size > 0) {
      if (this.#isAnyWaiting(marks, splits, entangled)) return tops;
      if (this.#mayNeedFloating(marks, splits, entangled)) return tops;
      const urgent = tops.filter((top) => entangled.has(top));
      if (urgent.length > 0) return urgent;
      const forced = tops.find((top) => this.mustStay(set, top));
      if (forced !== undefined) return [forced];
    }
    return [tops.find((top) => roles[top] === "existential") ?? tops[0]];
  }

  /** A quantifier that is not yet free may become so within this box, after any of the others. */
  #isAnyWaiting(
    { set, barred }: Marks,
    splits: readonly SetSplit[],
    entangled: Entangled,
  ): boolean {
    return [...entangled].some(
      ([vertex, floats]) =>
        !floats &&
        this.#placements.isQuantifier(vertex) &&
        !hasBit(barred, vertex) &&
        !this.#splitter.subgraphs.isDominated(set, vertex) &&
        !splits.some(({ top }) => top === vertex),
    );
  }

  /** Whether a definite may be held by nothing but a floating part, which must then come after it. */
  #mayNeedFloating(marks: Marks, splits: readonly SetSplit[], entangled: Entangled): boolean {
    const { barred } = marks;
    if (!marks.targets) return false;
    const targets = marks.targets.slice();
    let mayBeHeld = false;
    for (const [vertex, floats] of entangled) {
      mayBeHeld ||= floats && hasBit(targets, vertex);
      mayBeHeld ||= this.#placements.isQuantifier(vertex) && !hasBit(barred, vertex);
      if (floats) clearBit(targets, vertex);
    }
    const isUnheld = (split: SetSplit): boolean =>
      this.#placements.roles[split.top] === "definite" &&
      !entangled.has(split.top) &&
      !hasBit(barred, split.top) &&
      !this.mayStay(split, { ...marks, targets });
    return mayBeHeld && splits.some(isUnheld);
  }

  /** What could take a quantifier into a lower box. */
  #wayDown(set: number, vertex: number): "none" | "floating" | "some" {
    const placements = this.#placements;
    const { sets } = this.#splitter.subgraphs;
    if (!sets.hasAny(set, placements.operatorsAbove(vertex))) return "none";
    if (placements.roles[vertex] !== "definite") return "some";
    const { own, byFloating } = placements.holders(vertex);
    return sets.hasAny(set, own) ? "some" : sets.hasAny(set, byFloating) ? "floating" : "none";
  }

  #entangledIn(set: number): Entangled | undefined {
    const splitter = this.#splitter;
    if (splitter.areAllNets) return noVertices;
    return cached(this.#entangled, set, () =>
      splitter.isRegular(set)
        ? this.#placements.entangled(splitter.subgraphs.sets.members(set))
        : undefined,
    );
  }
}
