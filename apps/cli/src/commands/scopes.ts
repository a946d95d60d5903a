import type { DominanceGraph } from "@utool/core";
import { plural, unlessError } from "@utool/core/internal";
import {
  ambiguousPairs,
  analyse,
  describeWord,
  type AmbiguousPair,
  type AnalysisRequest,
} from "@utool/operations";
import { aligned } from "../columns.js";
import { asText, exact, rowWriter, type Row } from "../csv.js";
import { chosenGraph } from "../inputs.js";
import { analysisRequest, formatOf } from "../requests.js";
import type { Session } from "../session.js";
import { withSink } from "../sink.js";
import { analysisOf, tellWhyNot } from "../statistics.js";
import { inLine, tell } from "../terminal.js";

function table(total: string, pairs: readonly AmbiguousPair[]): string {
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

const columns = "first firstHandle second secondHandle firstAbove secondAbove neither".split(" ");

const cells = ({ first, second, firstAbove, secondAbove, neither }: AmbiguousPair): Row => ({
  first: asText(first.words),
  firstHandle: first.handle,
  second: asText(second.words),
  secondHandle: second.handle,
  firstAbove: exact(firstAbove),
  secondAbove: exact(secondAbove),
  neither: exact(neither),
});

function hasOneLikelyMeaning(graph: DominanceGraph, request: AnalysisRequest): boolean {
  if (graph.origin?.formalism !== "mrs") return false;
  const likely = { ...request, likely: true, filter: undefined };
  // After an error, the table stands without this remark.
  return unlessError(() => analyse(graph, likely).readings.count) === 1n;
}

export async function scopesCommand(session: Session): Promise<number> {
  const { args, timed } = session;
  const request = analysisRequest(args);
  const format = formatOf(args, ["text", "json", "csv", "tsv"]);
  const [graph] = await chosenGraph(session);
  const text = timed(() => {
    const analysis = analysisOf(args, graph, request);
    const pairs = ambiguousPairs(analysis.readings);
    const count = String(analysis.readings.count);
    if (count === "0") tellWhyNot(analysis);
    const mayRemark = format === "text" && pairs.length > 0 && !request.likely;
    if (mayRemark && hasOneLikelyMeaning(graph, request))
      tell(
        "utool: all these readings have one likely meaning; --likely lists only the real ambiguities",
      );
    if (format === "json") return `${JSON.stringify({ count, pairs })}\n`;
    if (format !== "text") return rowWriter(format, columns)(pairs.map(cells));
    const noun = request.likely ? "likely meaning" : request.distinct ? "meaning" : "reading";
    return table(plural(count, noun), pairs);
  });
  await withSink(args, (sink) => sink.write(text));
  return 0;
}
