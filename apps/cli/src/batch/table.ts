import {
  describeWord,
  type AmbiguousPair,
  type ItemReport,
  type ReportRequest,
} from "@utool/operations";
import { asText, exact, rowWriter, type Row } from "../csv.js";

const pairLine = ({ first, second, firstAbove, secondAbove, neither }: AmbiguousPair): string =>
  `${describeWord(first)} / ${describeWord(second)}: ${firstAbove} above, ${secondAbove} below, ${neither} neither`;

const cells = (report: ItemReport): Row => ({
  source: report.source,
  id: exact(report.id),
  result: report.result,
  sentence: asText(report.sentence),
  fragments: report.fragments,
  net: report.net?.toString(),
  count: exact(report.count),
  distinct: exact(report.distinct),
  likely: exact(report.likely),
  filtered: exact(report.filtered),
  scopes: report.scopes?.map(pairLine).join("\n"),
  readings: report.readings?.join("\n"),
  reason: report.reason,
  warnings: report.warnings?.join("; "),
  code: report.error?.code,
  error: report.error?.message,
});

/** Writes reports as CSV or TSV, with the columns that a request fills. */
export function reportTable(
  format: "csv" | "tsv",
  { distinct, likely, filter, scopes, selection }: ReportRequest,
): (reports: readonly ItemReport[]) => string {
  const isLeftOut: Record<string, boolean | undefined> = {
    distinct: !distinct,
    likely: !likely,
    filtered: !filter,
    scopes: !scopes,
    readings: (selection?.limit ?? selection?.sample) === undefined,
  };
  const write = rowWriter(
    format,
    Object.keys(cells({ id: "" })).filter((name) => !isLeftOut[name]),
  );
  return (reports) => write(reports.map(cells));
}
