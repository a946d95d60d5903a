import type { Budget } from "../budget.js";
import { IntBuffer } from "../subgraphs/int-buffer.js";
import { exhausted, firstPart, splitEnd, type Splitter } from "./splitter.js";

/** A state whose splits are being summed up. */
interface Task {
  readonly state: number;
  readonly start: number;
  readonly end: number;
  split: number;
  sum: bigint;
}

/** The number of readings of each state, remembered. Splits are made, summed and forgotten. */
export class Counts {
  readonly #splitter: Splitter;
  readonly #stopsEarly: boolean;
  readonly #counts: (bigint | undefined)[] = [];
  readonly #splits = new IntBuffer();

  /** With `stopsEarly`, a sum ends at its first reading, so a count tells only whether there is one. */
  constructor(splitter: Splitter, stopsEarly = false) {
    this.#splitter = splitter;
    this.#stopsEarly = stopsEarly;
  }

  of(state: number): bigint {
    const known = this.#known(state);
    if (known !== undefined) return known;
    this.#splits.length = 0;
    const stack: Task[] = [];
    this.#begin(state, stack);
    while (stack.length > 0) {
      const task = stack[stack.length - 1];
      const missing = this.#sumUp(task);
      if (missing >= 0) this.#begin(missing, stack);
      else {
        this.#counts[task.state] = task.sum;
        this.#splits.length = task.start;
        stack.pop();
      }
    }
    return this.#counts[state] as bigint;
  }

  #known(state: number): bigint | undefined {
    while (this.#counts.length <= state) this.#counts.push(undefined);
    return this.#counts[state];
  }

  #begin(state: number, stack: Task[]): void {
    this.#counts[state] = this.#splitter.shortcut(state, stack.length > 0);
    if (this.#counts[state] !== undefined) return;
    const start = this.#splits.length;
    if (this.#splitter.produceAll) this.#splitter.produceAll(state, this.#splits);
    else
      for (let cursor = 0; cursor !== exhausted;)
        cursor = this.#splitter.produce(state, cursor, this.#splits);
    stack.push({ state, start, end: this.#splits.length, split: start, sum: 0n });
  }

  /** Goes on through a task's splits. Returns a state that must be counted first, or -1. */
  #sumUp(task: Task): number {
    const records = this.#splits.data;
    while (task.split < task.end && !(this.#stopsEarly && task.sum > 0n)) {
      const end = splitEnd(records, task.split);
      let product = 1n;
      for (let at = task.split + firstPart + 1; at < end && product !== 0n; at += 2) {
        const count = this.#known(records[at]);
        if (count === undefined) return records[at];
        product = product === 1n ? count : product * count;
      }
      if (product !== 0n) task.sum += product;
      task.split = end;
    }
    return -1;
  }
}

/** Whether the roots have readings, by a search that ends at the first. */
export function findsReading(splitter: Splitter, budget: Budget): boolean {
  const counts = new Counts(splitter, true);
  return budget.run(() => splitter.roots.every((root) => counts.of(root) > 0n));
}
