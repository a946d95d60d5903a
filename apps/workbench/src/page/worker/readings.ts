import { domgraphSvg } from "@utool/codec-svg";
import {
  ErrorCode,
  UtoolError,
  type DominanceGraph,
  type Fault,
  type Reading,
  type Readings,
} from "@utool/core";
import {
  analyse,
  asUtoolError,
  explain,
  loadRules,
  type Analysis,
  type FilterRequest,
} from "@utool/operations";
import { longestText, type ReadingsRequest } from "../messages.js";
import { registry } from "./catalogue.js";
import { drawForPage } from "./graph.js";
import { graphOf } from "./items.js";
import { memo } from "./memo.js";

/** Says which of the filter's texts an error's place is in. */
function checkRules(filter: FilterRequest): void {
  for (const source of ["rules", "equivalences"] as const) {
    try {
      loadRules({ [source]: filter[source] });
    } catch (error) {
      throw asUtoolError(error).with({ source });
    }
  }
}

/** Enough for the readings in all, after the choices, after the filter, and after one more choice. */
const analyses = memo(
  4,
  ([graph, { configurations, outscopes, filter }]: [DominanceGraph, ReadingsRequest]) => [
    graph,
    JSON.stringify([configurations, outscopes, filter]),
  ],
  ([graph, request]) => {
    checkRules(request.filter);
    return analyse(graph, request);
  },
);

async function analysisOf(request: ReadingsRequest): Promise<Analysis> {
  return analyses([await graphOf(request), request]);
}

export async function readingsOf(request: ReadingsRequest): Promise<Readings> {
  return (await analysisOf(request)).readings;
}

/** How many readings there are, and what is worth knowing about that. */
export interface Tally {
  readonly count: bigint;
  readonly warnings: readonly Fault[];
}

export async function tally(request: ReadingsRequest): Promise<Tally> {
  const { readings, warnings } = await analysisOf(request);
  return { count: readings.count, warnings };
}

export async function whyNone(request: ReadingsRequest): Promise<readonly Fault[]> {
  return explain(await readingsOf(request));
}

async function readingAt(request: ReadingsRequest, index: bigint): Promise<Reading> {
  const reading = (await readingsOf(request)).at(index);
  if (reading) return reading;
  throw new UtoolError(ErrorCode.usage, `there is no reading ${index + 1n}`);
}

export async function drawReading(
  request: ReadingsRequest,
  index: bigint,
  names: boolean,
): Promise<string> {
  const reading = await readingAt(request, index);
  return drawForPage(reading.graph, () => domgraphSvg.encodeReading(reading, { names }));
}

function formulaOf(reading: Reading): string {
  const codec = reading.graph.origin?.formalism === "mrs" ? "mrs-formula" : "term-prolog";
  try {
    return registry.output(codec).encodeReading(reading);
  } catch (error) {
    if (asUtoolError(error).code !== ErrorCode.output + 1) throw error;
    // A solved form with open or shared holes is no term.
    return registry.output("domcon-oz").encodeReading(reading);
  }
}

export async function spellReading(request: ReadingsRequest, index: bigint): Promise<string> {
  const formula = formulaOf(await readingAt(request, index));
  return formula.length > longestText ? `${formula.slice(0, longestText)}…` : formula;
}
