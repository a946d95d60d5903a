import { ErrorCode, UtoolError } from "./errors.js";

/** The part of an `AbortSignal` that the solver polls. Whatever it throws ends the work. */
export interface Cancellation {
  throwIfAborted(): void;
}

const pollInterval = 1024;

/** About a gigabyte's worth of splits, with their share of the sets of that many fragments. */
export function defaultMaxSplits(fragments: number): number {
  return Math.floor(2 ** 30 / (80 + fragments / 4));
}

function overBudget(limit: number): UtoolError {
  const message = `the chart needs more than the budget of ${limit} splits (max-splits)`;
  return new UtoolError(ErrorCode.limitExceeded, message, { remedy: { kind: "larger-budget" } });
}

/** Limits the splits that one task may make, and polls for cancellation meanwhile. */
export class Budget {
  readonly maxSplits: number;
  readonly #signal: Cancellation | undefined;
  #running = false;
  #limit = Infinity;
  #spent = 0;
  #untilPoll = 0;

  constructor(maxSplits: number, signal: Cancellation | undefined) {
    this.maxSplits = maxSplits;
    this.#signal = signal;
  }

  /** Runs a task under the limit. A task within a task draws on the outer one's account. */
  run<Result>(task: () => Result, maxSplits = Infinity): Result {
    if (this.#running) return task();
    this.#running = true;
    this.#limit = Math.min(maxSplits, this.maxSplits);
    this.#spent = 0;
    try {
      return task();
    } finally {
      this.#running = false;
      this.#limit = Infinity;
    }
  }

  /** Splits that are made outside `run` are soon dropped again, so there this only polls. */
  spend(splits = 1): void {
    this.#spent += splits;
    if (this.#spent > this.#limit) throw overBudget(this.#limit);
    this.poll(splits);
  }

  /** For what is kept outside a task: fails if that takes more room than the splits allowed. */
  check(splits: number): void {
    if (splits > this.maxSplits) throw overBudget(this.maxSplits);
    this.poll();
  }

  poll(work = 1): void {
    this.#untilPoll -= work;
    if (this.#untilPoll >= 0) return;
    this.#untilPoll = pollInterval;
    this.#signal?.throwIfAborted();
  }
}
