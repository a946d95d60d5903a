import type { Fault, Readings } from "@utool/core";
import {
  chartSize,
  selectedCount,
  visit,
  withoutFinalNewline,
  type LineFormat,
} from "@utool/operations";
import type { Registry } from "@utool/registry";
import { escapeXml } from "@utool/xml";
import type { Job } from "../job.js";
import { emptyTag, startTag, type Attributes } from "../socket/markup.js";
import type { Reply } from "./steps.js";
import { taskOf, type Context, type Task } from "./task.js";

const solutionLine: LineFormat = {
  before: "  <solution string='",
  after: "' />\n",
  escape: escapeXml,
};

function codecList({ inputCodecs, outputCodecs }: Registry): string {
  const lines = [...inputCodecs, ...outputCodecs].map(
    ({ name, extensions, kind }) =>
      `  ${emptyTag("codec", { name, extension: extensions.at(0), type: kind })}`,
  );
  return `<result>\n${lines.join("")}</result>\n`;
}

/** Finding the first few readings of a large graph is much quicker than counting all. */
function enumerated(readings: Readings, job: Job): bigint | number {
  const areFew = job.limit !== undefined && job.limit <= 100n && job.sample === undefined;
  return areFew ? visit(readings, job) : selectedCount(readings, job);
}

/** Old clients match replies with patterns, so only a request that Java Utool lacks gets the attribute. */
const warningsFor = (task: Task, warnings: readonly Fault[] = task.warnings): string | undefined =>
  task.isNewRequest && warnings.length > 0
    ? warnings.map(({ message }) => message).join("\n")
    : undefined;

function solvableReply({ signal }: Context, job: Job, task: Task): string {
  const start = performance.now();
  const { readings, warnings } = task.analyse();
  const hasChart = job.command === "solvable" && !job.nochart;
  return emptyTag("result", {
    solvable: readings.solvable,
    fragments: task.graph.fragments.length,
    count: hasChart || job.command === "count" ? readings.count : undefined,
    chartsize: hasChart ? chartSize(readings, signal) : undefined,
    time: Math.round(performance.now() - start),
    warnings: warningsFor(task, warnings),
  });
}

function solveReply({ signal }: Context, job: Job, task: Task): Reply {
  const output = job.outputCodec === undefined ? undefined : task.output();
  const start = performance.now();
  const { readings, warnings } = task.analyse();
  // It waits until it is needed, which a listing that is taken up again never does.
  const summary = (extraction = 0): Attributes => ({
    solvable: readings.solvable,
    count: enumerated(readings, job),
    fragments: task.graph.fragments.length,
    chartsize: chartSize(readings, signal),
    "time-chart": Math.round(performance.now() - start - extraction),
    warnings: warningsFor(task, warnings),
  });
  if (!readings.solvable) return emptyTag("result", summary());
  const head = (time: number): string =>
    startTag("result", { ...summary(time), "time-extraction": Math.round(time) });
  const tail = "</result>\n";
  return output ? { readings, output, format: solutionLine, head, tail } : head(0) + tail;
}

/** The reply to a job in the socket protocol. */
export async function xmlReply(context: Context, job: Job): Promise<Reply> {
  if (job.command === "codecs") return codecList(context.registry);
  const task = await taskOf(context, job);
  switch (job.command) {
    case "solve":
      return solveReply(context, job, task);
    case "convert": {
      const output = task.output();
      const usr = withoutFinalNewline(output.codec.encode(task.graph, output.options));
      return emptyTag("result", {
        usr,
        warnings: warningsFor(task, task.warningsOfConverting(output)),
      });
    }
    case "classify": {
      const classes = task.classify();
      return emptyTag("result", {
        code: classes.bits,
        weaklynormal: classes.weaklyNormal,
        normal: classes.normal,
        compact: classes.compact,
        compactifiable: classes.compactifiable,
        hypernormallyconnected: classes.hypernormallyConnected,
        leaflabelled: classes.leafLabelled,
        warnings: warningsFor(task),
      });
    }
    default:
      return solvableReply(context, job, task);
  }
}
