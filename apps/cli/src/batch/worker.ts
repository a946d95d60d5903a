import { workerData } from "node:worker_threads";
import { standardRegistry } from "@utool/codecs";
import { ErrorCode } from "@utool/core";
import { withRemedy } from "@utool/core/internal";
import type { Entry } from "@utool/input";
import { readPath, type SkippedSentence } from "@utool/input/node";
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
import type { Line, Setup, Task } from "./protocol.js";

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

function lineFor(registry: Registry, entry: Entry): Line {
  if (checks) return checked(entry);
  const report = reportWith(registry, entry, request, { wording, timed: timeLimit(timeout) });
  return embedsJson ? withValues(registry, entry, report) : report;
}

/** Reports on each item of a task, and returns for each skipped sentence whether it had a parse. */
export async function run({ parts, memory, done, error }: Task): Promise<boolean[]> {
  const registry = await loading;
  const journal = new Journal(memory);
  let position = 0;
  const report = (entry: Entry): void => {
    if (position++ < done) return;
    const { source, id, result, item } = entry;
    journal.begin();
    const isFatal = error && position === done + 1;
    journal.add(
      isFatal ? { source, id, result, sentence: item.sentence, error } : lineFor(registry, entry),
    );
  };
  const skipped: boolean[] = [];
  const onSkipped = ({ isParsed }: SkippedSentence): void => void skipped.push(isParsed);
  for (const part of parts) {
    if ("path" in part)
      for await (const entry of readPath(registry, part.path, { ...part.options, onSkipped }))
        report(entry);
    else
      report({ ...part, codec: part.codec === undefined ? undefined : registry.input(part.codec) });
  }
  return skipped;
}
