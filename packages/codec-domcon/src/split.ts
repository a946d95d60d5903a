import {
  commentEnd,
  confirmedEnd,
  endOf,
  scanningSplitter,
  type ItemCollector,
  type Scan,
} from "@utool/syntax";

// After a broken constraint, reading resumes at a bracket that plainly opens the next one.
const opener = String.raw`\[(?=(?:label|dom)\()(?<=[\n[\]][ \t]{0,99}\[)`;
const inConstraint = new RegExp(String.raw`(${opener})|[[\]'%]|/\*`, "g");
const inQuotes = new RegExp(String.raw`(${opener}(?<=\n\[))|\\.|'`, "g");
const continuation = /[ \t]{0,99}[\w'()]|\s{0,999}(?:label|dom)\(/y;
const visible = /\/\*|\S/g;
const visibleOrLineEnd = /\/\*|[\S\n]/g;

/** Reads on from `first` to the bracket that closes the constraint. */
function* constraint(collector: ItemCollector, first: RegExpExecArray): Scan<void> {
  let depth = 1;
  let pattern = inConstraint;
  for (let match = first; ; match = yield pattern) {
    const [token, resumed] = match as (string | undefined)[];
    const end = commentEnd(match[0]);
    if (end) yield end;
    else if (resumed) {
      collector.keep(match.index);
      depth = 1;
      pattern = inConstraint;
    } else if (token === "'") pattern = pattern === inQuotes ? inConstraint : inQuotes;
    else if (token === "[") depth++;
    else if (token === "]" && --depth === 0) {
      const end = yield* confirmedEnd(collector, match, continuation, /^/);
      if (end !== undefined) return void collector.keep(end);
      depth = 1;
    }
  }
}

/** The first token after an opening bracket, and whether it is on a later line. */
function* lookInside(): Scan<[first: RegExpExecArray, later: boolean]> {
  for (let later = false; ;) {
    const match = yield visibleOrLineEnd;
    const end = commentEnd(match[0]);
    if (end) yield end;
    else if (match[0] === "\n") later = true;
    else return [match, later];
  }
}

/** Finds the constraints of a text: one, one after the other, or a list of them. */
export const constraintSplitter = scanningSplitter(function* (collector) {
  for (let inList = false; ;) {
    collector.unfinished = inList ? 'expected "]" but end of input found' : undefined;
    const match = yield visible;
    const end = commentEnd(match[0]);
    if (end) collector.drop(endOf(yield end));
    else if (match[0] === "]" && inList) {
      collector.drop(endOf(match));
      inList = false;
    } else if (match[0] !== "[") yield* constraint(collector, match);
    else if (inList) yield* constraint(collector, yield inConstraint);
    else {
      const [first, later] = yield* lookInside();
      inList = first[0] === "[";
      if (inList) {
        collector.drop(first.index);
        yield* constraint(collector, yield inConstraint);
      } else if (first[0] === "]" && later) {
        // This is how a list of no readings is written; the empty graph is `[]`.
        collector.drop(endOf(first));
      } else yield* constraint(collector, first);
    }
  }
});
