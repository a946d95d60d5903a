import { ErrorCode, UtoolError } from "@utool/core";
import { Gunzip } from "fflate";

/** Takes the next piece of packed data, and gives what it unpacks to. */
export type Unpack = (packed: Uint8Array, isLast: boolean) => Generator<Uint8Array>;

export function gunzip(): Unpack {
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
