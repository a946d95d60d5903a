import { randomInt } from "node:crypto";
import type { Writable } from "node:stream";
import { ErrorCode, UtoolError } from "@utool/core";
import { parsesAsText, type Parser } from "@utool/input/node";
import { usageError } from "@utool/operations/internal";
import type { Display } from "@utool/workbench";
import type { Job, Step } from "./job.js";
import { exceeded, type Limits } from "./limits.js";
import type { Pool } from "./pool/pool.js";
import type { ServerOptions } from "./options.js";
import { waitFor } from "./wait.js";

type Hooks = Pick<ServerOptions, "log" | "onDisplay">;

/** What both protocols need to answer a request. */
export class Service {
  readonly limits: Limits;
  readonly #pool: Pool;
  readonly #display: Display;
  readonly #hooks: Hooks;
  readonly #parser: Parser | undefined;
  #waitingSentences = 0;
  readonly #running = new Set<AbortController>();

  constructor(pool: Pool, display: Display, limits: Limits, hooks: Hooks, parser?: Parser) {
    this.#parser = parser;
    this.limits = limits;
    this.#pool = pool;
    this.#display = display;
    this.#hooks = hooks;
  }

  /** Does a client's work under a signal that aborts when it leaves, or when time is up for all. */
  async attend<Result>(
    client: Writable,
    work: (signal: AbortSignal) => Promise<Result>,
  ): Promise<Result> {
    const controller = new AbortController();
    const leave = (): void =>
      controller.abort(new UtoolError(ErrorCode.networkIo, "the client has left"));
    this.#running.add(controller);
    client.once("close", leave);
    if (client.destroyed) leave();
    try {
      return await work(controller.signal);
    } finally {
      client.off("close", leave);
      this.#running.delete(controller);
    }
  }

  abortAll(reason: UtoolError): void {
    for (const controller of this.#running) controller.abort(reason);
  }

  /** The job with the parses of its sentence as its input. */
  async parsed(job: Job, signal: AbortSignal): Promise<Job> {
    const { sentence, parses, input, inputCodec } = job;
    if (sentence === undefined) {
      if (parses === undefined) return job;
      throw usageError("parses needs a sentence");
    }
    if (input !== undefined || inputCodec !== undefined)
      throw usageError("a sentence takes the place of input and inputCodec");
    if (!this.#parser)
      throw usageError(
        "a sentence needs a parser: start the server with --grammar or UTOOL_GRAMMAR",
      );
    try {
      if (++this.#waitingSentences > this.limits.maxQueue + 1)
        throw exceeded(this.limits, "maxQueue");
      const items = await this.#parser.parse(sentence, parses, signal);
      return { ...job, input: parsesAsText(items), inputCodec: "mrs-simple" };
    } finally {
      this.#waitingSentences--;
    }
  }

  /** Writes the reply to a job no faster than the client reads it. `begin` is called first. */
  async reply(job: Job, client: Writable, signal: AbortSignal, begin?: () => void): Promise<void> {
    // A sample must stay the same if its reply moves to another worker.
    if (job.sample !== undefined) job = { ...job, seed: job.seed ?? BigInt(randomInt(2 ** 47)) };
    for await (const { bytes, sent } of this.#pool.run(job, signal)) {
      begin?.();
      begin = undefined;
      if (!client.write(bytes) && sent !== undefined)
        await waitFor(client, ["drain"], this.limits, signal);
    }
  }

  /** The only step of a job that is not streamed. */
  async result(job: Job, signal: AbortSignal): Promise<Step> {
    const steps = this.#pool.run(job, signal);
    const { value } = await steps.next();
    await steps.return();
    return value as Step;
  }

  /** Shows a job's input in the workbench, and returns the address of the page. */
  async display(job: Job, signal: AbortSignal): Promise<string> {
    const input = job.input === undefined ? undefined : (await this.result(job, signal)).shown;
    const address = await this.#display.show(input);
    this.#hooks.onDisplay?.(address);
    return address;
  }

  /** Logs a request that began at the time `start`. What a client sent cannot break the line. */
  log(request: string, start: number, error?: UtoolError): void {
    if (!this.#hooks.log) return;
    const time = Math.round(performance.now() - start);
    const outcome = error ? `error ${error.code}: ${error.message.slice(0, 500)}` : "ok";
    const line = `${new Date().toISOString()} ${request.slice(0, 200)} ${time} ms ${outcome}`;
    this.#hooks.log(line.replace(/\p{Cc}/gu, " "));
  }
}
