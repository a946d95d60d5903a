import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { ErrorCode, UtoolError } from "@utool/core";
import { limitError } from "@utool/core/internal";
import { Piscina } from "piscina";
import { home } from "../installation.js";
import type { Skipped } from "../skipped.js";
import { Journal } from "./journal.js";
import type { Part, Result, Setup, Task } from "./protocol.js";

/** Milliseconds between two looks at the journal of a group that is under way. */
const lookInterval = 50;

function failureOf(thrown: unknown): UtoolError {
  const { code, message } = thrown as NodeJS.ErrnoException;
  return code === "ERR_WORKER_OUT_OF_MEMORY"
    ? limitError("the item exceeds the memory limit of a worker")
    : new UtoolError(ErrorCode.internal, `the worker failed: ${message}`);
}

/** Where the results of a group go. */
export interface Outlet {
  deliver(result: Result): void;
  /** False while results should stay with the worker, which stops once its journal is full. */
  hasRoom(): boolean;
}

/** Worker threads that turn parts of the input into results, whatever happens to one of them. */
export class BatchWorkers {
  readonly #piscina: Piscina<Task, boolean[]>;
  readonly #skipped: Skipped;
  readonly #spareMemory: SharedArrayBuffer[] = [];
  /** The workers that an item has cost. */
  #deaths = 0;

  /** `areReading` says whether they will get whole sources. */
  constructor(threads: number, setup: Setup, skipped: Skipped, areReading: boolean) {
    this.#skipped = skipped;
    this.#piscina = new Piscina({
      filename: join(home, "batch-worker.cjs"),
      name: "run",
      minThreads: 1,
      maxThreads: threads,
      idleTimeout: 60_000,
      // With a group in its own queue, a worker need not wait for the main thread. But a whole
      // source should not wait there while another worker is free.
      concurrentTasksPerWorker: areReading ? 1 : 2,
      recordTiming: false,
      workerData: setup,
    });
    // A worker's death also fails its tasks, which is where it is handled.
    this.#piscina.on("error", () => undefined);
  }

  /** Hands on the results in order, as they are done. It fails only if no worker can start. */
  async run(parts: readonly Part[], outlet: Outlet): Promise<void> {
    let done = 0;
    for (let error: Task["error"]; ;) {
      const journal = new Journal(this.#spareMemory.pop());
      const collect = (): void => {
        const result = journal.take();
        done += result.items;
        if (result.items + result.unsolvable + result.failed > 0) outlet.deliver(result);
      };
      const [before, deaths] = [done, this.#deaths];
      // After a death, an earlier group may be waiting for this one's worker.
      const timer = setInterval(
        () => (outlet.hasRoom() || deaths < this.#deaths) && collect(),
        lookInterval,
      );
      try {
        const skipped = await this.#piscina.run({ parts, memory: journal.memory, done, error });
        collect();
        for (const isParsed of skipped) this.#skipped.add({ isParsed });
        journal.takeBegun();
        return void this.#spareMemory.push(journal.memory);
      } catch (thrown) {
        const { code, message } = failureOf(thrown);
        collect();
        if (journal.takeBegun() > done - before) {
          // Reporting the error itself has failed, and would again.
          if (error && done === before) throw new UtoolError(code, message);
          error = { code, message };
          this.#deaths++;
        } else if (done > before) error = undefined;
        else {
          // A group that only waited behind the item at fault gets another worker.
          await setImmediate();
          if (this.#deaths === deaths) throw new UtoolError(code, message);
        }
      } finally {
        clearInterval(timer);
      }
    }
  }

  close(): Promise<void> {
    return this.#piscina.destroy();
  }
}
