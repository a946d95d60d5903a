import type { Pool } from "./pool.js";
import type { Job, Result } from "./protocol.js";

/** A group is sent once it holds this much text, or when the input pauses. */
const groupLength = 96 * 1024;
const pauseMilliseconds = 10;

/** Sends jobs to the pool in groups, and hands on their results in input order. */
export class Pipeline {
  readonly #pool: Pool;
  readonly #deliver: (result: Result) => void;
  readonly #groupSize: number;
  readonly #depth: number;
  #group: Job[] = [];
  #length = 0;
  #timer: NodeJS.Timeout | undefined;
  readonly #running = new Set<Promise<unknown>>();
  /** One for each group that is not yet delivered; each waits for the one before. */
  readonly #deliveries: Promise<void>[] = [];
  /** While set, no group starts, so that the jobs of a dead worker can run alone. */
  #isolating: Promise<unknown> | undefined;
  /** Rejects as soon as a delivery fails, even while the input is waited for. */
  readonly failure: Promise<never>;
  #fail: (error: unknown) => void = () => undefined;

  /** At most `depth` groups of `groupSize` jobs are under way, which bounds the memory. */
  constructor(pool: Pool, groupSize: number, depth: number, deliver: (result: Result) => void) {
    this.#pool = pool;
    this.#groupSize = groupSize;
    this.#depth = depth;
    this.#deliver = deliver;
    this.failure = new Promise((_, reject) => (this.#fail = reject));
  }

  /** Returns a promise if the caller must wait before it adds more. */
  add(job: Job): Promise<void> | undefined {
    this.#group.push(job);
    this.#length += job.item.text.length;
    if (this.#length >= groupLength || this.#group.length >= this.#groupSize) this.#send();
    else this.#timer ??= setTimeout(() => this.#send(), pauseMilliseconds);
    return this.#deliveries.length >= this.#depth ? this.#deliveries[0] : undefined;
  }

  async end(): Promise<void> {
    if (this.#group.length > 0) this.#send();
    await this.#deliveries.at(-1);
  }

  #send(): void {
    const jobs = this.#group;
    clearTimeout(this.#timer);
    [this.#group, this.#length, this.#timer] = [[], 0, undefined];
    const attempt = this.#attempt(jobs);
    const delivery = Promise.all([attempt, this.#deliveries.at(-1)]).then(async ([result]) => {
      if (result) this.#deliver(result);
      else await (this.#isolating = this.#isolate(jobs));
      void this.#deliveries.shift();
    });
    delivery.catch(this.#fail);
    this.#deliveries.push(delivery);
  }

  async #attempt(jobs: readonly Job[]): Promise<Result | undefined> {
    while (this.#isolating) await this.#isolating;
    const running = this.#pool.attempt(jobs);
    this.#running.add(running);
    return running.finally(() => this.#running.delete(running));
  }

  async #isolate(jobs: readonly Job[]): Promise<void> {
    await Promise.all(this.#running);
    for (const job of jobs) this.#deliver(await this.#pool.isolate(job));
    this.#isolating = undefined;
  }
}
