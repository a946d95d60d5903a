import { confirmedEnd, matchAt, scanningSplitter } from "@utool/syntax";
import { comment, commentLine, withoutComments } from "./comments.js";

const node = String.raw`\((?=([^\s()/]{1,99})[ \t]{0,99}/)`;
const unknownWord = String.raw`_(?<=/\s{0,9}_)\S{0,200}?_u_unknown`;
const landmarks = new RegExp(
  String.raw`(${comment})|${node}|${unknownWord}|"(?:[^"\\\n]|\\.){0,999}"(?=[\s)])|[()]`,
  "g",
);
const indentation = /(?<=\n([ \t]{0,99}))/y;
// An invisible character in a role is seen as a space here, so only its end counts.
const afterRole = /(?<=-(?:N?EQ|H|HEQ)(?:-of)?[ \t]{0,99}\n?[ \t]{0,99})/iy;
const continuation =
  /[ \t]{0,99}[^\s(#](?<!\n[ \t]{0,99}.)|\s{0,999}[:)]|[ \t]{0,99}\((?<=[-A-Z] ?\) ?\()/y;
/** A first line with no inner node may be that of an indented graph. */
const oneLiner = /^\([^\n]*\([^\n]*$/;

/** Whether a text starts with a PENMAN node, and has a role that DMRS has and AMR lacks. */
export function startsLikePenmanDmrs(start: string): boolean {
  const text = withoutComments(start);
  return (
    /^\s*\(\s*[^\s()/]+\s*\//.test(text) &&
    /:(?:lnk|cvarsort|carg|[\w-]{1,30}-(?:N?EQ|H|HEQ)(?:-of)?)\s|^[^/]*\/\s*_/i.test(text)
  );
}

/** Finds the graphs of a PENMAN text. */
export const penmanSplitter = scanningSplitter(function* (collector) {
  const keep = (to: number): void => {
    if (collector.keep(to)) collector.sentence = collector.unfinished = undefined;
  };
  let first = { id: "", margin: "" };
  for (let depth = 0; ;) {
    const match = yield landmarks;
    const [token, isComment, id] = match as (string | undefined)[];
    const margin = id && matchAt(indentation, match, match.index)?.[1];
    // After a broken graph, reading resumes at a node that stands as its first one did.
    const isFirst =
      id !== undefined &&
      (depth === 0 ||
        (margin !== undefined &&
          margin.length <= first.margin.length &&
          (id === first.id || !matchAt(afterRole, match, match.index))));
    if (isComment) {
      // Metadata belongs to the next graph, even if this one is cut off.
      if (match.input.startsWith("# ::", match.index)) {
        if (depth > 0) keep(match.index);
        depth = 0;
      }
      yield* commentLine(collector, match, depth > 0);
    } else if (isFirst) {
      keep(match.index);
      [depth, first] = [1, { id, margin: margin ?? "" }];
    } else if (token === "(") depth++;
    else if (token === ")" && depth > 0 && --depth === 0) {
      const end = yield* confirmedEnd(collector, match, continuation, oneLiner);
      if (end === undefined) depth = Infinity;
      else keep(end);
    }
  }
});
