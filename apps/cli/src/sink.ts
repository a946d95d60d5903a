import { readFileSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileError } from "@utool/input/node";
import { usageError } from "@utool/operations/internal";
import type { Arguments } from "./arguments.js";
import { openOutputFile } from "./output-file.js";
import { isTerminal, writeAll } from "./terminal.js";

const newline = 0x0a;
const bufferLength = 32 * 1024;

/** Whoever read our output has had enough. On Windows, Node 20 calls that EOF. */
export const isClosedPipe = (error: unknown): boolean =>
  ["EPIPE", "EOF"].includes((error as NodeJS.ErrnoException | undefined)?.code ?? "");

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
  if (path !== undefined) return intoFile(args, path, work);
  const sink = new Sink(1);
  try {
    return await work(sink);
  } finally {
    sink.finish();
  }
}

function identity(path: string): string | undefined {
  try {
    // The numbers of files on Windows are too large for a double.
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

function isTableOfProfile(path: string): boolean {
  const table = basename(path, ".gz");
  try {
    const lines = readFileSync(join(dirname(path), "relations"), "utf8").split(/[\r\n]/);
    return table === "relations" || lines.some((line) => line.trim() === `${table}:`);
  } catch {
    return false;
  }
}

async function intoFile<Result>(
  args: Arguments,
  path: string,
  work: Work<Result>,
): Promise<Result> {
  const target = identity(path);
  if (target !== undefined && args.inputs.some((input) => identity(input) === target)) {
    throw usageError(`${path} is the input; the output needs a file of its own`);
  }
  if (isTableOfProfile(path))
    throw usageError(`${path} is a table of a profile; the output needs a file of its own`);
  const file = openOutputFile(path);
  try {
    const sink = new Sink(file.descriptor, path);
    const result = await work(sink);
    sink.flush();
    file.commit();
    return result;
  } finally {
    file.close();
  }
}
