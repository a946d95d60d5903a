import {
  endOf,
  matchAt,
  noteWrapper,
  scanningSplitter,
  type ItemCollector,
  type Scan,
} from "@utool/syntax";
import { tsdbRecord } from "./tsdb-record.js";

// Brackets cannot be counted: predicates may hold any, and a broken item would take others along.
const inQuotes = String.raw`(?:[^"\\\n]|\\.){0,999}`;
const feature = "(?:TOP|INDEX|RELS|[HI]CONS|XARG):";
const opening = String.raw`\[\s{0,99}(?:<[-\d:#@ ]{0,99}>\s{0,99})?(?:"${inQuotes}"\s{0,99})?`;
const aceKeywords = String.raw`(?:SENT|SKIP|NOTE|WARNING|ERROR|\():|(?:probability|DTREE|MRS) =`;
/** As in [10] (1 of 1) {1} `It rains.' */
const exportHeading = String.raw`\[\d{1,30}\] \(\d{1,9} of \d{1,9}\) \{-?\d{1,9}\} \x60`;
const landmarks = new RegExp(
  [
    String.raw`"(?<=[\s:>[]")${inQuotes}"(?=[\s<\]])`,
    String.raw`${feature}(?<=(${opening}[LG]?${feature}))`,
    String.raw`(\])(?<=(?<!:\s?\w{1,9}\s?)>\s{0,999}\])[ \t]{0,999}(?=[\n;#%])([;#%])?`,
    String.raw`\n(?<=\n\n\n)`,
    String.raw`([;#%])(?<=\n[ \t]{0,99}.)`,
    String.raw`(${aceKeywords})(?<=\n[ \t]{0,99}(?:${aceKeywords}))`,
    `(${exportHeading})`,
    // Taking a run of predications in one step only saves time.
    String.raw`LBL:(?:[^"\n<]{1,190}<\d{1,5}:\d{1,5}>){1,20}`,
  ].join("|"),
  "gi",
);
const openBracket = /(?<=\n\[ ?(?:"[^"\n]{0,999}" ?)?)/y;
const lineEnd = /(?=\n)/g;

const mrsStart = String.raw`${opening}(?:(?:[LG]?TOP|INDEX|XARG)\s*:\s*[a-z]|(?:RELS|[HI]CONS)\s*:\s*<)`;
const aceStart = String.raw`NOTE: |probability = |\(:[a-z-]+ \. `;
const aceLineStart = String.raw`(?:SENT|SKIP):\s|MRS = \[|${exportHeading}`;
/** What even a broken MRS holds, and the text around it does not. */
const traces = /\b(?:LBL|L?TOP|RELS|HCONS):/i;
const simpleStart = new RegExp(
  String.raw`^\s*(?:${mrsStart}|${aceStart})|(?:^|\n)[ \t]*(?:${aceLineStart}|${mrsStart})`,
  "i",
);

/** Whether a text starts like SimpleMRS, or like what a tool prints around it. */
export function startsLikeSimpleMrs(start: string): boolean {
  return simpleStart.test(start.replace(/^[ \t]*[;#%].*/gm, ""));
}

/** Finds the MRSs in SimpleMRS text, in the raw output of ACE, and in listings and exports. */
export const simpleSplitter = scanningSplitter(function* (collector) {
  let inMrs = false;
  let firstFeature: string | undefined;
  const keep = (to: number): void => {
    if (collector.keep(to)) collector.unfinished = undefined;
    inMrs = false;
  };
  for (;;) {
    const match = yield landmarks;
    const [token, head, bracket, tail, comment, keyword, heading] = match as (string | undefined)[];
    if (head !== undefined) {
      const start = endOf(match) - head.length;
      // MRSs start alike, so any other feature shows a bracket that has strayed into this one.
      if (inMrs && token !== firstFeature && !/TOP/i.test(token as string)) continue;
      if (firstFeature === undefined) noteWrapper(collector, start, traces);
      firstFeature = token;
      if (inMrs || !matchAt(openBracket, match, start)) keep(start);
      inMrs = true;
    } else if (bracket !== undefined) {
      keep(match.index + 1);
      if (tail !== undefined) collector.drop((yield lineEnd).index);
    } else if (comment !== undefined) {
      if (!inMrs) keep(match.index);
      const { index } = yield lineEnd;
      if (!inMrs) collector.drop(index);
    } else if (keyword !== undefined) {
      if (!inMrs && /^(?:DTREE|MRS)/i.test(keyword)) {
        // The generator prints each sentence on a bare line before these.
        collector.sentence = collector.drop(match.index).split("\n").at(-1) || collector.sentence;
      }
      keep(match.index);
      yield* aceLine(collector, keyword.toUpperCase(), endOf(match));
    } else if (heading !== undefined) {
      collector.traces = traces;
      keep(match.index);
      if (collector.unfinished !== undefined) collector.fail(collector.unfinished);
      collector.sentence = collector
        .drop((yield lineEnd).index)
        .slice(heading.length)
        .replace(/'$/, "");
      collector.unfinished = "there is no parse for this sentence";
    } else if (
      token === "\n" &&
      collector.sentence !== undefined &&
      !collector.unfinished &&
      !collector.traces
    ) {
      // Two blank lines end the results of a sentence.
      keep(match.index);
      collector.sentence = undefined;
    }
  }
});

function* aceLine(collector: ItemCollector, keyword: string, keywordEnd: number): Scan<void> {
  if (keyword === "MRS =") return void collector.drop(keywordEnd);
  if (keyword === "(:") return yield* tsdbRecord(collector);
  const hasSentence = keyword === "SENT:" || keyword === "SKIP:";
  if (hasSentence && collector.unfinished !== undefined) collector.fail(collector.unfinished);
  const line = collector.drop((yield lineEnd).index);
  if (!hasSentence) return;
  collector.sentence = line.slice(keyword.length).replace(/^(?:\s|&nbsp;)/, "");
  collector.unfinished = keyword === "SENT:" ? "expected an MRS after this sentence" : undefined;
  if (keyword === "SENT:") return;
  collector.fail("the parser skipped this sentence, so there is no MRS");
  collector.sentence = undefined;
}
