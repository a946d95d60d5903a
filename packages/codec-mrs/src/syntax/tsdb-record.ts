import { endOf, stringRest, type ItemCollector, type Scan } from "@utool/syntax";

const inRecord = /(?<=(\(:))mrs \. ?"|(?<=\(:)(results|error|readings \. [-0])|["\n]/g;
/** A string ends at its closing quote, or at a blank line if the record is cut off. */
const inString = /\\.|"\)?|\n(?<=\n\n)/g;

/**
 * Reads a line of the Lisp pairs that `ace --tsdb-stdout` prints for a sentence. Each `(:mrs ."…")`
 * is an item, and so is the lack of any.
 */
export function* tsdbRecord(collector: ItemCollector): Scan<void> {
  let isOutcome = false;
  let hasMrs = false;
  for (;;) {
    const match = yield inRecord;
    const [token, opening, outcome] = match as (string | undefined)[];
    let end = match;
    if (opening !== undefined) {
      collector.drop(match.index - opening.length);
      end = (yield* stringRest(inString)).match;
      collector.keep(endOf(end));
      collector.unfinished = undefined;
      hasMrs = true;
    } else if (outcome !== undefined) isOutcome = true;
    else if (token === '"') end = (yield* stringRest(inString)).match;
    if (end[0] !== "\n") continue;
    collector.drop(end.index);
    if (isOutcome && !hasMrs) collector.fail("the parser gave no MRS for this sentence");
    return;
  }
}
