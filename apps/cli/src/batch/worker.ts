import { workerData } from "node:worker_threads";
import { standardRegistry } from "@utool/codecs";
import { ErrorCode } from "@utool/core";
import { withRemedy } from "@utool/core/internal";
import type { Entry } from "@utool/input";
import {
  asUtoolError,
  checkItem,
  chooseOutput,
  failedCheck,
  type ItemCheck,
  type ItemReport,
} from "@utool/operations";
import { reportWith } from "@utool/operations/internal";
import type { Registry } from "@utool/registry";
import { loadPlugins } from "@utool/registry/node";
import { timeLimit } from "../timeout.js";
import { wording } from "../wording.js";
import { Journal } from "./journal.js";
import type { Job, Line, Setup, Task } from "./protocol.js";

const { plugins, timeout, embedsJson, checks, request } = workerData as Setup;
const loading = loadPlugins(standardRegistry(), plugins);

function checked(entry: Entry): ItemCheck {
  try {
    const check = timeLimit(timeout)(() => checkItem(entry, request));
    const faults = check.faults.map((fault) => ({ ...fault, message: withRemedy(fault, wording) }));
    return { ...check, faults };
  } catch (thrown) {
    return failedCheck(
      { ...entry, sentence: entry.item.sentence, warnings: undefined },
      asUtoolError(thrown),
    );
  }
}

function withValues(registry: Registry, entry: Entry, report: ItemReport): Line {
  const { readings } = report;
  if (!readings) return report;
  const { codec } = chooseOutput(registry, {
    codec: request.output?.codec,
    inputCodec: entry.codec?.name,
    writes: "readings",
  });
  if (!codec.json) return report;
  try {
    for (const text of readings) JSON.parse(text);
    return { ...report, readings: undefined, jsonReadings: readings };
  } catch {
    const message = `${codec.name} declares JSON, but has written something else`;
    return { ...report, error: { code: ErrorCode.internal, message } };
  }
}

function lineFor(registry: Registry, job: Job): Line {
  const entry = { ...job, codec: job.codec === undefined ? undefined : registry.input(job.codec) };
  if (checks) return checked(entry);
  const report = reportWith(registry, entry, request, { wording, timed: timeLimit(timeout) });
  return embedsJson ? withValues(registry, entry, report) : report;
}

/** Works through the jobs. It stops at a report that the journal has no room for, and returns that. */
export async function run({ jobs, memory }: Task): Promise<Line | undefined> {
  const registry = await loading;
  const journal = new Journal(memory);
  for (const job of jobs) {
    journal.begin();
    const report = lineFor(registry, job);
    if (!journal.add(report)) return report;
  }
  return undefined;
}
