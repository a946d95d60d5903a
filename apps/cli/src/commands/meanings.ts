import { emptyInputError, type ItemReport, type ReportRequest } from "@utool/operations";
import { plural, usageError } from "@utool/operations/internal";
import { workThrough } from "../batch/items.js";
import { reportsIn } from "../batch/protocol.js";
import { itemName } from "../inputs.js";
import { requestOf } from "../requests.js";
import type { Session } from "../session.js";
import { withSink } from "../sink.js";
import { Skipped } from "../skipped.js";
import { inLine, tell } from "../terminal.js";

const shownByDefault = 5n;

function counted(digits: string, noun: string): string {
  const number =
    digits.length > 15
      ? `about ${digits[0]}.${digits[1]} × 10^${digits.length - 1}`
      : digits.replace(/\B(?=(\d{3})+$)/g, ",");
  return plural(number, noun);
}

/** What there is to say about an item, below its sentence. */
function findings(report: ItemReport): string[] {
  const { count = "0", likely = "0", filtered, readings = [], reason, error } = report;
  if (error) return [`error: ${error.message.split("\n")[0]}`];
  if (reason !== undefined)
    return [`no ${count === "0" ? "reading" : "likely meaning"}: ${reason}`];
  const left = BigInt(filtered ?? likely);
  const meanings = likely === "1" ? "only one likely meaning" : counted(likely, "likely meaning");
  const numbers = `${counted(count, "reading")}, ${meanings}${filtered === undefined ? "" : `, ${filtered} after the filter`}`;
  if (left === 1n) return [numbers, ...readings.filter((words) => / > |\[/.test(words))];
  const more = left - BigInt(readings.length);
  return [
    numbers,
    ...readings.map((words, at) => `${at + 1}. ${words}`),
    ...(more > 0n ? [`… and ${more} more (--limit)`] : []),
  ];
}

export async function meaningsCommand(session: Session): Promise<number> {
  const { args } = session;
  const {
    outscopes,
    quantifiers,
    filter,
    limit = shownByDefault,
  } = requestOf(args, "constrain", "solve", "select");
  const request: ReportRequest = {
    outscopes,
    quantifiers,
    filter,
    likely: true,
    maxSplits: args.number("max-splits", 0),
    input: session.decoding,
    output: { codec: "scope-words" },
    selection: { limit },
  };
  const skipped = new Skipped();
  let items = 0;
  let failure: ItemReport["error"];
  await withSink(args, (sink) =>
    workThrough(session, { request }, skipped, (result) => {
      for (const report of reportsIn<ItemReport>(result)) {
        const { source, sentence, result, warnings = [] } = report;
        const name =
          source !== undefined &&
          (args.inputs.length > 1 || (source !== args.inputs[0] && !source.startsWith("ex:")))
            ? `${source}, ${itemName(report)}`
            : itemName(report);
        const heading =
          sentence === undefined
            ? name
            : result === undefined
              ? sentence.trim()
              : `${sentence.trim()}  (${name})`;
        const lines = [...findings(report), ...warnings.map((warning) => `warning: ${warning}`)];
        sink.write(
          `${items++ > 0 ? "\n" : ""}${inLine(heading)}\n${lines.map((line) => `  ${inLine(line)}\n`).join("")}`,
        );
        failure ??= report.error;
      }
      sink.flush();
    }),
  );
  const remark = skipped.describe();
  if (remark !== undefined) tell(`utool: ${remark}`);
  if (items === 0 && args.has("item"))
    throw usageError(`there is no item at position ${args.text("item")}`);
  if (items === 0 && !args.has("shard")) throw emptyInputError();
  return failure?.code ?? 0;
}
