import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { node, peakMegabytes, run, utool, type Run } from "../process.js";
import { baselineBin, treebankFolder } from "../settings.js";
import { overhead, speedUp, withMemory, type Row } from "../table.js";
import { medians, timed } from "../timing.js";

const counts = ({ stdout }: Run): string | undefined => stdout.match(/"count":"\d+"/g)?.join();

/** All profiles of a real treebank, beside the cost of unpacking their results. */
export async function* wholeTreebank(): AsyncGenerator<Row, void, void> {
  if (!treebankFolder)
    return yield { workload: "a whole treebank", ours: "UTOOL_TREEBANK is not set" };
  const folder = treebankFolder;
  const profiles = readdirSync(folder)
    .filter((name) => !/^(wsj|fracas)/.test(name) && existsSync(join(folder, name, "result.gz")))
    .map((name) => join(folder, name));
  const batch = ["batch", ...profiles];
  const first = run(utool(...batch));
  const expected = counts(first);
  const unpack = [
    "sh",
    "-c",
    'zcat "$@" > /dev/null',
    "sh",
    ...profiles.map((each) => join(each, "result.gz")),
  ];
  const atBudget = ({ stdout }: Run): boolean => stdout.includes('"code":154');
  const [ours, zcat, likely, baseline] = await medians(
    timed(utool(...batch), counts, expected),
    timed(unpack),
    timed(utool(...batch, "--likely"), atBudget, false),
    ...(baselineBin === undefined ? [] : [timed(node(baselineBin, ...batch), counts, expected)]),
  );
  const workload = `\`batch\` on ${first.stdout.split("\n").length - 1} items of ${profiles.length} profiles`;
  yield withMemory(overhead(workload, [ours, zcat], "`zcat`", 2.5), peakMegabytes(utool(...batch)));
  yield speedUp("the same", [ours, baseline], 1, "baseline");
  yield overhead("the same with `--likely`", [likely, ours], "without", 1.5);
}
