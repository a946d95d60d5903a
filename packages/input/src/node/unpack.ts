import { createReadStream, statSync } from "node:fs";
import { isGzip, unpacked } from "../gzip.js";
import { fileBytes } from "./files.js";

/** Each piece is a trip to another thread and back. */
const chunkSize = 512 * 1024;

/** Node's zlib is several times as fast as the portable code, and works beside this thread. */
async function* unpackNatively(path: string): AsyncGenerator<Uint8Array, void> {
  const { createGunzip } = await import("node:zlib");
  const gunzip = createGunzip({ chunkSize });
  const file = createReadStream(path, { highWaterMark: chunkSize / 2 }).on("error", (error) =>
    gunzip.destroy(error),
  );
  let given = 0;
  try {
    for await (const piece of file.pipe(gunzip) as AsyncIterable<Buffer>) {
      given += piece.length;
      yield piece;
    }
    if (gunzip.bytesWritten === statSync(path).size) return;
  } catch {
    // At a fault, zlib drops the sound data just before it. The portable code gives that too.
  } finally {
    file.destroy();
  }
  for await (const piece of unpacked(fileBytes(path))) {
    if (piece.length > given) yield piece.subarray(given);
    given = Math.max(0, given - piece.length);
  }
}

/** Like `fileBytes`, but a gzipped file that can be read twice comes unpacked. */
export async function* unpackedFile(path: string): AsyncGenerator<Uint8Array> {
  let isFirst = true;
  for await (const piece of fileBytes(path)) {
    if (isFirst && isGzip(piece) && path !== "-" && statSync(path).isFile())
      return yield* unpackNatively(path);
    isFirst = false;
    yield piece;
  }
}
