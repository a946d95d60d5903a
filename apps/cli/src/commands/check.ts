import {
  emptyInputError,
  failedCheck,
  FaultTally,
  type Finding,
  type ItemCheck,
  type ItemReport,
} from "@utool/operations";
import { workThrough } from "../batch/items.js";
import { reportsIn } from "../batch/protocol.js";
import { faultLine, summaryText } from "../check-text.js";
import { asText, exact, rowWriter, type Row } from "../csv.js";
import { formatOf, requestOf } from "../requests.js";
import type { Session } from "../session.js";
import { withSink } from "../sink.js";
import { tellRaw } from "../terminal.js";

const columns = "source id result sentence severity kind predicate message nodes".split(" ");

function cells({ source, id, result, sentence }: ItemCheck, fault: Finding): Row {
  const item = { source, id: exact(id), result, sentence: asText(sentence) };
  return { ...item, ...fault, nodes: fault.nodes.join(" "), remedy: undefined };
}

export async function checkCommand(session: Session): Promise<number> {
  const { args } = session;
  const format = formatOf(args, ["text", "json", "csv", "tsv"]);
  const table = format === "csv" || format === "tsv" ? rowWriter(format, columns) : undefined;
  const request = {
    input: session.decoding,
    configurations: args.has("configurations"),
    ...requestOf(args, "constrain"),
    maxSplits: args.number("max-splits", 0),
  };
  const tally = new FaultTally();

  return withSink(args, async (sink) => {
    let faults = 0;
    const opening = '{"faults":[';
    const written = (check: ItemCheck, fault: Finding): string => {
      if (table) return table([cells(check, fault)]);
      if (format === "text") return faultLine(check, fault);
      const { source, id, result, sentence } = check;
      return `${faults++ === 0 ? opening : ","}\n${JSON.stringify({ source, id, result, sentence, ...fault })}`;
    };
    const skipped = await workThrough(session, { request, checks: true }, (result) => {
      // An item that has cost its worker comes as a report with an error.
      for (const report of reportsIn<ItemCheck & ItemReport>(result)) {
        const check = report.error ? failedCheck(report, report.error) : report;
        tally.add(check);
        for (const fault of check.faults) sink.write(written(check, fault));
      }
      sink.flush();
    });

    skipped.tell();
    const summary = tally.summary();
    if (summary.items === 0 && !args.has("shard")) throw emptyInputError();
    if (format === "json")
      sink.write(`${faults === 0 ? opening : "\n"}],"summary":${JSON.stringify(summary)}}\n`);
    else sink.write(table?.([]) ?? summaryText(summary));
    if (table) tellRaw(summaryText(summary));
    return summary.solvable < summary.items || (args.has("strict") && summary.warned > 0) ? 1 : 0;
  });
}
