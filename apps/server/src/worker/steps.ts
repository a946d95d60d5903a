import type { Readings } from "@utool/core";
import { readingLines, type LineFormat, type Output } from "@utool/operations";
import type { Job, Step } from "../job.js";
import { toLatin1 } from "../socket/markup.js";
import type { Context } from "./task.js";

/** A reply with a line for each reading. */
export interface Listing {
  readonly readings: Readings;
  readonly output: Output;
  readonly format: LineFormat;
  /** It is asked for once the first step's lines are known, and has the time that they took. */
  head(time: number): string;
  readonly tail: string;
}

/** A whole text, or a listing. */
export type Reply = string | Listing;

/** A step ends after so many bytes or milliseconds, to give other jobs their turn. */
const stepBytes = 256 * 1024;
const stepTime = 100;
const newline = 0x0a;

function countLines(bytes: Buffer): number {
  let count = 0;
  for (let at = bytes.indexOf(newline); at >= 0; at = bytes.indexOf(newline, at + 1)) count++;
  return count;
}

/** The parts in the job's encoding, in memory of their own that can be handed to another thread. */
function pack({ format }: Job, ...parts: (string | Buffer)[]): Uint8Array<ArrayBuffer> {
  const buffers = parts.map((part) => {
    if (format === "xml-latin1") return toLatin1(part.toString());
    return typeof part === "string" ? Buffer.from(part) : part;
  });
  const bytes = new Uint8Array(buffers.reduce((sum, { length }) => sum + length, 0));
  buffers.reduce((at, buffer) => (bytes.set(buffer, at), at + buffer.length), 0);
  return bytes;
}

/**
 * Cuts a reply into steps. Each ends with a line, so that a listing can be taken up after `sent`
 * readings, and so that an error can follow it.
 */
export function* stepsOf(
  { signal }: Context,
  job: Job,
  reply: Reply,
  sent?: number,
): Generator<Step, void> {
  if (typeof reply === "string") {
    yield { bytes: pack(job, reply) };
    return;
  }

  let start = performance.now();
  const head = (): string => (sent === undefined ? reply.head(performance.now() - start) : "");
  let pieces: Buffer[] = [];
  let size = 0;
  let deadline: number | undefined;
  for (const piece of readingLines(reply.readings, reply.output, reply.format, job, sent)) {
    signal.throwIfAborted();
    const copy = typeof piece === "string" ? Buffer.from(piece) : Buffer.copyBytesFrom(piece);
    size += copy.length;
    // Taking a listing up again may be slow, and is then repaid by a step that is longer still.
    deadline ??= performance.now() + Math.max(stepTime, performance.now() - start);
    const isDue = size >= stepBytes || performance.now() > deadline;
    const end = isDue ? copy.lastIndexOf(newline) + 1 : 0;
    if (end === 0) {
      pieces.push(copy);
      continue;
    }
    const lines = Buffer.concat([...pieces, copy.subarray(0, end)]);
    const bytes = pack(job, head(), lines);
    sent = (sent ?? 0) + countLines(lines);
    yield { bytes, sent };
    pieces = [copy.subarray(end)];
    size = copy.length - end;
    start = performance.now();
    deadline = undefined;
  }
  yield { bytes: pack(job, head(), Buffer.concat(pieces), reply.tail) };
}
