import { ErrorCode, UtoolError } from "@utool/core";
import { concat } from "./encoding.js";

/** Gzip packs a thousandfold at most, so this bounds what one step unpacks to. */
const step = 4096;

/** Passes bytes on, unpacking them if they start as gzip does, whatever the file is called. */
export async function* unpacked(
  bytes: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  let start: Uint8Array | undefined = new Uint8Array();
  let unpack: Awaited<ReturnType<typeof gunzip>> | undefined;
  for await (let piece of bytes) {
    if (start) {
      piece = start = start.length === 0 ? piece : concat([start, piece]);
      if (piece.length < 2) continue;
      if (piece[0] === 0x1f && piece[1] === 0x8b) unpack = await gunzip();
      start = undefined;
    }
    if (!unpack) yield piece;
    else
      for (let at = 0; at < piece.length; at += step)
        yield* unpack(piece.subarray(at, at + step), false);
  }
  if (start) yield start;
  if (unpack) yield* unpack(new Uint8Array(), true);
}

async function gunzip(): Promise<(packed: Uint8Array, isLast: boolean) => Generator<Uint8Array>> {
  const { Gunzip } = await import("fflate");
  const pieces: Uint8Array[] = [];
  const stream = new Gunzip((piece) => pieces.push(piece));
  return function* (packed, isLast) {
    try {
      stream.push(packed, isLast);
    } catch (cause) {
      yield* pieces;
      const message = `the gzipped data is damaged or cut short (${(cause as Error).message})`;
      throw new UtoolError(ErrorCode.fileIo, message, { cause });
    }
    yield* pieces.splice(0);
  };
}
