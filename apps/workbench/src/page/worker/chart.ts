import { ErrorCode, type Chart, type Readings } from "@utool/core";
import { limitError } from "@utool/core/internal";
import { asUtoolError } from "@utool/operations";
import type { ReadingsRequest } from "../messages.js";
import { readingsOf } from "./readings.js";
import { nodeWords } from "./words.js";

const mostSplits = 1000;

/** One subgraph of a chart, in the names of its nodes. */
export interface ChartRow {
  readonly roots: readonly number[];
  readonly fragments: string;
  readonly splits: readonly {
    readonly root: number;
    readonly top: string;
    /** Which row hangs from which node, as in `h1 → S2`. */
    readonly parts: readonly string[];
  }[];
}

/** A small chart, from the top down. */
export interface ChartTable {
  readonly size: number;
  readonly rows: readonly ChartRow[];
}

function smallChart(readings: Readings): Chart {
  try {
    const chart = readings.chart(mostSplits);
    if (chart.size <= mostSplits) return chart;
  } catch (error) {
    if (asUtoolError(error).code !== ErrorCode.limitExceeded) throw error;
  }
  const message = `the chart has more than ${mostSplits} splits; narrow down the readings to see it`;
  throw limitError(message);
}

export async function chartTable(request: ReadingsRequest): Promise<ChartTable> {
  const readings = await readingsOf(request);
  const { graph } = readings;
  const chart = smallChart(readings);
  const subgraphs = [...chart].sort((a, b) => b.roots.length - a.roots.length);
  const rowOf = new Map(subgraphs.map(({ id }, at) => [id, at + 1]));
  const rows = subgraphs.map(({ roots, splits }) => ({
    roots,
    fragments: roots.map((root) => graph.name(root)).join(", "),
    splits: splits.map(({ root, parts }) => ({
      root,
      top: `${graph.name(root)}: ${nodeWords(graph, root) ?? ""}`,
      parts: parts.map((part) => `${graph.name(part.source)} → S${rowOf.get(part.subgraph) ?? 0}`),
    })),
  }));
  return { size: chart.size, rows };
}
