import { confirmedEnd, scanningSplitter } from "@utool/syntax";
import { comment, commentLine, withoutComments } from "./comments.js";

const opening = String.raw`dmrs(?:[ \t]{1,99}[^\s{}]{1,200})?[ \t]{0,99}\{`;
// A brace in a predicate or a string ends nothing, as the last one follows a statement.
const landmarks = new RegExp(
  String.raw`(${comment})|(?<![^\s}])(${opening})|"(?:[^"\\\n]|\\.){0,999}"(?=[\s)\]])|\}(?<=[;\]{]\s{0,999}\})`,
  "g",
);

const continuation = /\s{0,999}(?:\d{1,20}[ \t]?[[:]|[;}[])/y;
const plain = /\n\}$|^[^\n]*;[^\n]*$/;

/** Whether the first word of a text is `dmrs`, before a brace. */
export function startsLikeSimpleDmrs(start: string): boolean {
  return /^\s*dmrs(?:\s+[^\s{}]+)?\s*\{/.test(withoutComments(start));
}

/** Finds each `dmrs { … }` of a text. */
export const simpleSplitter = scanningSplitter(function* (collector) {
  for (let inItem = false; ;) {
    const match = yield landmarks;
    const [token, isComment, opens] = match as (string | undefined)[];
    if (isComment) yield* commentLine(collector, match, inItem);
    else if (opens ?? token === "}") {
      const end = opens ? match.index : yield* confirmedEnd(collector, match, continuation, plain);
      if (end === undefined) continue;
      if (collector.keep(end) && inItem) collector.sentence = collector.unfinished = undefined;
      inItem = opens !== undefined;
    }
  }
});
