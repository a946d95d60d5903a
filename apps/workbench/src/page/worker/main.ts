import type { Outcome } from "../messages.js";
import { catalogue } from "./catalogue.js";
import { chartTable } from "./chart.js";
import { drawGraph, drawReading } from "./drawing.js";
import { exportFile, previewExport, usableCodecs } from "./export.js";
import { spellReading } from "./formula.js";
import { describeGraph } from "./graph.js";
import { contents, readFile } from "./items.js";
import { pack, unpack } from "./link.js";
import { describeMeaning, listReadings } from "./meanings.js";
import { problemOf } from "./problem.js";
import { startCall } from "./progress.js";
import { pairs, tally, whyNone } from "./readings.js";
import { tabulate } from "./table.js";

const methods = {
  catalogue,
  chartTable,
  contents,
  describeGraph,
  describeMeaning,
  drawGraph,
  drawReading,
  exportFile,
  listReadings,
  pack,
  pairs,
  previewExport,
  readFile,
  spellReading,
  tabulate,
  tally,
  unpack,
  usableCodecs,
  whyNone,
};

/** What a worker does. Each call says all it needs, so a worker can be replaced at any time. */
export type Methods = typeof methods;

async function answer([method, ...args]: [keyof Methods, ...unknown[]]): Promise<Outcome<unknown>> {
  startCall();
  try {
    return { value: await (methods[method] as (...args: unknown[]) => unknown)(...args) };
  } catch (thrown) {
    return { problem: problemOf(thrown) };
  }
}

self.onmessage = async ({ data }: MessageEvent<[keyof Methods]>) => postMessage(await answer(data));
