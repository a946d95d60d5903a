import type { ItemSplitter } from "@utool/core";
import { endOf, scanningSplitter, type Cutter, type Scan } from "@utool/syntax";

const landmarks = String.raw`%|/\*|psoa[ \t]{0,99}\(`;
const betweenItems = new RegExp(String.raw`${landmarks}|\S`, "g");
const inItem = new RegExp(
  [
    landmarks,
    // Quotes cannot be counted, as PyDelphin escapes none.
    String.raw`'(?:\\.|[^\\\n]){0,200}?'(?=[ \t]{0,99}[,)\n])`,
    String.raw`\)(?<=\]\s{0,999}\)\s{0,999}\))[ \t.]{0,99}(?=[\n%]|/\*)`,
  ].join("|"),
  "g",
);
const lineEnd = /\n/g;
const commentEnd = /\*\//g;

/** Whether the first term of a text is a `psoa`. */
export function startsLikePrologMrs(start: string): boolean {
  return /^\s*psoa\s*\(/.test(start.replace(/%.*|\/\*[^]*?(?:\*\/|$)/g, ""));
}

/** Finds the `psoa` terms in Prolog text, with or without full stops. */
export function prologSplitter(): ItemSplitter {
  return scanningSplitter(scan);
}

function* scan(cutter: Cutter): Scan {
  for (let pattern = betweenItems; ;) {
    const match = yield pattern;
    const [token] = match;
    if (token === "%" || token === "/*") {
      const end = endOf(yield token === "%" ? lineEnd : commentEnd);
      if (pattern === betweenItems) cutter.drop(end);
    } else if (token.startsWith("psoa")) {
      cutter.keep(match.index);
      pattern = inItem;
    } else if (pattern === betweenItems) {
      if (token === ".") cutter.drop(endOf(match));
      else pattern = inItem;
    } else if (token[0] === ")") {
      cutter.keep(endOf(match));
      pattern = betweenItems;
    }
  }
}
