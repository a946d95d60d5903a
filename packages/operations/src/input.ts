import {
  ErrorCode,
  UtoolError,
  type DominanceGraph,
  type Fault,
  type InputCodec,
  type OptionValue,
  type OptionValues,
} from "@utool/core";
import { plural } from "@utool/core/internal";
import { decodeEntry, type Entry } from "@utool/input";
import { parseOptions, type CodecOptions } from "@utool/registry";
import { reportedInputError } from "./compat.js";
import type { Compat, Normalisation } from "./environment.js";
import { noEffect } from "./request-options.js";

/** How to translate an input. */
export interface DecodeRequest {
  readonly options?: CodecOptions;
  readonly compat?: Compat;
  /** The default of that option, for the codecs that read MRS. */
  readonly normalisation?: Normalisation;
  /** Sets that option for the codecs that have it. */
  readonly repair?: boolean;
}

const canRepair = (codec: InputCodec): boolean =>
  codec.formalism === "mrs" && Object.hasOwn(codec.options, "repair");

/**
 * The options that a request gives a codec. Those that it spells out win.
 * @internal
 */
export function inputOptions(
  codec: InputCodec,
  { options, normalisation, repair }: DecodeRequest,
): OptionValues | undefined {
  const defaults: [string, OptionValue][] = [];
  if (normalisation && codec.formalism === "mrs" && Object.hasOwn(codec.options, "normalisation"))
    defaults.push(["normalisation", normalisation]);
  if (repair && canRepair(codec)) defaults.push(["repair", true]);
  if (defaults.length === 0 && options === undefined) return undefined;
  return parseOptions(
    codec,
    typeof options === "string"
      ? [...defaults.map((pair) => pair.join("=")), options].join(",")
      : { ...Object.fromEntries(defaults), ...options },
  );
}

/**
 * The warnings from reading an entry, and of what a request asks in vain of its codec.
 * @internal
 */
export function requestWarnings(
  { codec, warnings = [] }: Entry,
  { repair }: DecodeRequest = {},
): Fault[] {
  if (!repair || !codec || canRepair(codec)) return [...warnings];
  const message = `repair has no effect on ${codec.name}, as only an MRS can be repaired`;
  return [...warnings, noEffect(message)];
}

/** The graph of an entry, with error codes as `compat` wants them. */
export function loadGraph(entry: Entry, request: DecodeRequest = {}): DominanceGraph {
  const { codec } = entry;
  try {
    return decodeEntry(entry, codec && inputOptions(codec, request));
  } catch (error) {
    throw error instanceof UtoolError ? reportedInputError(error, codec, request.compat) : error;
  }
}

/**
 * Error 192, for an input without any item.
 * @internal
 */
export const emptyInputError = (): UtoolError =>
  new UtoolError(ErrorCode.input, "the input holds no item");

/** No more entries are kept than a codec could take for one description with stray text. */
const mostKept = 100;

/**
 * The only entry of an input, or else the one at position `item`, from 1.
 * Error 192 if there is none, and 141 with their number if the choice is not clear. That message
 * ends in `howToChoose`.
 */
export async function pickEntry(
  entries: AsyncIterable<Entry> | Iterable<Entry>,
  item?: number,
  howToChoose = "by its position",
): Promise<Entry> {
  let count = 0;
  const kept: Entry[] = [];
  for await (const entry of entries) {
    if (++count === item) return entry;
    // The rest of an overlong item may take long to read, and could only lead to another error.
    if (item === undefined && entry.item.error?.code === ErrorCode.limitExceeded) return entry;
    kept[Math.min(count - 1, mostKept)] = entry;
  }
  return onlyEntry(kept, count, item, howToChoose);
}

/** What `pickEntry` gives if no entry is at `item`. `first` holds the first few and the last. */
export function onlyEntry(
  first: readonly Entry[],
  count: number,
  item: number | undefined,
  howToChoose: string,
): Entry {
  const last = first.at(-1);
  if (!last) throw emptyInputError();
  // A source that broke off is reported as that, not by how many items came before.
  if (!last.codec || (count === 1 && item === undefined)) return last;
  const isOneText = first.every(
    ({ source, result }) => source === last.source && result === undefined,
  );
  if (item === undefined && isOneText) {
    const stray = last.codec.findStray?.(first.map((entry) => entry.item));
    if (stray) return first.find((entry) => entry.item === stray) as Entry;
  }
  const advice =
    item === undefined ? `choose one ${howToChoose}` : `there is none at position ${item}`;
  const message = `the input holds ${plural(count, "item")}; ${advice}`;
  const source = first[0].source === last.source ? last.source : undefined;
  throw new UtoolError(ErrorCode.usage, message, { source });
}
