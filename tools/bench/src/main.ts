import { cpus, totalmem } from "node:os";
import { peer } from "./peer.js";
import { baselineBin, chosenNames, mostItems, refuse } from "./settings.js";
import { formatRow, header, type Row } from "./table.js";
import { batch } from "./workloads/batch.js";
import { chart } from "./workloads/chart.js";
import { count } from "./workloads/count.js";
import { enumerate } from "./workloads/enumerate.js";
import { filtering } from "./workloads/filter.js";
import { growth } from "./workloads/growth.js";
import { meanings } from "./workloads/meanings.js";
import { server } from "./workloads/server.js";
import { start } from "./workloads/start.js";
import {
  nonNets,
  slowestNonNet,
  treebankFile,
  treebankFilter,
  treebankProfile,
} from "./workloads/treebanks.js";
import { wholeTreebank } from "./workloads/whole-treebank.js";

const groups: Record<string, () => AsyncIterable<Row>> = {
  count,
  chart,
  enumerate,
  start,
  batch,
  "non-nets": nonNets,
  "slowest-non-net": slowestNonNet,
  "treebank-file": treebankFile,
  "treebank-profile": treebankProfile,
  "treebank-filter": treebankFilter,
  "whole-treebank": wholeTreebank,
  filter: filtering,
  meanings,
  growth,
  server,
};

const names = chosenNames.length > 0 ? chosenNames : Object.keys(groups);
const unknown = names.find((name) => !Object.hasOwn(groups, name));
if (unknown !== undefined) {
  refuse(`There are no workloads "${unknown}"; the choices are ${Object.keys(groups).join(", ")}.`);
}

const memory = Math.round(totalmem() / 2 ** 30);
console.log(
  `${cpus().length} cores of ${cpus()[0].model}, ${memory} GiB, ${process.platform}, Node ${process.version}`,
);
if (!peer()) console.log("UTOOL_PEER is not set, so there are no figures for Java Utool.");
if (!baselineBin)
  console.log("UTOOL_BASELINE is not set, so there are no figures for the baseline.");
if (mostItems < Infinity) console.log(`This is a trial with ${mostItems} items of each treebank.`);
console.log(`\n${header}`);
for (const name of names) for await (const row of groups[name]()) console.log(formatRow(row));
