import { cpus, totalmem } from "node:os";
import { peer } from "./peer.js";
import { formatRow, header, type Row } from "./table.js";
import { batch } from "./workloads/batch.js";
import { chart } from "./workloads/chart.js";
import { count } from "./workloads/count.js";
import { enumerate } from "./workloads/enumerate.js";
import { filtering } from "./workloads/filter.js";
import { growth } from "./workloads/growth.js";
import { server } from "./workloads/server.js";
import { start } from "./workloads/start.js";

const groups: Record<string, () => AsyncIterable<Row>> = {
  count,
  chart,
  enumerate,
  start,
  batch,
  filter: filtering,
  growth,
  server,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(groups);
const unknown = names.find((name) => !Object.hasOwn(groups, name));
if (unknown !== undefined) {
  console.error(
    `There are no workloads "${unknown}"; the choices are ${Object.keys(groups).join(", ")}.`,
  );
  process.exit(2);
}

const memory = Math.round(totalmem() / 2 ** 30);
console.log(
  `${cpus().length} cores of ${cpus()[0].model}, ${memory} GiB, ${process.platform}, Node ${process.version}`,
);
if (!peer()) console.log("UTOOL_PEER is not set, so there are no figures for Java Utool.");
console.log(`\n${header}`);
for (const name of names) for await (const row of groups[name]()) console.log(formatRow(row));
