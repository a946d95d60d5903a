import { chooseOutput, type ItemReport, type ReportRequest } from "@utool/operations";
import { workThrough } from "../batch/items.js";
import { Progress } from "../batch/progress.js";
import { reportsIn } from "../batch/protocol.js";
import { Spread } from "../batch/spread.js";
import { reportTable } from "../batch/table.js";
import { analysisRequest, formatOf, isListing, outputRequest, selectionOf } from "../requests.js";
import type { Session } from "../session.js";
import { outputFile, withSink } from "../sink.js";
import { isTerminal, tellRaw, warnThat } from "../terminal.js";

function checkedRequest(session: Session): ReportRequest {
  const { args, registry } = session;
  const request = {
    ...analysisRequest(args),
    input: session.decoding,
    output: outputRequest(args),
    selection: selectionOf(args),
    scopes: args.has("scopes"),
  };
  if (request.output.codec !== undefined)
    chooseOutput(registry, { ...request.output, writes: "readings" });
  for (const name of ["offset", "output-codec", "output-codec-options"] as const)
    if (args.has(name) && !isListing(args))
      warnThat(`--${name} has no effect without --limit or --sample`);
  return request;
}

export async function batchCommand(session: Session): Promise<number> {
  const { args } = session;
  const request = checkedRequest(session);
  const format = formatOf(args, ["json", "csv", "tsv"]);
  const table = format === "json" ? undefined : reportTable(format, request);
  const spread = args.has("display-statistics") ? new Spread() : undefined;
  const setup = { request: { ...request, shape: table !== undefined }, embedsJson: !table };
  const sharesTerminal = outputFile(args) === undefined && isTerminal("stdout");

  const progress = new Progress();
  const skipped = await withSink(args, async (sink) => {
    const skipped = await workThrough(session, setup, (result) => {
      if (sharesTerminal) progress.hide();
      const reports = table || spread ? reportsIn<ItemReport>(result) : [];
      sink.write(table?.(reports) ?? result.lines);
      sink.flush();
      spread?.add(reports);
      progress.add(result);
    });
    // A table without items still has its heading.
    if (table) sink.write(table([]));
    return skipped;
  }).finally(() => progress.hide());
  progress.finish(skipped.describe());
  if (spread) tellRaw(spread.describe());
  return 0;
}
