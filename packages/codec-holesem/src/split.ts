import type { Item, ItemSplitter } from "@utool/core";
import { commentEnd, endOf, scanningSplitter } from "@utool/syntax";

const inClause = /\.(?=[\s%]|\/\*)|['%]|\/\*/g;
// A full stop that ends a line also ends a clause with an unclosed quote.
const inQuotes = /\\x[\dA-Fa-f]{1,6}\\|\\.|'|\.(?<=\)\.)(?=\n)/g;
const visible = /\/\*|\S/g;

const quotesAndComments = /'(?:\\.|[^'\\\n]){0,999}'|%.*|\/\*[^]*?(?:\*\/|$)/g;

/**
 * A term that is cut off has no full stop, and so runs into the next clause. That shows when the
 * last parenthesis closes a term that starts a line, but not the clause.
 */
function separate(item: Item): Item[] {
  const { text } = item;
  if (!text.includes("\n")) return [item];
  const code = text.replace(quotesAndComments, (match) => match.replace(/./g, " "));
  let open = code.lastIndexOf(")");
  for (let depth = 1; depth > 0 && --open >= 0;)
    depth += code[open] === ")" ? 1 : code[open] === "(" ? -1 : 0;
  const start = open < 0 ? 0 : code.lastIndexOf("\n", open) + 1;
  const broken = text.slice(0, start);
  // A clause that is cut off itself may end in an inner term, but then without a full stop.
  if (start === 0 || !text.endsWith(".") || code.slice(start, open).trim() !== "some")
    return [item];
  const line = item.line + broken.split("\n").length - 1;
  return [
    { ...item, text: broken.trimEnd() },
    { text: text.slice(start), line, column: 1 },
  ];
}

/** Finds the clauses of a Prolog text. The last one needs no full stop. */
export function clauseSplitter(): ItemSplitter {
  const clauses = fullStopSplitter();
  return {
    push: (text) => clauses.push(text).flatMap(separate),
    end: () => clauses.end().flatMap(separate),
  };
}

const fullStopSplitter = scanningSplitter(function* (collector) {
  for (let pattern = visible; ;) {
    const match = yield pattern;
    const end = commentEnd(match[0]);
    if (end) {
      const after = endOf(yield end);
      if (pattern === visible) collector.drop(after);
    } else if (match[0] === ".") {
      collector.keep(endOf(match));
      pattern = visible;
    } else if (match[0] === "'") pattern = pattern === inQuotes ? inClause : inQuotes;
    else if (pattern === visible) pattern = inClause;
  }
});
