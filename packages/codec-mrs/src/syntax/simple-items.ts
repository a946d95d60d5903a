import type { ItemSplitter } from "@utool/core";
import { endOf, scanningSplitter, type Cutter, type Scan } from "@utool/syntax";

// Brackets cannot be counted: predicates may hold any, and a broken item would take others along.
const inQuotes = String.raw`(?:[^"\\\n]|\\.){0,999}`;
const feature = "(?:TOP|INDEX|RELS):";
const opening = String.raw`\[\s{0,99}(?:<[-\d:#@ ]{0,99}>\s{0,99})?(?:"${inQuotes}"\s{0,99})?`;
const landmarks = new RegExp(
  [
    String.raw`"(?<=[\s:>[]")${inQuotes}"(?=[\s<\]])`,
    String.raw`${feature}(?<=(${opening}L?${feature}))`,
    String.raw`(\])(?<=>\s{0,999}\])[ \t]{0,999}(?=[\n;])(;)?`,
    String.raw`\n(?<=\n\n\n)`,
    String.raw`(SENT|SKIP|NOTE|WARNING|ERROR):(?<=\n[A-Z]{4,7}:)`,
  ].join("|"),
  "gi",
);
const lineEnd = /(?=\n)/g;

/** Whether a text starts like SimpleMRS, or like what ACE prints around it. */
export function startsLikeSimpleMrs(start: string): boolean {
  const mrs = String.raw`${opening}(?:(?:L?TOP|INDEX)\s*:\s*[a-z]|RELS\s*:\s*<)`;
  return new RegExp(String.raw`^\s*(?:${mrs}|NOTE: )|(?:^\s*|\n)(?:SENT|SKIP):\s`, "i").test(start);
}

/** Finds the MRSs in SimpleMRS text and in the raw output of ACE. */
export function simpleSplitter(): ItemSplitter {
  return scanningSplitter(scan);
}

function* scan(cutter: Cutter): Scan {
  const keep = (to: number): void => {
    if (cutter.keep(to)) cutter.unfinished = undefined;
  };
  for (;;) {
    const match = yield landmarks;
    const [token, head, bracket, tail, keyword] = match as (string | undefined)[];
    if (head !== undefined) keep(endOf(match) - head.length);
    else if (bracket !== undefined) {
      keep(match.index + 1);
      if (tail !== undefined) cutter.drop((yield lineEnd).index);
    } else if (keyword !== undefined) {
      keep(match.index);
      yield* aceLine(cutter, keyword.toUpperCase());
    } else if (token === "\n" && cutter.sentence !== undefined && !cutter.unfinished) {
      // Two blank lines end the results of a sentence.
      keep(match.index);
      cutter.sentence = undefined;
    }
  }
}

function* aceLine(cutter: Cutter, keyword: string): Scan<void> {
  const hasSentence = keyword === "SENT" || keyword === "SKIP";
  if (hasSentence && cutter.unfinished !== undefined) cutter.fail(cutter.unfinished);
  const line = cutter.drop((yield lineEnd).index);
  if (!hasSentence) return;
  cutter.sentence = line.slice("SENT: ".length);
  cutter.unfinished = keyword === "SENT" ? "expected an MRS after this sentence" : undefined;
  if (keyword === "SENT") return;
  cutter.fail("the parser skipped this sentence, so there is no MRS");
  cutter.sentence = undefined;
}
