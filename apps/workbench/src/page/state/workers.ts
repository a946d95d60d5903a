import { computed, signal } from "@preact/signals";
import type { Outcome, Progress } from "../messages.js";
import type { Methods } from "../worker/main.js";
// Inlined, so that a cancelled worker can be replaced when the server is gone.
import UtoolWorker from "../worker/main.js?worker&inline";

/** What a worker's method takes. */
export type Args<Name extends keyof Methods> = Parameters<Methods[Name]>;

/** What a worker's method gives. */
export type Result<Name extends keyof Methods> = Awaited<ReturnType<Methods[Name]>>;

interface QueuedCall {
  readonly call: readonly [keyof Methods, ...unknown[]];
  readonly onProgress?: (progress: Progress) => void;
  readonly settle: (outcome: Outcome<never>) => void;
}

/** Milliseconds that unwanted work gets to finish, which saves what its worker remembers. */
const patience = 250;
const cancelled = { problem: { message: "cancelled", cancelled: true } };

/** A worker with a queue. The only way to stop its work is to replace it. */
export class WorkerQueue {
  /** The call that is running, and how far it has got. */
  readonly activity = signal<{ method: keyof Methods; steps?: number } | undefined>(undefined);
  #worker: Worker | undefined;
  /** The first is running. */
  #jobs: QueuedCall[] = [];

  run<Name extends keyof Methods>(
    method: Name,
    args: Args<Name>,
    abort?: AbortSignal,
    onProgress?: QueuedCall["onProgress"],
  ): Promise<Outcome<Result<Name>>> {
    return new Promise((settle) => {
      const job: QueuedCall = { call: [method, ...args], settle, onProgress };
      abort?.addEventListener("abort", () => this.#drop(job));
      if (this.#jobs.push(job) === 1) this.#start();
    });
  }

  cancel(): void {
    for (const { settle } of this.#jobs.splice(1)) settle(cancelled);
    if (this.#jobs.length > 0) this.#kill(cancelled);
  }

  #drop(job: QueuedCall): void {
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
    this.activity.value = job && { method: job.call[0] };
    if (!job) return;
    this.#worker ??= new UtoolWorker();
    this.#worker.onmessage = ({ data }: MessageEvent<Outcome<never> | { progress: Progress }>) => {
      if (!("progress" in data)) return this.#finish(data);
      this.activity.value = { method: job.call[0], steps: data.progress.steps };
      job.onProgress?.(data.progress);
    };
    this.#worker.onerror = ({ message }) =>
      this.#kill({ problem: { message: `the worker failed: ${message}` } });
    this.#worker.postMessage(job.call);
  }
}

/** Reads and draws, so that the graph never waits for its readings. */
export const reader = new WorkerQueue();
/** Counts, filters and writes readings. */
export const solver = new WorkerQueue();
/** Tries out a choice, which need not wait for a slow filter. */
export const scout = new WorkerQueue();
/** Compares the pairs of words, which may take longer than all the rest. */
export const surveyor = new WorkerQueue();
/** Fills in the table of items. */
export const tabulator = new WorkerQueue();

const lanes = [reader, solver, scout, surveyor, tabulator];

/** Of the work that is going on, that which the user is most likely waiting for. */
export const activity = computed(() => lanes.map((lane) => lane.activity.value).find(Boolean));
export const isWorking = computed(() => activity.value !== undefined);

export function cancelWork(): void {
  for (const lane of lanes) lane.cancel();
}
