import { closeSync } from "node:fs";
import { fileError } from "@utool/input/node";
import type { Arguments } from "./arguments.js";
import { attempt } from "./file-errors.js";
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

/** Runs work that writes where `-o` and `-n` say. */
export async function withSink<Result>(
  args: Arguments,
  work: (sink: Sink) => Result | Promise<Result>,
): Promise<Result> {
  if (args.has("no-output")) return work(new Sink(undefined));
  const path = outputFile(args);
  const file = path === undefined ? undefined : openOutputFile(path, args.inputs);
  const sink = new Sink(file?.descriptor ?? 1, path);
  try {
    const result = await work(sink);
    sink.flush();
    if (file?.commit) attempt(`write ${path}`, file.commit);
    return result;
  } finally {
    if (file) closeSync(file.descriptor);
    else sink.finish();
  }
}
