import type { Place } from "@utool/core";

const context = 40;

/** The line and column of an offset into a text, with an excerpt that points at it. */
export function placeAt(text: string, offset: number): Place {
  let line = 1;
  let lineStart = 0;
  for (let end = text.indexOf("\n"); end >= 0 && end < offset; end = text.indexOf("\n", end + 1)) {
    line++;
    lineStart = end + 1;
  }
  const from = Math.max(lineStart, offset - context);
  const before = (from > lineStart ? "…" : "") + text.slice(from, offset);
  const [rest] = text.slice(offset, offset + context + 1).split("\n");
  const after = rest.length > context ? `${rest.slice(0, context)}…` : rest;
  // Control characters would shift the caret, or reach a terminal as commands.
  const shown = (before + after).replace(/\p{Cc}/gu, " ");
  const excerpt = `  ${shown}\n  ${" ".repeat([...before].length)}^`;
  return { line, column: offset - lineStart + 1, excerpt };
}
