import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { ErrorCode, UtoolError } from "@utool/core";
import { Piscina } from "piscina";
import { home } from "../installation.js";
import { Journal } from "./journal.js";
import { resultOf, type Job, type Line, type Result, type Setup, type Task } from "./protocol.js";

/** Milliseconds between two looks at the journal of a group that is under way. */
const lookInterval = 50;
/** Milliseconds in which the workers have started. */
const startUp = 1500;

function failureOf(thrown: unknown): UtoolError {
  const { code, message } = thrown as NodeJS.ErrnoException;
  return code === "ERR_WORKER_OUT_OF_MEMORY"
    ? new UtoolError(ErrorCode.limitExceeded, "the item exceeds the memory limit of a worker")
    : new UtoolError(ErrorCode.internal, `the worker failed: ${message}`);
}

/** Worker threads that turn groups of jobs into results, whatever happens to one of them. */
export class Pool {
  readonly #piscina: Piscina<Task, Line | undefined>;
  readonly #spareJournals: Journal[] = [];
  /** The workers that an item has cost. */
  #deaths = 0;

  constructor(threads: number, setup: Setup) {
    // V8 would otherwise let garbage pile up for minutes, and memory would seem to follow the corpus.
    // It waits, since a worker that starts after any change of flags must compile Node's own code.
    setTimeout(() => setFlagsFromString("--heap-growing-percent=25"), startUp).unref();
    this.#piscina = new Piscina({
      filename: join(home, "batch-worker.cjs"),
      name: "run",
      minThreads: 1,
      maxThreads: threads,
      idleTimeout: 60_000,
      // With a group waiting in its own queue, a worker need not wait for the main thread.
      concurrentTasksPerWorker: 2,
      recordTiming: false,
      workerData: setup,
    });
    // A worker's death also fails its tasks, which is where it is handled.
    this.#piscina.on("error", () => undefined);
  }

  /** Hands on the results in order, as they are done. It fails only if no worker can start. */
  async run(jobs: readonly Job[], deliver: (result: Result) => void): Promise<void> {
    while (jobs.length > 0) jobs = jobs.slice(await this.#attempt(jobs, deliver));
  }

  close(): Promise<void> {
    return this.#piscina.destroy();
  }

  /** Gives the jobs to one worker, and returns how many of them are settled. */
  async #attempt(jobs: readonly Job[], deliver: (result: Result) => void): Promise<number> {
    const journal = this.#spareJournals.pop() ?? new Journal();
    let delivered = 0;
    const collect = (): void => {
      const { done } = journal;
      if (done > delivered) deliver(journal.read(delivered, done));
      delivered = done;
    };
    journal.clear();
    const deaths = this.#deaths;
    const timer = setInterval(collect, lookInterval);
    let last: Line | undefined;
    try {
      last = await this.#piscina.run({ jobs, memory: journal.memory });
      collect();
      this.#spareJournals.push(journal);
    } catch (thrown) {
      const { code, message } = failureOf(thrown);
      collect();
      if (journal.begun > delivered) {
        const { source, id, result, item } = jobs[delivered];
        last = { source, id, result, sentence: item.sentence, error: { code, message } };
        this.#deaths++;
      } else if (delivered === 0) {
        // Jobs that only waited behind the item at fault get another worker.
        await setImmediate();
        if (this.#deaths === deaths) throw new UtoolError(code, message);
      }
    } finally {
      clearInterval(timer);
    }
    if (last) deliver(resultOf(last));
    return delivered + (last ? 1 : 0);
  }
}
