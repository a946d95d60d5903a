import type { Readings, Template } from "@utool/core";
import type { Output } from "./output.js";
import { checkSelection, select, type ReadingSelection } from "./selection.js";
import { withoutFinalNewline } from "./write.js";

/**
 * How a reading is quoted on a line of its own.
 * @internal
 */
export interface LineFormat {
  readonly before: string;
  /** Ends in the line's only newline. */
  readonly after: string;
  /** Works character by character, and leaves no newline. */
  escape(text: string): string;
}

/**
 * A line for each selected reading, in pieces that need not end where lines do. A piece of bytes is
 * UTF-8, and is overwritten by the next. The first `skip` lines are left out, so that a listing can
 * be taken up again; a sample needs a seed for that.
 * @internal
 */
export function* readingLines(
  readings: Readings,
  { codec, options }: Output,
  format: LineFormat,
  selection: ReadingSelection = {},
  skip = 0,
): Generator<string | Uint8Array, void> {
  checkSelection(selection);
  const { before, after } = format;
  if (selection.sample === undefined) {
    const { offset = 0n, limit } = selection;
    selection = { offset: offset + BigInt(skip), limit: limit && limit - BigInt(skip) };
    skip = 0;
    const template = codec.template(readings.graph, options);
    const escaped: Template | undefined =
      template && ((node) => template(node).map((text) => format.escape(text)));
    const spelled = escaped && readings.spell(escaped, after + before, selection);
    if (spelled) return yield* between(before, spelled, after);
  }
  for (const reading of select(readings, selection)) {
    if (skip-- > 0) continue;
    yield (
      before + format.escape(withoutFinalNewline(codec.encodeReading(reading, options))) + after
    );
  }
}

/** Nothing at all if there are no pieces. */
function* between(
  before: string,
  pieces: Iterable<Uint8Array>,
  after: string,
): Generator<string | Uint8Array, void> {
  let isOpen = false;
  for (const piece of pieces) {
    if (!isOpen) yield before;
    isOpen = true;
    yield piece;
  }
  if (isOpen) yield after;
}
