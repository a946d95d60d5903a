import { asUtoolError } from "@utool/operations";
import type { Outcome } from "../messages.js";
import { catalogue } from "./catalogue.js";
import { chartTable } from "./chart.js";
import { exportFile, previewExport } from "./export.js";
import { spellReading } from "./formula.js";
import { describeGraph, drawGraph } from "./graph.js";
import { contents, readFile } from "./items.js";
import { pack, unpack } from "./link.js";
import { startCall } from "./progress.js";
import { drawReading, pairs, tally, whyNone } from "./readings.js";
import { tabulate } from "./table.js";

const methods = {
  catalogue,
  chartTable,
  contents,
  describeGraph,
  drawGraph,
  drawReading,
  exportFile,
  pack,
  pairs,
  previewExport,
  readFile,
  spellReading,
  tabulate,
  tally,
  unpack,
  whyNone,
};

/** What a worker does. Each call says all it needs, so a worker can be replaced at any time. */
export type Methods = typeof methods;

async function answer([method, ...args]: [keyof Methods, ...unknown[]]): Promise<Outcome<unknown>> {
  startCall();
  try {
    return { value: await (methods[method] as (...args: unknown[]) => unknown)(...args) };
  } catch (thrown) {
    const { code, message, source, place, faults, remedy } = asUtoolError(thrown);
    return {
      problem: {
        code,
        message,
        source,
        place,
        remedy,
        nodes: faults.flatMap(({ nodes }) => nodes),
      },
    };
  }
}

self.onmessage = async ({ data }: MessageEvent<[keyof Methods]>) => postMessage(await answer(data));
