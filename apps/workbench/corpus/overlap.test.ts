import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { domgraphSvg } from "@utool/codec-svg";
import { standardRegistry } from "@utool/codecs";
import { solve, UtoolError } from "@utool/core";
import { expect, onTestFinished, test } from "vitest";
import { launch } from "../e2e/chromium.js";
import { renderingFaults } from "../e2e/rendered.js";

const folder = process.env.UTOOL_CORPORA || join(import.meta.dirname, "../../../../shared/corpora");
const registry = standardRegistry();

interface Case {
  id: string;
  codec: string;
  usr: string;
  error?: number;
}

/** The graph with and without names, and its middle reading. An MRS need not be a net. */
function drawings({ codec, usr, error }: Case): string[] {
  try {
    const graph = registry
      .input(codec)
      .decode(usr, codec.startsWith("mrs-") ? { normalisation: "general" } : {});
    const readings = solve(graph);
    const reading = readings.at(readings.count / 2n);
    const ofGraph = [domgraphSvg.encode(graph), domgraphSvg.encode(graph, { names: true })];
    return reading ? [...ofGraph, domgraphSvg.encodeReading(reading)] : ofGraph;
  } catch (thrown) {
    if (error && thrown instanceof UtoolError && thrown.code > 192) return [];
    throw thrown;
  }
}

test.each(["rondane-2008", "erg-2025", "erg-2025-formats", "holesem", "graphs"])(
  "no labels overlap in %s, as Chromium renders it",
  async (corpus) => {
    const lines = gunzipSync(readFileSync(join(folder, `${corpus}.jsonl.gz`)))
      .toString()
      .trim()
      .split("\n");
    const browser = await launch();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const faults: string[] = [];
    let drawn = 0;
    for (let start = 0; start < lines.length; start += 50) {
      const batch = lines.slice(start, start + 50).flatMap((line) => {
        const each: Case = JSON.parse(line);
        return drawings(each).map((svg) => ({ id: each.id, svg }));
      });
      const found = await renderingFaults(
        page,
        batch.map(({ svg }) => svg),
      );
      found.forEach((list, at) => faults.push(...list.map((fault) => `${batch[at].id}: ${fault}`)));
      drawn += batch.length;
    }
    console.log(`${corpus}: ${drawn} drawings of ${lines.length} cases`);
    expect(faults).toEqual([]);
    expect(drawn).toBeGreaterThan(2 * lines.length);
  },
);
