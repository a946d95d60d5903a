import { ErrorCode, UtoolError } from "@utool/core";
import { worded } from "@utool/core/internal";
import type { Entry } from "@utool/input";
import { asUtoolError, emptyInputError, loadGraph, requestWarnings } from "@utool/operations";
import { allEntries, chosenEntry, isPath, itemName } from "../inputs.js";
import { analysisRequest } from "../requests.js";
import type { Session } from "../session.js";
import { withSink, type Sink } from "../sink.js";
import { Skipped } from "../skipped.js";
import { analysisOf, tellWhyNot } from "../statistics.js";
import { tell, warn } from "../terminal.js";
import { timeLimit } from "../timeout.js";
import { wording } from "../wording.js";

/** Counts an item, and tells all else on standard error, after `where`. */
type CountItem = (entry: Entry, where: string) => bigint;

/** A failed item gets the line `error`, so that lines and items stay in step. */
async function countAll(session: Session, count: CountItem, sink: Sink): Promise<void> {
  const { inputs } = session.args;
  const skipped = new Skipped();
  let items = 0;
  let failures = 0;
  let first: UtoolError | undefined;
  // The failure of an only item is reported as any other command does, so the first one waits.
  let reportFirst: (() => void) | undefined;
  for await (const entry of allEntries(session, skipped)) {
    if (++items === 2) reportFirst?.();
    const isInFolder = isPath(session, inputs[0]) && entry.source !== inputs[0];
    const hasSeveralSources = inputs.length > 1 || isInFolder;
    const ofSource = hasSeveralSources && entry.source !== undefined ? ` of ${entry.source}` : "";
    const where = `${itemName(entry)}${ofSource}: `;
    const mayBeAlone = items === 1 && !hasSeveralSources && entry.result === undefined;
    try {
      sink.write(`${count(entry, mayBeAlone ? "" : where)}\n`);
    } catch (thrown) {
      const error = worded(asUtoolError(thrown), wording);
      // A word that one item lacks is no mistake on the command line.
      if (error.code === ErrorCode.usage && !session.args.has("outscopes")) throw error;
      const report = (): void => {
        sink.write("error\n");
        sink.flush();
        tell(`utool: ${where}${error.describe()}`);
      };
      failures++;
      first ??= error;
      // After an overlong item, the next may be long in coming.
      if (items === 1 && entry.item.error?.code !== ErrorCode.limitExceeded) reportFirst = report;
      else report();
    }
    if (entry.source === "-") sink.flush();
  }
  skipped.tell();
  if (items === 0) throw emptyInputError();
  if (!first) return;
  if (items === 1 && reportFirst) throw first;
  throw new UtoolError(first.code, `${failures} of ${items} items failed`);
}

export async function countCommand(session: Session): Promise<number> {
  const { args, decoding } = session;
  const request = analysisRequest(args);
  const count: CountItem = (entry, where) =>
    timeLimit(args.seconds("timeout"))(() => {
      warn(requestWarnings(entry, decoding), where);
      const analysis = analysisOf(args, loadGraph(entry, decoding), request, where);
      if (analysis.readings.count === 0n) tellWhyNot(analysis, where);
      return analysis.readings.count;
    });
  await withSink(args, async (sink) => {
    if (args.has("item")) sink.write(`${count(await chosenEntry(session), "")}\n`);
    else await countAll(session, count, sink);
  });
  return 0;
}
