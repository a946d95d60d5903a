import { standardRegistry } from "@utool/codecs";
import {
  classify,
  ErrorCode,
  UtoolError,
  type Classes,
  type DominanceGraph,
  type Fault,
} from "@utool/core";
import { wordingWith } from "@utool/core/internal";
import { readText, type Entry } from "@utool/input";
import {
  analyse,
  checkSelection,
  chooseOutput,
  conversionWarnings,
  graphToConvert,
  inputOptions,
  loadGraph,
  loadQuantifiers,
  loadRules,
  pickEntry,
  reportedClasses,
  requestWarnings,
  withOutscopes,
  type Analysis,
  type DecodeRequest,
  type Output,
} from "@utool/operations";
import { displayInput, idleOptions, noEffect, optionsOf } from "@utool/operations/internal";
import type { Registry } from "@utool/registry";
import type { DisplayInput } from "@utool/workbench";
import type { Job, Setup } from "../job.js";
import type { StepLimits } from "./step-limits.js";

/** What a worker brings to every job. */
export interface Context extends Setup {
  readonly registry: Registry;
  readonly signal: StepLimits;
}

/** The operations on a job's graph. */
export interface Task {
  readonly graph: DominanceGraph;
  /** From reading the input. An analysis has them too. */
  readonly warnings: readonly Fault[];
  /** Whether the job asks for something that clients of Java Utool do not know. */
  readonly isNewRequest: boolean;
  classify(): Classes;
  analyse(): Analysis;
  /** For the graph if the job is to convert it, and else for the readings. */
  output(): Output;
  /** The `warnings`, and what the format loses. */
  warningsOfConverting(output: Output): Fault[];
}

/** A remedy in terms of a request. A client cannot change the budget. */
export const wording = wordingWith('"repair" set to true');

/** The socket has always had these, and never warned with them. */
const olderOptions: readonly string[] = ["configurations", "filter"];

function entriesOf({ registry }: Context, { command, input, inputCodec, name }: Job): Entry[] {
  if (input === undefined) throw new UtoolError(ErrorCode.noInput, `${command} needs an input`);
  return readText(registry, input, { codec: inputCodec, name });
}

const decodeRequest = ({ compat, normalisation }: Context, job: Job): DecodeRequest => ({
  options: job.inputCodecOptions,
  repair: job.repair,
  compat,
  normalisation,
});

/** Translates a job's input. */
export async function taskOf(context: Context, job: Job): Promise<Task> {
  const { registry, compat, maxSplits, signal } = context;
  checkSelection(job);
  const entry = await pickEntry(entriesOf(context, job), job.item, 'by its position, with "item"');
  const request = decodeRequest(context, job);
  const converts = job.command === "convert";
  const output = (formalism?: string): Output =>
    chooseOutput(registry, {
      codec: job.outputCodec,
      options: job.outputCodecOptions,
      inputCodec: entry.codec?.name,
      formalism,
      writes: converts ? "graph" : "readings",
    });
  const graph = converts
    ? graphToConvert(entry, output, { ...request, outscopes: job.outscopes })
    : loadGraph(entry, request);
  const unused = [
    ...(job.idle ?? []).map(noEffect),
    ...requestWarnings(entry, request),
    ...idleOptions(job),
  ];
  const options = entry.codec && inputOptions(entry.codec, request);
  const warnings = [...unused, ...(graph.origin?.warnings ?? [])];
  return {
    graph,
    warnings,
    warningsOfConverting: (output) => [...warnings, ...conversionWarnings(registry, graph, output)],
    isNewRequest:
      unused.length > 0 ||
      options?.repair === true ||
      optionsOf("constrain", "solve").some(([name]) => job[name] && !olderOptions.includes(name)),
    classify: () => reportedClasses(classify(withOutscopes(graph, job.outscopes)), compat),
    analyse() {
      const analysis = analyse(graph, { ...job, maxSplits, signal });
      return { ...analysis, warnings: [...unused, ...analysis.warnings] };
    },
    output: () => output(graph.origin?.formalism),
  };
}

/** A job's input for the workbench. The mistakes in one item are the client's to hear of. */
export async function shownInput(context: Context, job: Job): Promise<DisplayInput> {
  const { input: text, item, name } = job;
  const entries = entriesOf(context, job);
  if (entries.length === 1 || item !== undefined) await taskOf(context, job);
  loadRules(job.filter);
  loadQuantifiers(job.quantifiers);
  const input = { ...decodeRequest(context, job), text, item };
  const howToChoose = 'for outscopes, with "item"';
  return { ...(await displayInput(standardRegistry(), entries, input, job, howToChoose)), name };
}
