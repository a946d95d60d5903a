import {
  emptyInputError,
  failedCheck,
  FaultTally,
  type ItemCheck,
  type ItemReport,
} from "@utool/operations";
import { workThrough } from "../batch/items.js";
import { reportsIn } from "../batch/protocol.js";
import { faultLine, summaryText } from "../check-text.js";
import { asText, exact, rowWriter } from "../csv.js";
import { formatOf, requestOf } from "../requests.js";
import type { Session } from "../session.js";
import { withSink } from "../sink.js";
import { Skipped } from "../skipped.js";
import { tell, tellRaw } from "../terminal.js";

const columns = "source id result sentence severity kind predicate message nodes".split(" ");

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
  const skipped = new Skipped();
  const tally = new FaultTally();

  return withSink(args, async (sink) => {
    let faults = 0;
    const opening = '{"faults":[';
    const write = (check: ItemCheck): void => {
      const { source, id, result, sentence } = check;
      for (const fault of check.faults) {
        if (table)
          sink.write(
            table([
              {
                source,
                id: exact(id),
                result,
                sentence: asText(sentence),
                ...fault,
                nodes: fault.nodes.join(" "),
                remedy: undefined,
              },
            ]),
          );
        else if (format === "text") sink.write(faultLine(check, fault));
        else
          sink.write(
            `${faults++ === 0 ? opening : ","}\n${JSON.stringify({ source, id, result, sentence, ...fault })}`,
          );
      }
    };
    await workThrough(session, { request, checks: true }, skipped, (result) => {
      // An item that has cost its worker comes as a report with an error.
      for (const report of reportsIn<ItemCheck & ItemReport>(result)) {
        const check = report.error ? failedCheck(report, report.error) : report;
        tally.add(check);
        write(check);
      }
      sink.flush();
    });

    const remark = skipped.describe();
    if (remark !== undefined) tell(`utool: ${remark}`);
    const summary = tally.summary();
    if (summary.items === 0 && !args.has("shard")) throw emptyInputError();
    if (format === "json")
      sink.write(`${faults === 0 ? opening : "\n"}],"summary":${JSON.stringify(summary)}}\n`);
    else sink.write(table?.([]) ?? summaryText(summary));
    if (table) tellRaw(summaryText(summary));
    return summary.solvable < summary.items || (args.has("strict") && summary.warned > 0) ? 1 : 0;
  });
}
