import { commentEnd, endOf, scanningSplitter, withoutLayout } from "@utool/syntax";

const landmarks = String.raw`%|/\*|psoa[ \t]{0,99}\(`;
const betweenItems = new RegExp(String.raw`${landmarks}|\S`, "g");
const inItem = new RegExp(
  [
    landmarks,
    // Quotes cannot be counted, as PyDelphin escapes none.
    String.raw`'(?:\\.|(?!psoa\(h\d)[^'\\\n]|'(?![ \t]{0,99}[,)\n])){0,999}'?`,
    String.raw`\)(?<=\]\s{0,999}\)\s{0,999}\))[ \t.]{0,99}(?=[\n%]|/\*)`,
  ].join("|"),
  "g",
);

/** Whether the first term of a text is a `psoa`. */
export function startsLikePrologMrs(start: string): boolean {
  return withoutLayout(start).startsWith("psoa(");
}

/** Finds the `psoa` terms in Prolog text, with or without full stops. */
export const prologSplitter = scanningSplitter(function* (collector) {
  for (let pattern = betweenItems; ;) {
    const match = yield pattern;
    const [token] = match;
    const comment = commentEnd(token);
    if (comment) {
      const end = endOf(yield comment);
      if (pattern === betweenItems) collector.drop(end);
    } else if (token.startsWith("psoa")) {
      collector.keep(match.index);
      pattern = inItem;
    } else if (pattern === betweenItems) {
      if (token === ".") collector.drop(endOf(match));
      else pattern = inItem;
    } else if (token[0] === ")") {
      collector.keep(endOf(match));
      pattern = betweenItems;
    }
  }
});
