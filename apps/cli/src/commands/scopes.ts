import { ambiguousPairs, describeWord, type AmbiguousPair } from "@utool/operations";
import { aligned } from "../columns.js";
import { exact, rowWriter, type Row } from "../csv.js";
import { chosenGraph } from "../inputs.js";
import { analysisRequest, formatOf } from "../requests.js";
import type { Session } from "../session.js";
import { withSink } from "../sink.js";
import { analysisOf, tellWhyNot } from "../statistics.js";
import { inLine } from "../terminal.js";

function table(count: string, noun: string, pairs: readonly AmbiguousPair[]): string {
  const total = `${count} ${noun}${count === "1" ? "" : "s"}`;
  if (pairs.length === 0) return `${total}; no pair of words varies in scope\n`;
  const rows = pairs.map(({ first, second, firstAbove, secondAbove, neither }) => [
    inLine(describeWord(first)),
    inLine(describeWord(second)),
    firstAbove,
    secondAbove,
    neither,
  ]);
  return `${total}\n${aligned([["A", "B", "A above B", "B above A", "neither"], ...rows], 2)}`;
}

const columns = [
  "first",
  "firstHandle",
  "second",
  "secondHandle",
  "firstAbove",
  "secondAbove",
  "neither",
];

const cells = ({ first, second, firstAbove, secondAbove, neither }: AmbiguousPair): Row => ({
  first: first.words,
  firstHandle: first.handle,
  second: second.words,
  secondHandle: second.handle,
  firstAbove: exact(firstAbove),
  secondAbove: exact(secondAbove),
  neither: exact(neither),
});

export async function scopesCommand(session: Session): Promise<number> {
  const { args, timed } = session;
  const request = analysisRequest(args);
  const format = formatOf(args, ["text", "json", "csv", "tsv"]);
  const { graph } = await chosenGraph(session);
  const text = timed(() => {
    const analysis = analysisOf(args, graph, request);
    const pairs = ambiguousPairs(analysis.readings);
    const count = String(analysis.readings.count);
    if (count === "0") tellWhyNot(analysis);
    if (format === "json") return `${JSON.stringify({ count, pairs })}\n`;
    if (format !== "text") return rowWriter(format, columns)(pairs.map(cells));
    return table(count, request.distinct ? "meaning" : "reading", pairs);
  });
  await withSink(args, (sink) => sink.write(text));
  return 0;
}
