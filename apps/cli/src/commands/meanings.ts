import { plural } from "@utool/core/internal";
import { emptyInputError, type ItemReport, type ReportRequest } from "@utool/operations";
import { usageError } from "@utool/operations/internal";
import { workThrough } from "../batch/items.js";
import { reportsIn } from "../batch/protocol.js";
import { itemName } from "../inputs.js";
import { requestOf } from "../requests.js";
import type { Session } from "../session.js";
import { withSink } from "../sink.js";
import { inLine } from "../terminal.js";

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

/** The sentence, and the item's name where the sentence is missing or may have several results. */
function heading(report: ItemReport, inputs: readonly string[]): string {
  const { source, sentence, result } = report;
  const showsSource =
    source !== undefined &&
    (inputs.length > 1 || (source !== inputs[0] && !source.startsWith("ex:")));
  const name = showsSource ? `${source}, ${itemName(report)}` : itemName(report);
  if (sentence === undefined) return name;
  return result === undefined ? sentence.trim() : `${sentence.trim()}  (${name})`;
}

export async function meaningsCommand(session: Session): Promise<number> {
  const { args } = session;
  const { outscopes, quantifiers, filter, limit } = requestOf(args, "constrain", "solve", "select");
  const request: ReportRequest = {
    outscopes,
    quantifiers,
    filter,
    likely: true,
    maxSplits: args.number("max-splits", 0),
    input: session.decoding,
    output: { codec: "scope-words" },
    selection: { limit: limit ?? shownByDefault },
  };
  let items = 0;
  let failure: ItemReport["error"];
  const skipped = await withSink(args, (sink) =>
    workThrough(session, { request }, (result) => {
      for (const report of reportsIn<ItemReport>(result)) {
        const warnings = (report.warnings ?? []).map((warning) => `warning: ${warning}`);
        sink.write(`${items++ > 0 ? "\n" : ""}${inLine(heading(report, args.inputs))}\n`);
        for (const line of [...findings(report), ...warnings]) sink.write(`  ${inLine(line)}\n`);
        failure ??= report.error;
      }
      sink.flush();
    }),
  );
  skipped.tell();
  if (items === 0 && args.has("item"))
    throw usageError(`there is no item at position ${args.text("item")}`);
  if (items === 0 && !args.has("shard")) throw emptyInputError();
  return failure?.code ?? 0;
}
