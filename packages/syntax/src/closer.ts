import { endOf, type ItemCollector, type Scan } from "./split.js";

const lineEnd = /[ \t]{0,99}\n/y;
const nextOrBlankLine = /(?=\S)|\n(?<=\n[ \t]{0,99}\n)/g;

/** What a sticky pattern matches at an offset into the text in sight of a match. */
export function matchAt(
  pattern: RegExp,
  { input }: RegExpExecArray,
  at: number,
): string[] | undefined {
  pattern.lastIndex = at;
  return pattern.exec(input) ?? undefined;
}

/**
 * One bracket too many closes an item early, which shows only in what follows. This returns where the
 * item ends, or undefined if the sticky pattern finds a `continuation`. An item that is `plain`ly
 * complete at a line end does not wait for more text.
 */
export function* confirmedEnd(
  collector: ItemCollector,
  closer: RegExpExecArray,
  continuation: RegExp,
  plain: RegExp,
): Scan<number | undefined> {
  const end = endOf(closer);
  if (matchAt(continuation, closer, end)) return undefined;
  if (matchAt(lineEnd, closer, end) && plain.test(collector.peek(end))) return end;
  const next = yield nextOrBlankLine;
  return next[0] === "" && matchAt(continuation, next, next.index) ? undefined : next.index;
}
