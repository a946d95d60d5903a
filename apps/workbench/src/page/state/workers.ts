import { computed, signal } from "@preact/signals";
import type { Outcome } from "../messages.js";
import type { Methods } from "../worker/main.js";
// Inlined, so that a cancelled worker can be replaced when the server is gone.
import UtoolWorker from "../worker/main.js?worker&inline";

/** What a worker's method takes. */
export type Args<Name extends keyof Methods> = Parameters<Methods[Name]>;

/** What a worker's method gives. */
export type Result<Name extends keyof Methods> = Awaited<ReturnType<Methods[Name]>>;

interface Job {
  readonly call: readonly unknown[];
  readonly settle: (outcome: Outcome<never>) => void;
}

/** Milliseconds that unwanted work gets to finish, which saves what its worker remembers. */
const patience = 250;
const cancelled = { problem: { message: "cancelled", cancelled: true } };

/** A worker with a queue. The only way to stop its work is to replace it. */
export class Lane {
  readonly isBusy = signal(false);
  #worker: Worker | undefined;
  /** The first is running. */
  #jobs: Job[] = [];

  run<Name extends keyof Methods>(
    method: Name,
    args: Args<Name>,
    abort?: AbortSignal,
  ): Promise<Outcome<Result<Name>>> {
    return new Promise((settle) => {
      const job = { call: [method, ...args], settle };
      abort?.addEventListener("abort", () => this.#drop(job));
      if (this.#jobs.push(job) === 1) this.#start();
    });
  }

  cancel(): void {
    for (const { settle } of this.#jobs.splice(1)) settle(cancelled);
    if (this.#jobs.length > 0) this.#kill(cancelled);
  }

  #drop(job: Job): void {
    job.settle(cancelled);
    if (job !== this.#jobs[0]) this.#jobs = this.#jobs.filter((other) => other !== job);
    else setTimeout(() => job === this.#jobs[0] && this.#kill(cancelled), patience);
  }

  #kill(outcome: Outcome<never>): void {
    if (this.#worker) this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#finish(outcome);
  }

  #finish(outcome: Outcome<never>): void {
    this.#jobs.shift()?.settle(outcome);
    this.#start();
  }

  #start(): void {
    const job = this.#jobs.at(0);
    this.isBusy.value = job !== undefined;
    if (!job) return;
    this.#worker ??= new UtoolWorker();
    this.#worker.onmessage = ({ data }: MessageEvent<Outcome<never>>) => this.#finish(data);
    this.#worker.onerror = ({ message }) =>
      this.#kill({ problem: { message: `the worker failed: ${message}` } });
    this.#worker.postMessage(job.call);
  }
}

/** Reads and draws, so that the graph never waits for its readings. */
export const reader = new Lane();
/** Counts, filters and writes readings. */
export const solver = new Lane();
/** Tries out a choice, which need not wait for a slow filter. */
export const scout = new Lane();

const lanes = [reader, solver, scout];

export const isWorking = computed(() => lanes.some((lane) => lane.isBusy.value));

export function cancelWork(): void {
  for (const lane of lanes) lane.cancel();
}
