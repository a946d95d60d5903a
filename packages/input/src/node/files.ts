import { closeSync, createReadStream, fstatSync, openSync, readSync, statSync } from "node:fs";
import type { Stats } from "node:fs";
import { ErrorCode, UtoolError } from "@utool/core";

const pieceLength = 64 * 1024;
const piecesInTurn = 8;

/**
 * Error 128 for a failed system call, in words.
 * @internal
 */
export function fileError(action: string, cause: unknown): UtoolError {
  const { message } = cause as Error;
  const reason = /^[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
  return new UtoolError(ErrorCode.fileIo, `cannot ${action}: ${reason}`, { cause });
}

/** Undefined if the path cannot be reached. Reading it will tell what is wrong. */
export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/**
 * The bytes of a file, or of standard input for `-`.
 * @internal
 */
export async function* fileBytes(path: string): AsyncGenerator<Uint8Array, void> {
  let file: number | undefined;
  try {
    if (path === "-") return yield* process.stdin as AsyncIterable<Buffer, void>;
    file = openSync(path, "r");
    // A named pipe may keep us waiting. Plain files skip the start-up cost of streams.
    if (!fstatSync(file).isFile()) {
      const stream = createReadStream(path, { fd: file, autoClose: false });
      return yield* stream as AsyncIterable<Buffer, void>;
    }
    for (let pieces = 1; ; pieces++) {
      // Timers and messages must get their turn during a long file.
      if (pieces % piecesInTurn === 0) await new Promise(setImmediate);
      const piece = Buffer.allocUnsafeSlow(pieceLength);
      const length = readSync(file, piece);
      if (length === 0) return;
      yield piece.subarray(0, length);
    }
  } catch (cause) {
    throw fileError("read it", cause);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
