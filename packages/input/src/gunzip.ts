import { ErrorCode, UtoolError } from "@utool/core";
import { Inflate, Z_FINISH, Z_SYNC_FLUSH, type ZStream } from "pako";

/** Takes the next piece of packed data, and gives what it unpacks to. */
export type Unpack = (packed: Uint8Array, isLast: boolean) => Generator<Uint8Array>;

export function gunzip(): Unpack {
  const pieces: Uint8Array[] = [];
  let member: Inflate | undefined;
  let stream: ZStream | undefined;
  return function* (packed, isLast) {
    // Files may be joined end to end, and padded with zeros.
    if (!member || (member.ended && packed.some((byte) => byte !== 0))) {
      member = new Inflate();
      member.onStart = (started) => void (stream = started);
      member.onData = (piece) => void pieces.push(piece);
    }
    const isSound = member.push(packed, isLast ? Z_FINISH : Z_SYNC_FLUSH);
    yield* pieces.splice(0);
    if (isSound) return;
    // At a fault, pako keeps back what it has unpacked in the same step.
    if (stream) yield stream.output.subarray(0, stream.next_out);
    const message = `the gzipped data is damaged or cut short (${member.msg})`;
    throw new UtoolError(ErrorCode.fileIo, message);
  };
}
