import { UtoolError } from "@utool/core";
import type { Registry } from "@utool/registry";
import { createDecoder, type Decoding } from "./encoding.js";
import { EntryReader, failedEntry, type Entry, type ReadOptions } from "./entry.js";
import { unpacked } from "./gzip.js";

/** V8 asks the system for memory for each string of over 128 KB, which costs more than reading it. */
const longestPiece = 16 * 1024;

/** The entries of a whole text. Error 151 or 152 if there is no codec for it. */
export function readText(registry: Registry, text: string, options: ReadOptions = {}): Entry[] {
  const reader = new EntryReader(registry, options);
  try {
    return [...reader.push(text), ...reader.end()];
  } catch (error) {
    throw error instanceof UtoolError ? error.with({ source: options.name }) : error;
  }
}

/** The text of a stream of bytes, gzipped or not, in the given encoding or any that `decodeText` finds. */
export async function* streamText(
  bytes: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  encoding?: string,
): AsyncGenerator<string> {
  yield* decoded(bytes, { encoding });
}

export async function* decoded(
  bytes: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  decoding: Decoding,
): AsyncGenerator<string> {
  const decode = createDecoder(decoding);
  try {
    for await (const piece of unpacked(bytes)) {
      for (let start = 0; start < piece.length; start += longestPiece)
        yield decode(piece.subarray(start, start + longestPiece));
    }
  } catch (error) {
    if (error instanceof UtoolError && error.place) throw error;
    // What arrived before the failure still counts.
    yield decode(undefined);
    throw error;
  }
  yield decode(undefined);
}

/**
 * The entries of a stream of bytes, in constant memory. If the stream breaks off, or its format is
 * not recognised, a last entry carries the error.
 */
export async function* readBytes(
  registry: Registry,
  bytes: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  options: ReadOptions = {},
): AsyncGenerator<Entry> {
  const reader = new EntryReader(registry, options);
  const decoding = { encoding: options.encoding, onLegacy: () => (reader.isLegacy = true) };
  try {
    for await (const text of decoded(bytes, decoding)) yield* reader.push(text);
    yield* reader.end();
  } catch (error) {
    yield failedEntry(options.name, String(reader.count + 1), error);
  }
}
