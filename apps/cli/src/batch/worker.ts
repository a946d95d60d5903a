import { workerData } from "node:worker_threads";
import { standardRegistry } from "@utool/codecs";
import { reportOn } from "@utool/operations";
import { loadPlugins } from "@utool/registry/node";
import { summarise, type Job, type Result, type Setup } from "./protocol.js";

const { plugins, request } = workerData as Setup;
const loading = loadPlugins(standardRegistry(), plugins);

export async function run(jobs: readonly Job[]): Promise<Result> {
  const registry = await loading;
  return summarise(
    jobs.map((job) => {
      const codec = job.codec === undefined ? undefined : registry.input(job.codec);
      return reportOn(registry, { ...job, codec }, request);
    }),
  );
}
