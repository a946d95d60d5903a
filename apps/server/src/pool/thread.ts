import { Worker } from "node:worker_threads";
import { ErrorCode, UtoolError } from "@utool/core";
import {
  outOfMemory,
  type StepRequest,
  type Outcome,
  type Setup,
  type Step,
  type WorkerData,
} from "../job.js";
import { exceeded, type Limits } from "../limits.js";

/** Milliseconds for a worker to notice that it should stop, before it is terminated. */
const grace = 500;

/** A worker thread, which takes one step at a time and keeps at most one paused job. */
export class Thread {
  state: "starting" | "idle" | "busy" | "dead" = "starting";
  /** When it last turned idle or busy. */
  since = 0;
  /** The id of its paused job. */
  paused: number | undefined;
  /** Fails if the worker cannot start. */
  readonly started: Promise<unknown>;
  readonly #worker: Worker;
  readonly #limits: Limits;
  readonly #cancelled = new Int32Array(new SharedArrayBuffer(4));
  #pending: { resolve(step?: Step): void; reject(error: unknown): void } | undefined;

  constructor(file: string, setup: Setup, warmup: boolean, onDeath: () => void) {
    const { limits } = setup;
    const workerData: WorkerData = { ...setup, warmup, cancelled: this.#cancelled };
    const resourceLimits = { maxOldGenerationSizeMb: limits.maxMemory };
    const die = (code: unknown, why: string): void => {
      const isFull = code === outOfMemory || code === "ERR_WORKER_OUT_OF_MEMORY";
      const crash = new UtoolError(ErrorCode.internal, `the worker failed: ${why}`);
      void this.stop(isFull ? exceeded(limits, "maxMemory") : crash);
      onDeath();
    };
    this.#limits = limits;
    this.#worker = new Worker(file, { workerData, resourceLimits })
      .on("message", ({ step, failure }: Outcome) => {
        if (failure) this.#pending?.reject(new UtoolError(failure.code, failure.message));
        else this.#pending?.resolve(step);
      })
      .on("error", (error?: NodeJS.ErrnoException) => die(error?.code, String(error)))
      .on("exit", (code) => die(code, `it exited with code ${code}`));
    this.started = this.#outcome().then(() => this.enter("idle"));
  }

  enter(state: "idle" | "busy"): void {
    if (this.state === "dead") return;
    this.state = state;
    this.since = performance.now();
  }

  async step(order: StepRequest, signal: AbortSignal): Promise<Step> {
    signal.throwIfAborted();
    // Code that never polls, such as a plug-in's, can only be stopped with its thread.
    const stopAfter = (time: number, reason: () => unknown): NodeJS.Timeout =>
      setTimeout(() => void this.stop(reason()), time + grace);
    let timer = stopAfter(order.time, () => exceeded(this.#limits, "maxComputeTime"));
    const cancel = (): void => {
      Atomics.store(this.#cancelled, 0, 1);
      clearTimeout(timer);
      timer = stopAfter(0, () => signal.reason);
    };
    Atomics.store(this.#cancelled, 0, 0);
    signal.addEventListener("abort", cancel);
    this.#worker.postMessage(order);
    try {
      const step = (await this.#outcome()) as Step;
      if (step.sent !== undefined) this.paused = order.id;
      return step;
    } catch (error) {
      throw signal.aborted ? signal.reason : error;
    } finally {
      clearTimeout(timer);
      signal.removeEventListener("abort", cancel);
    }
  }

  /** Frees the memory of a job, if it is paused here. */
  forget(id: number): void {
    if (this.paused !== id) return;
    this.paused = undefined;
    this.#worker.postMessage(id);
  }

  /** Ends the thread. A step that is under way fails with the reason. */
  async stop(reason?: unknown): Promise<void> {
    this.state = "dead";
    this.paused = undefined;
    this.#pending?.reject(reason);
    await this.#worker.terminate();
  }

  #outcome(): Promise<Step | undefined> {
    return new Promise((resolve, reject) => (this.#pending = { resolve, reject }));
  }
}
