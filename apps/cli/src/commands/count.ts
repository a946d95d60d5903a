import { ErrorCode, UtoolError } from "@utool/core";
import type { Entry } from "@utool/input";
import { asUtoolError, loadGraph, type AnalysisRequest } from "@utool/operations";
import { chosenEntry, decodeRequest, entriesOf, inputsOf } from "../inputs.js";
import { analysisRequest } from "../requests.js";
import type { Session } from "../session.js";
import { withSink, type Sink } from "../sink.js";
import { readingsOf, tellWhyNot } from "../statistics.js";
import { tell } from "../terminal.js";

function countOne(session: Session, entry: Entry, request: AnalysisRequest, where: string): bigint {
  const readings = readingsOf(
    session.args,
    loadGraph(entry, decodeRequest(session)),
    request,
    where,
  );
  if (readings.count === 0n) tellWhyNot(readings, where);
  return readings.count;
}

/** A failed item gets the line `error`, so that lines and items stay in step. */
async function countAll(session: Session, request: AnalysisRequest, sink: Sink): Promise<void> {
  let items = 0;
  let failures = 0;
  let first: UtoolError | undefined;
  // The failure of an only item is reported as any other command does, so the first one waits.
  let reportFirst: (() => void) | undefined;
  for (const input of inputsOf(session)) {
    for await (const entry of entriesOf(session, input)) {
      if (++items === 2) reportFirst?.();
      const where = `item ${entry.id}: `;
      let line = "";
      try {
        line = `${countOne(session, entry, request, items > 1 ? where : "")}\n`;
      } catch (thrown) {
        const error = asUtoolError(thrown);
        if (error.code === ErrorCode.usage) throw error;
        const report = (): void => {
          sink.write("error\n");
          tell(`utool: ${where}${error.describe()}`);
        };
        failures++;
        first ??= error;
        if (items === 1) reportFirst = report;
        else report();
      }
      sink.write(line);
      if (input === "-") sink.flush();
    }
  }
  if (items === 0) throw new UtoolError(ErrorCode.input, "the input holds no item");
  if (first)
    throw items === 1 ? first : new UtoolError(first.code, `${failures} of ${items} items failed`);
}

export async function countCommand(session: Session): Promise<number> {
  const { args } = session;
  const request = analysisRequest(args);
  await withSink(args, async (sink) => {
    if (args.has("item"))
      sink.write(`${countOne(session, await chosenEntry(session), request, "")}\n`);
    else await countAll(session, request, sink);
  });
  return 0;
}
