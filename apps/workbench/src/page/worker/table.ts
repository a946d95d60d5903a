import { UtoolError, type Cancellation, type DominanceGraph } from "@utool/core";
import { limitError, orError } from "@utool/core/internal";
import type { Entry } from "@utool/input";
import { analyse, checkItem, loadGraph, type AnalysisRequest } from "@utool/operations";
import type { ItemRow, TableRequest } from "../messages.js";
import { applicable, entriesOf, idOf } from "./items.js";
import { problemOf } from "./problem.js";
import { isReportDue, report } from "./progress.js";
import { splitsUnasked } from "./readings.js";

/** Milliseconds for one count. Slow items wait for the second round, and so hold up no others. */
const rounds = [30, 3000];
const mostWords = 30;

function deadline(milliseconds: number): Cancellation {
  const end = performance.now() + milliseconds;
  return {
    throwIfAborted(): void {
      if (performance.now() > end) throw limitError("out of time");
    },
  };
}

/** Stands in for a sentence that the input does not give. */
function outline(graph: DominanceGraph): string {
  const { origin } = graph;
  const roots = graph.fragments
    .filter(({ holes }) => !origin?.words || holes.length === 0)
    .map(({ root }) => root);
  return roots
    .sort((a, b) => (origin?.position?.(a) ?? 0) - (origin?.position?.(b) ?? 0))
    .slice(0, mostWords)
    .map((root) => origin?.words?.(root) ?? graph.label(root))
    .join(" · ");
}

/** The row with all that can be found in the time. */
function filled(row: ItemRow, entry: Entry, request: TableRequest, time: number): ItemRow {
  const { configurations, quantifiers } = request;
  const input = { options: applicable(entry, request.options) };
  const limits = (): Pick<AnalysisRequest, "configurations" | "maxSplits" | "signal"> => ({
    configurations,
    maxSplits: splitsUnasked,
    signal: deadline(time),
  });
  const isLastRound = time === rounds.at(-1);
  const graph = orError(() => loadGraph(entry, input));
  if (graph instanceof UtoolError) {
    const faults = [{ severity: "error", ...problemOf(graph) } as const];
    return { ...row, faults, readings: null, meanings: null };
  }
  const { faults, sentence } = checkItem(entry, { input, ...limits() });
  if (!isLastRound && faults.some(({ kind }) => kind === "limit")) return row;

  const count = (wanted: AnalysisRequest): ItemRow["readings"] => {
    const found = orError(() => analyse(graph, { ...limits(), ...wanted }).readings.count);
    return typeof found === "bigint" ? found : isLastRound ? null : undefined;
  };
  const readings = row.readings ?? count({ quantifiers });
  const kind = graph.origin?.formalism === "mrs" ? "likely" : "distinct";
  const meanings = readings ? count({ quantifiers, [kind]: true }) : readings;
  return { ...row, sentence: sentence ?? outline(graph), faults, readings, meanings };
}

/** Reports every row at once, and each again when more is known of it. */
export function tabulate(request: TableRequest): void {
  const entries = entriesOf(request.source);
  const rows = entries.map(({ item }, at): ItemRow => ({
    position: at + 1,
    id: idOf(request.source, at + 1, entries.length),
    sentence: item.sentence ?? "",
  }));
  report({ rows });
  const changed: ItemRow[] = [];
  for (const time of rounds) {
    rows.forEach((row, at) => {
      if (row.meanings !== undefined) return;
      changed.push((rows[at] = filled(row, entries[at], request, time)));
      if (isReportDue()) report({ rows: changed.splice(0) });
    });
    report({ rows: changed.splice(0) });
  }
}
