import { availableParallelism } from "node:os";
import { asUtoolError } from "@utool/operations";
import type { Job, Setup, Step } from "../job.js";
import { exceeded } from "../limits.js";
import { Thread } from "./thread.js";

/** Threads that are kept clear of long steps and paused jobs, for small requests. */
const spare = 2;
/** Milliseconds for which all threads may be taken before another is started. */
const shortStep = 50;
/** Milliseconds after which nobody waits for a step, and its thread no longer counts as a spare. */
const longStep = 400;
/** Milliseconds after which an unused thread that is not needed as a spare is ended. */
const retirement = 10_000;
/** Milliseconds between attempts, once a thread has failed to start. */
const backOff = 1000;

interface Waiter {
  readonly id: number;
  /** Where the job's last step ran. */
  readonly home: Thread | undefined;
  resolve(thread: Thread): void;
  reject(error: unknown): void;
}

/**
 * Runs jobs in worker threads, a step at a time. A job holds a thread only while it computes: one
 * that waits for its client is paused, and is taken up again elsewhere if its thread was needed.
 * The pool grows while threads are taken up with long work, and shrinks afterwards.
 */
export class Pool {
  readonly #file: string;
  readonly #setup: Setup;
  readonly #cores = availableParallelism();
  readonly #waiters = new Set<Waiter>();
  /** The threads that are busy with a step other than a job's first. */
  readonly #continuing = new Set<Thread>();
  #threads: Thread[] = [];
  #jobs = 0;
  #isOpen = false;
  #failedAt = -Infinity;
  #timer: NodeJS.Timeout | undefined;

  constructor(file: string, setup: Setup) {
    this.#file = file;
    this.#setup = setup;
  }

  /** Fails as the first threads do, such as for a bad plug-in. */
  async start(warmup: boolean): Promise<void> {
    const length = Math.min(spare, this.#setup.limits.maxWorkers);
    await Promise.all(Array.from({ length }, () => this.#spawn(warmup).started));
    this.#isOpen = true;
  }

  /** The steps of a job's reply. Each is computed only once it is asked for. */
  async *run(job: Job, signal: AbortSignal): AsyncGenerator<Step, void> {
    const { limits } = this.#setup;
    if (this.#waiters.size >= limits.maxQueue) throw exceeded(limits, "maxQueue");
    const id = ++this.#jobs;
    let time = 1000 * limits.maxComputeTime;
    let home: Thread | undefined;
    let step: Step | undefined;
    try {
      do {
        const thread = await this.#acquire(id, home, signal);
        if (thread !== home) home?.forget(id);
        home = thread;
        const order = { id, job: thread.paused === id ? undefined : job, sent: step?.sent, time };
        try {
          step = await thread.step(order, signal);
          time -= performance.now() - thread.since;
        } finally {
          thread.enter("idle");
          this.#continuing.delete(thread);
          this.#review();
        }
        yield step;
      } while (step.sent !== undefined);
    } finally {
      home?.forget(id);
    }
  }

  async close(): Promise<void> {
    this.#isOpen = false;
    clearTimeout(this.#timer);
    await Promise.all(this.#threads.map((thread) => thread.stop()));
  }

  #acquire(id: number, home: Thread | undefined, signal: AbortSignal): Promise<Thread> {
    signal.throwIfAborted();
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        this.#waiters.delete(waiter);
        signal.removeEventListener("abort", abort);
      };
      const abort = (): void => waiter.reject(signal.reason);
      const waiter: Waiter = {
        id,
        home,
        resolve: (thread) => (leave(), resolve(thread)),
        reject: (error) => (leave(), reject(asUtoolError(error))),
      };
      signal.addEventListener("abort", abort);
      this.#waiters.add(waiter);
      this.#review();
    });
  }

  /** Hands idle threads to waiting jobs, and fits the number of threads to the load. */
  #review(): void {
    if (!this.#isOpen) return;
    const now = performance.now();
    this.#threads = this.#threads.filter(({ state }) => state !== "dead");
    // Long replies take turns on the cores. More at once would only crowd out new requests.
    let turns = this.#cores;
    for (const { since } of this.#continuing) if (now - since < longStep) turns--;
    for (const waiter of this.#waiters) {
      if (waiter.home && turns <= 0) continue;
      const idle = this.#threads.filter(({ state }) => state === "idle");
      if (idle.length === 0) break;
      const thread = choose(idle, waiter, now);
      if (!thread) continue;
      thread.enter("busy");
      waiter.resolve(thread);
      if (!waiter.home) continue;
      this.#continuing.add(thread);
      turns--;
    }
    this.#resize(now);

    // Steps turn long, and threads unused, without any event.
    const isSettled =
      this.#threads.length === Math.min(spare, this.#setup.limits.maxWorkers) &&
      this.#threads.every(({ state }) => state === "idle");
    if (isSettled) return;
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.#review();
    }, shortStep);
  }

  #resize(now: number): void {
    const clearFor = (time: number): Thread[] =>
      this.#threads.filter(
        ({ state, since, paused }) =>
          paused === undefined && !(state === "busy" && now - since > time),
      );
    const clear = clearFor(longStep);
    const wanted = Math.max(spare, Math.min(this.#cores, this.#waiters.size));
    const last = clear.at(-1);
    if (clear.length < wanted || clearFor(shortStep).length === 0) {
      const hasRoom = this.#threads.length < this.#setup.limits.maxWorkers;
      if (hasRoom && now - this.#failedAt > backOff) this.#spawn(false);
    } else if (clear.length > wanted && last?.state === "idle" && now - last.since > retirement) {
      void last.stop();
    }
  }

  #spawn(warmup: boolean): Thread {
    const thread = new Thread(this.#file, this.#setup, warmup, () => this.#review());
    this.#threads.push(thread);
    thread.started.then(
      () => this.#review(),
      (error: unknown) => {
        this.#failedAt = performance.now();
        void thread.stop();
        if (this.#threads.some(({ state }) => state === "idle" || state === "busy")) return;
        for (const waiter of this.#waiters) waiter.reject(error);
      },
    );
    return thread;
  }
}

/** The best of the idle threads for a job, or none if it should wait for its own. */
function choose(idle: readonly Thread[], { id, home }: Waiter, now: number): Thread | undefined {
  if (home?.paused === id) {
    if (home.state === "idle") return home;
    if (now - home.since < longStep) return undefined;
  }
  // The oldest thread has the warmest code, and the longest pause is the least likely to end.
  return (
    idle.find(({ paused }) => paused === undefined) ??
    idle.reduce((best, thread) => (thread.since < best.since ? thread : best))
  );
}
