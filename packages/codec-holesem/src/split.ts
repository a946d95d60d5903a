import type { ItemSplitter } from "@utool/core";
import { commentEnd, endOf, scanningSplitter } from "@utool/syntax";

const inClause = /\.(?=[\s%]|\/\*)|['%]|\/\*/g;
// A full stop that ends a line also ends a clause with an unclosed quote.
const inQuotes = /\\x[\dA-Fa-f]{1,6}\\|\\.|'|\.(?<=\)\.)(?=\n)/g;
const visible = /\/\*|\S/g;

/** Finds the clauses of a Prolog text. The last one needs no full stop. */
export function clauseSplitter(): ItemSplitter {
  return scanningSplitter(function* (cutter) {
    for (let pattern = visible; ;) {
      const match = yield pattern;
      const end = commentEnd(match[0]);
      if (end) {
        const after = endOf(yield end);
        if (pattern === visible) cutter.drop(after);
      } else if (match[0] === ".") {
        cutter.keep(endOf(match));
        pattern = visible;
      } else if (match[0] === "'") pattern = pattern === inQuotes ? inClause : inQuotes;
      else if (pattern === visible) pattern = inClause;
    }
  });
}
