import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { ErrorCode } from "@utool/core";
import { Piscina } from "piscina";
import { home } from "../installation.js";
import { summarise, type Job, type Result, type Setup } from "./protocol.js";

/** Worker threads that turn groups of jobs into results, whatever happens to one of them. */
export class Pool {
  readonly #piscina: Piscina<readonly Job[], Result>;

  constructor(threads: number, setup: Setup) {
    // V8 would otherwise let garbage pile up for minutes, and memory would seem to follow the corpus.
    setFlagsFromString("--heap-growing-percent=25");
    this.#piscina = new Piscina({
      filename: join(home, "batch-worker.cjs"),
      name: "run",
      minThreads: 1,
      maxThreads: threads,
      idleTimeout: 60_000,
      // With a group waiting in its own queue, a worker need not wait for the main thread.
      concurrentTasksPerWorker: 2,
      workerData: setup,
    });
    // A worker's death also fails its tasks, which is where it is handled.
    this.#piscina.on("error", () => undefined);
  }

  /** Undefined if the worker died. */
  attempt(jobs: readonly Job[]): Promise<Result | undefined> {
    return this.#piscina.run(jobs).catch(() => undefined);
  }

  /** Runs one job, which must have the pool to itself to be blamed for a death. */
  async isolate(job: Job): Promise<Result> {
    try {
      return await this.#piscina.run([job]);
    } catch (thrown) {
      const { code, message } = thrown as NodeJS.ErrnoException;
      const error =
        code === "ERR_WORKER_OUT_OF_MEMORY"
          ? {
              code: ErrorCode.limitExceeded,
              message: "the item exceeds the memory limit of a worker",
            }
          : { code: ErrorCode.internal, message: `the worker failed: ${message}` };
      return summarise([{ source: job.source, id: job.id, sentence: job.item.sentence, error }]);
    }
  }

  close(): Promise<void> {
    return this.#piscina.destroy();
  }
}
