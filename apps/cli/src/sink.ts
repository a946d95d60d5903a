import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileError } from "@utool/input/node";
import type { Arguments } from "./arguments.js";
import { isTerminal, writeAll } from "./terminal.js";

const newline = 0x0a;
const bufferLength = 32 * 1024;

/** Whoever read our output has had enough. */
export const isClosedPipe = (error: unknown): boolean =>
  (error as NodeJS.ErrnoException | undefined)?.code === "EPIPE";

/** Buffered output, to standard output or a file. Without a file it discards everything. */
export class Sink {
  readonly #file: number | undefined;
  readonly #name: string;
  #text = "";
  #lastByte = newline;

  constructor(file: number | undefined, name = "standard output") {
    this.#file = file;
    this.#name = name;
  }

  write(piece: string | Uint8Array): void {
    if (typeof piece === "string") this.#text += piece;
    if (typeof piece !== "string" || this.#text.length >= bufferLength) this.flush();
    if (typeof piece !== "string") this.#send(piece);
  }

  flush(): void {
    const text = this.#text;
    this.#text = "";
    if (text !== "") this.#send(Buffer.from(text));
  }

  /** Some layouts lack a final line end, which would leave a terminal's prompt in mid-line. */
  finish(): void {
    this.flush();
    if (this.#file === 1 && this.#lastByte !== newline && isTerminal("stdout"))
      this.#send(Uint8Array.of(newline));
  }

  #send(bytes: Uint8Array): void {
    this.#lastByte = bytes[bytes.length - 1];
    try {
      if (this.#file !== undefined) writeAll(this.#file, bytes);
    } catch (error) {
      throw isClosedPipe(error) ? error : fileError(`write ${this.#name}`, error);
    }
  }
}

export function print(text: string): void {
  new Sink(1).write(Buffer.from(text));
}

/** The file that `-o` names. `-` is standard output. */
export const outputFile = (args: Arguments): string | undefined =>
  args.text("output") === "-" ? undefined : args.text("output");

type Work<Result> = (sink: Sink) => Result | Promise<Result>;

/** Runs work that writes where `-o` and `-n` say. */
export async function withSink<Result>(args: Arguments, work: Work<Result>): Promise<Result> {
  const path = outputFile(args);
  if (args.has("no-output")) return work(new Sink(undefined));
  if (path !== undefined) return intoFile(path, work);
  const sink = new Sink(1);
  try {
    return await work(sink);
  } finally {
    sink.finish();
  }
}

/** Writes beside the file and renames at the end, so that a failure leaves it as it was. */
async function intoFile<Result>(path: string, work: Work<Result>): Promise<Result> {
  const attempt = <Value>(step: () => Value): Value => {
    try {
      return step();
    } catch (cause) {
      throw fileError(`write ${path}`, cause);
    }
  };
  const existing = attempt(() => statSync(path, { throwIfNoEntry: false }));
  const isReplaceable = existing?.isFile() ?? true;
  const target = existing?.isFile()
    ? attempt(() => (accessSync(path, constants.W_OK), realpathSync(path)))
    : path;
  const draft = isReplaceable
    ? join(dirname(target), `.${basename(target).slice(0, 60)}.${process.pid}.part`)
    : undefined;
  const file = attempt(() => (draft ? openSync(draft, "wx") : openSync(path, "w")));
  try {
    if (draft && existing) attempt(() => fchmodSync(file, existing.mode));
    const sink = new Sink(file, path);
    const result = await work(sink);
    sink.flush();
    if (draft) attempt(() => renameSync(draft, target));
    return result;
  } finally {
    closeSync(file);
    if (draft) rmSync(draft, { force: true });
  }
}
