import type { Fault, OptionSpec } from "@utool/core";
import { withRemedy } from "@utool/core/internal";
import {
  ambiguousPairs,
  chartSize,
  readingLines,
  writeGraph,
  type Analysis,
  type LineFormat,
  type Output,
} from "@utool/operations";
import type { Codec } from "@utool/registry";
import type { Replies } from "../http/schemas.js";
import type { Job } from "../job.js";
import { exceeded, mebibyte } from "../limits.js";
import type { Reply } from "./steps.js";
import { taskOf, wording, type Context, type Task } from "./task.js";

const line = (value: object): string => `${JSON.stringify(value)}\n`;
const messages = (faults: readonly Fault[]): string[] =>
  faults.map((fault) => withRemedy(fault, wording));

/** Readings as JSON values between two texts. In JSON, a line end is only ever white space. */
function asValue({ codec }: Output, before: string, after: string): LineFormat {
  if (codec.json) return { before, after, escape: (text) => text.replace(/[\r\n]/g, " ") };
  return {
    before: `${before}"`,
    after: `"${after}`,
    escape: (text) => JSON.stringify(text).slice(1, -1),
  };
}

function describe(codec: Codec, { normalisation }: Context): Replies["codecs"]["input"][number] {
  const { name, aliases, extensions, description, experimental } = codec;
  const options = { ...codec.options };
  if (normalisation && codec.formalism === "mrs" && Object.hasOwn(options, "normalisation"))
    options.normalisation = { ...options.normalisation, default: normalisation } as OptionSpec;
  return { name, aliases, extensions, description, experimental, options };
}

function verdict(analysis: Analysis): Omit<Replies["count"], "count"> {
  const { readings, warnings } = analysis;
  return {
    solvable: readings.solvable,
    fragments: readings.graph.fragments.length,
    reason: readings.solvable ? undefined : messages(analysis.explain()).join("; "),
    warnings: messages(warnings),
  };
}

const counted = (analysis: Analysis): Replies["count"] => ({
  count: String(analysis.readings.count),
  ...verdict(analysis),
});

function solvable({ signal }: Context, { nochart }: Job, analysis: Analysis): Replies["solvable"] {
  if (nochart) return verdict(analysis);
  return { ...counted(analysis), chartSize: chartSize(analysis.readings, signal) };
}

function solveReply({ signal, limits }: Context, job: Job, task: Task): Reply {
  const output = task.output();
  const analysis = task.analyse();
  const { readings } = analysis;
  const warnings = [
    ...analysis.warnings,
    ...(output.codec.warnings?.(readings.graph, output.options) ?? []),
  ];
  const head = (): string => line(counted({ ...analysis, warnings }));
  if (job.format === "ndjson") {
    const format = asValue(output, '{"reading":', "}\n");
    return { readings, output, format, head, tail: line({ done: true }) };
  }

  // The reply is held back until it is whole, so that a failure still gets its status.
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let list = "";
  let size = 0;
  for (const piece of readingLines(readings, output, asValue(output, "", ",\n"), job)) {
    signal.throwIfAborted();
    size += Buffer.byteLength(piece);
    if (size > limits.maxReplySize * mebibyte)
      throw exceeded(limits, "maxReplySize", "; set a limit, or accept application/x-ndjson");
    list += typeof piece === "string" ? piece : decoder.decode(piece, { stream: true });
  }
  return `${head().slice(0, -"}\n".length)},"readings":[${list.slice(0, -",\n".length)}]}\n`;
}

/** The reply to a job over HTTP. */
export async function jsonReply(context: Context, job: Job): Promise<Reply> {
  if (job.command === "codecs") {
    const { inputCodecs, outputCodecs } = context.registry;
    const [input, output] = [inputCodecs, outputCodecs].map((codecs) =>
      codecs.map((codec) => describe(codec, context)),
    );
    return line({ input, output });
  }
  const task = await taskOf(context, job);
  const warnings = messages(task.warnings);
  switch (job.command) {
    case "solve":
      return solveReply(context, job, task);
    case "count":
      return line(counted(task.analyse()));
    case "scopes": {
      const analysis = task.analyse();
      const pairs = ambiguousPairs(analysis.readings);
      return line({ ...counted(analysis), pairs } satisfies Replies["scopes"]);
    }
    case "convert": {
      const output = task.output();
      return line({
        output: writeGraph(task.graph, output),
        warnings: messages(task.warningsOfConverting(output)),
      } satisfies Replies["convert"]);
    }
    case "classify":
      return line({ ...task.classify(), warnings } satisfies Replies["classify"]);
    default:
      return line(solvable(context, job, task.analyse()));
  }
}
