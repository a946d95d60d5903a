import {
  classify,
  UtoolError,
  type Chart,
  type Classes,
  type DominanceGraph,
  type Readings,
} from "@utool/core";
import { methodsOf, orError, withRemedy } from "@utool/core/internal";
import { analyse, type Analysis, type AnalysisRequest } from "@utool/operations";
import type { Arguments } from "./arguments.js";
import { Sink } from "./sink.js";
import { tell, warn } from "./terminal.js";
import { wording } from "./wording.js";

const classNames = {
  weaklyNormal: "weakly normal",
  normal: "normal",
  compact: "compact",
  compactifiable: "compactifiable",
  hypernormallyConnected: "hypernormally connected",
  leafLabelled: "leaf-labelled",
} as const;

export function tellClasses(classes: Classes): void {
  for (const [key, name] of Object.entries(classNames)) {
    tell(`The input graph is ${classes[key as keyof Classes] ? "" : "not "}${name}.`);
  }
}

/** Returns a function that gives the time since this call, in words. */
export function stopwatch(): () => string {
  const start = process.hrtime.bigint();
  return () => `${Math.round(Number(process.hrtime.bigint() - start) / 1e6)} ms`;
}

function dumpChart(graph: DominanceGraph, chart: Chart): void {
  const subgraphs = [...chart];
  const shown = new Map(
    subgraphs.map(({ id, roots }) => [id, `[${roots.map((root) => graph.name(root)).join(", ")}]`]),
  );
  const sink = new Sink(2, "standard error");
  for (const { id, splits } of subgraphs) {
    sink.write(`${shown.get(id)}\n`);
    for (const { root, parts } of splits) {
      const below = parts.map(
        ({ source, subgraph }) => `${graph.name(source)}=${shown.get(subgraph)}`,
      );
      sink.write(`  -> <${graph.name(root)} {${below.join(", ")}}>\n`);
    }
  }
  sink.flush();
}

function tellChart(args: Arguments, readings: Readings): void {
  const elapsed = stopwatch();
  const chart = orError(() => readings.chart());
  if (chart instanceof UtoolError) {
    const advice = "counting and enumerating work without it (--nochart)";
    throw new UtoolError(chart.code, `${chart.message}; ${advice}`);
  }
  if (args.has("display-statistics"))
    tell(`Splits in chart: ${chart.size}\nTime to build chart: ${elapsed()}`);
  if (args.has("dump-chart")) dumpChart(readings.graph, chart);
}

/** Solves and filters, and reports on standard error all that the options ask for. */
export function analysisOf(
  args: Arguments,
  graph: DominanceGraph,
  request: AnalysisRequest,
  where = "",
): Analysis {
  const withStatistics = args.has("display-statistics");
  if (withStatistics) tellClasses(classify(graph));
  const filtering = stopwatch();
  const analysis = analyse(graph, request);
  const { readings, unfiltered, warnings } = analysis;
  warn(warnings, where);
  if (withStatistics && readings.kind === "configurations")
    tell("The solved forms counted here are configurations.");
  if (withStatistics && readings !== unfiltered) {
    if (request.filter) tell(`Time to filter: ${filtering()}`);
    tell(`Readings before filtering: ${unfiltered.count}`);
  }
  if (args.has("dump-chart") || (withStatistics && !args.has("nochart"))) tellChart(args, readings);
  if (withStatistics) {
    tell(
      `Method: ${methodsOf(readings).join(", then ") || "none, as a first look shows no reading"}`,
    );
    const counting = stopwatch();
    tell(`Number of solved forms: ${readings.count}\nTime to count: ${counting()}`);
  }
  return analysis;
}

export function tellWhyNot(analysis: Analysis, where = ""): void {
  for (const fault of analysis.explain())
    tell(`utool: ${where}no reading: ${withRemedy(fault, wording)}`);
}
