import type { Budget } from "../budget.js";
import { IntBuffer } from "../subgraphs/int-buffer.js";
import { Counts } from "./counts.js";
import {
  exhausted,
  firstPart,
  linkField,
  splitEnd,
  splitParts,
  splitSources,
  topField,
  type Splitter,
} from "./splitter.js";

/** Ends a list of splits. Any other link is a split, or the complement of a splitter's cursor. */
export const none = 0;

/** The splits of each state, without dead ends, worked out on demand and kept in flat arrays. */
export class LazyChart {
  readonly splitter: Splitter;
  /** A split is the index of its record here. */
  readonly records = new IntBuffer();
  /** For each state, the link to its first split and the number of its fragments. */
  readonly #states = new IntBuffer();
  readonly #budget: Budget;
  #counts: Counts | undefined;

  constructor(splitter: Splitter, budget: Budget) {
    this.splitter = splitter;
    this.#budget = budget;
    this.records.extend(1);
    for (const root of splitter.roots) this.#meet(root);
  }

  get bytes(): number {
    return 4 * (this.records.length + this.#states.length) + this.splitter.bytes;
  }

  /** The number of fragments in a state that is a root or a part of some split. */
  size(state: number): number {
    return this.#states.data[2 * state + 1];
  }

  first(state: number): number {
    if (2 * state >= this.#states.length) this.#meet(state);
    const link = this.#states.data[2 * state];
    if (link >= 0) return link;
    const split = this.#expand(state, ~link);
    this.#states.data[2 * state] = split;
    return split;
  }

  next(state: number, split: number): number {
    const link = this.records.data[split + linkField];
    if (link >= 0) return link;
    const next = this.#expand(state, ~link);
    this.records.data[split + linkField] = next;
    return next;
  }

  splits(state: number): number[] {
    const splits: number[] = [];
    for (let split = this.first(state); split !== none; split = this.next(state, split))
      splits.push(split);
    return splits;
  }

  /** The vertex at the top of a split. */
  top(split: number): number {
    return this.records.data[split + topField];
  }

  /** The states of a split's parts. */
  parts(split: number): number[] {
    return splitParts(this.records.data, split);
  }

  /** The nodes that they hang from. */
  sources(split: number): number[] {
    return splitSources(this.records.data, split);
  }

  /** All states that some reading meets, breadth first. This works out the whole chart. */
  reachableStates(): number[] {
    const states = this.splitter.roots.slice();
    const isListed: boolean[] = [];
    for (const state of states) {
      for (let split = this.first(state); split !== none; split = this.next(state, split)) {
        const records = this.records.data;
        for (let at = split + firstPart + 1, end = splitEnd(records, split); at < end; at += 2) {
          const part = records[at];
          while (isListed.length <= part) isListed.push(false);
          if (!isListed[part]) states.push(part);
          isListed[part] = true;
        }
      }
    }
    return states;
  }

  /** The same states, each before its parts. */
  statesTopDown(): number[] {
    return this.reachableStates().sort((a, b) => this.size(b) - this.size(a));
  }

  count(state: number): bigint {
    const counts = (this.#counts ??= new Counts(this.splitter));
    return this.#budget.run(() => counts.of(state));
  }

  /** The number of ways to take one reading of each state. */
  product(states: readonly number[]): bigint {
    let product = 1n;
    for (let i = 0; i < states.length && product !== 0n; i++) product *= this.count(states[i]);
    return product;
  }

  /** Adds the next splits of a state, and returns the first of them. */
  #expand(state: number, cursor: number): number {
    const { records, splitter } = this;
    const start = records.length;
    try {
      while (records.length === start && cursor !== exhausted) {
        cursor = splitter.produce(state, cursor, records);
        if (splitter.hasDeadEnds) this.#dropDeadEnds(start);
      }
    } catch (error) {
      records.length = start;
      throw error;
    }
    const { data, length } = records;
    for (let split = start, end; split < length; split = end) {
      end = splitEnd(data, split);
      // The complement of `exhausted` is `none`.
      data[split + linkField] = end < length ? end : ~cursor;
      for (let at = split + firstPart + 1; at < end; at += 2) this.#meet(data[at]);
    }
    return length > start ? start : none;
  }

  #dropDeadEnds(start: number): void {
    const { data, length } = this.records;
    let kept = start;
    for (let split = start, end; split < length; split = end) {
      end = splitEnd(data, split);
      if (this.parts(split).some((part) => this.count(part) === 0n)) continue;
      data.copyWithin(kept, split, end);
      kept += end - split;
    }
    this.records.length = kept;
  }

  #meet(state: number): void {
    const states = this.#states;
    while (states.length <= 2 * state) {
      const at = states.extend(2);
      states.data[at] = ~0;
      states.data[at + 1] = this.splitter.size(at >> 1);
    }
  }
}
