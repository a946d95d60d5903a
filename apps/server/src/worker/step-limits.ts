import { getHeapStatistics } from "node:v8";
import { ErrorCode, UtoolError, type Cancellation } from "@utool/core";
import { outOfMemory, type WorkerData } from "../job.js";
import { exceeded, mebibyte } from "../limits.js";

/** Milliseconds between two looks at the memory. */
const memoryInterval = 50;

/** Ends a step that is out of time or memory, or no longer wanted, when the solver polls it. */
export class StepLimits implements Cancellation {
  readonly #data: WorkerData;
  #deadline = Infinity;
  #nextLook = 0;

  constructor(data: WorkerData) {
    this.#data = data;
  }

  /** Starts a step that may take so many milliseconds. */
  allow(time: number): void {
    const now = performance.now();
    this.#deadline = now + time;
    this.#nextLook = now + memoryInterval;
  }

  throwIfAborted(): void {
    const { cancelled, limits } = this.#data;
    const now = performance.now();
    if (Atomics.load(cancelled, 0) === 1) throw new UtoolError(ErrorCode.networkIo, "cancelled");
    if (now > this.#deadline) throw exceeded(limits, "maxComputeTime");
    if (now < this.#nextLook) return;
    this.#nextLook = now + memoryInterval;
    // Charts are typed arrays, which the heap's own limit misses. Exiting frees them at once.
    if (getHeapStatistics().external_memory > limits.maxMemory * mebibyte)
      process.exit(outOfMemory);
  }
}
