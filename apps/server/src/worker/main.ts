import { parentPort, workerData, type MessagePort } from "node:worker_threads";
import { examples, standardRegistry } from "@utool/codecs";
import { worded } from "@utool/core/internal";
import { asUtoolError } from "@utool/operations";
import { loadPlugins } from "@utool/registry/node";
import type { Job, StepRequest, Outcome, Step, WorkerData } from "../job.js";
import { jsonReply } from "./json.js";
import { stepsOf } from "./steps.js";
import { shownInput, wording, type Context } from "./task.js";
import { StepLimits } from "./step-limits.js";
import { xmlReply } from "./xml.js";

const port = parentPort as MessagePort;
const data = workerData as WorkerData;
const context: Context = { ...data, registry: standardRegistry(), signal: new StepLimits(data) };
let paused: { readonly id: number; readonly steps: Iterator<Step> } | undefined;

async function begin(job: Job, sent?: number): Promise<Iterator<Step>> {
  const reply = await (job.format.startsWith("xml") ? xmlReply : jsonReply)(context, job);
  return stepsOf(context, job, reply, sent);
}

async function advance({ id, job, sent, time }: StepRequest): Promise<Step> {
  context.signal.allow(time);
  if (job?.command === "display")
    return { bytes: new Uint8Array(), shown: await shownInput(context, job) };
  const steps = job ? await begin(job, sent) : (paused?.steps as Iterator<Step>);
  const step = steps.next().value as Step;
  if (step.sent !== undefined) paused = { id, steps };
  return step;
}

async function prepare(): Promise<undefined> {
  await loadPlugins(context.registry, data.plugins);
  for (let round = 0; data.warmup && round < 50; round++) {
    for (const { file, text } of examples) {
      const job: Job = { command: "solve", format: "xml", name: file, input: text, limit: 20n };
      // A tight limit, or an example without terms, is no reason not to start.
      await begin({ ...job, outputCodec: "term-prolog" })
        .then((steps) => steps.next())
        .catch(() => undefined);
    }
  }
}

function report(work: Promise<Step | undefined>): void {
  work.then(
    (step) => port.postMessage({ step } satisfies Outcome, step && [step.bytes.buffer]),
    (thrown: unknown) => {
      const error = asUtoolError(thrown);
      const failure = { code: error.code, message: worded(error, wording).describe() };
      port.postMessage({ failure } satisfies Outcome);
    },
  );
}

// A number is the id of a paused job that is no longer wanted.
port.on("message", (order: StepRequest | number) => {
  if (typeof order !== "number") report(advance(order));
  else if (paused?.id === order) paused = undefined;
});
report(prepare());
