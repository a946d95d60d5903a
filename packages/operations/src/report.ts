import { classify, type Fault } from "@utool/core";
import { withRemedy, worded, type Wording } from "@utool/core/internal";
import type { Entry } from "@utool/input";
import type { Registry } from "@utool/registry";
import { filtered, meaningsOf, solved, type AnalysisRequest } from "./analyse.js";
import { asUtoolError } from "./errors.js";
import { loadGraph, requestWarnings, type DecodeRequest } from "./input.js";
import { chooseOutput, type OutputRequest } from "./output.js";
import { ambiguousPairs, type AmbiguousPair } from "./scopes.js";
import type { ReadingSelection } from "./selection.js";
import { missingWord } from "./words.js";
import { encodeReadings, withoutFinalNewline } from "./write.js";

/** What to find out about each item of a corpus. */
export interface ReportRequest extends AnalysisRequest {
  readonly input?: DecodeRequest;
  readonly output?: Pick<OutputRequest, "codec" | "options">;
  /** Readings are listed only with a `limit` or a `sample`. */
  readonly selection?: ReadingSelection;
  /** Adds `fragments` and `net`. */
  readonly shape?: boolean;
  /** Adds `scopes`. */
  readonly scopes?: boolean;
}

/** One line of `utool batch`. Counts are decimal strings. */
export interface ItemReport {
  source?: string;
  id: string;
  /** In a profile, the id of the result. */
  result?: string;
  sentence?: string;
  fragments?: number;
  net?: boolean;
  count?: string;
  /** The number of meanings. */
  distinct?: string;
  /** The number of likely meanings. */
  likely?: string;
  /** The number of readings that the filter leaves. */
  filtered?: string;
  /** What is ambiguous among the readings that are left. */
  scopes?: AmbiguousPair[];
  readings?: string[];
  /** Why no reading is left. */
  reason?: string;
  warnings?: string[];
  error?: { code: number; message: string };
}

/** Reports on one item. It never throws: a failure joins whatever was found before it. */
export function reportOn(
  registry: Registry,
  entry: Entry,
  request: ReportRequest = {},
): ItemReport {
  return reportWith(registry, entry, request, {});
}

/** What a front end brings to a report. */
export interface Reporter {
  readonly wording?: Wording;
  /** Runs the work, and may end it with an error at any point. */
  readonly timed?: (work: () => void) => void;
}

/** Like `reportOn`, in a front end's own words and under its time limit. */
export function reportWith(
  registry: Registry,
  entry: Entry,
  request: ReportRequest,
  { wording, timed = (work) => work() }: Reporter,
): ItemReport {
  const { source, id, result, item } = entry;
  const report: ItemReport = { source, id, result, sentence: item.sentence };
  try {
    timed(() => fill(report, registry, entry, request, wording));
  } catch (thrown) {
    const error = worded(asUtoolError(thrown).with({ source: undefined }), wording);
    report.sentence ??= error.sentence;
    report.error = { code: error.code, message: error.describe() };
  }
  return report;
}

function fill(
  report: ItemReport,
  registry: Registry,
  entry: Entry,
  request: ReportRequest,
  wording: Wording | undefined,
): void {
  const messages = (faults: readonly Fault[]): string[] =>
    faults.map((fault) => withRemedy(fault, wording));
  const graph = loadGraph(entry, request.input);
  report.sentence ??= graph.origin?.sentence;
  if (request.shape) [report.fragments, report.net] = [graph.fragments.length, classify(graph).net];
  const missing = missingWord(graph, request.outscopes?.flat() ?? []);
  if (missing !== undefined) {
    // Over a corpus, the words are a query that this sentence does not meet.
    report.count = "0";
    for (const member of ["distinct", "likely"] as const) if (request[member]) report[member] = "0";
    if (request.filter) report.filtered = "0";
    report.reason = `the sentence has no word "${missing}"`;
    return;
  }
  let analysis = solved(graph, request);
  report.count = String(analysis.readings.count);
  const all = analysis;
  for (const member of ["distinct", "likely"] as const) {
    if (!request[member]) continue;
    analysis = meaningsOf(all, { quantifiers: request.quantifiers, [member]: true });
    report[member] = String(analysis.readings.count);
  }
  if (request.filter) {
    analysis = filtered(analysis, request);
    report.filtered = String(analysis.readings.count);
  }
  if (request.scopes) report.scopes = ambiguousPairs(analysis.readings);
  const { selection } = request;
  const warnings = [...requestWarnings(entry, request.input), ...analysis.warnings];
  if (selection?.limit !== undefined || selection?.sample !== undefined) {
    const output = chooseOutput(registry, {
      ...request.output,
      inputCodec: entry.codec?.name,
      formalism: graph.origin?.formalism,
      writes: "readings",
    });
    report.readings = Array.from(
      encodeReadings(analysis.readings, output, selection),
      withoutFinalNewline,
    );
    if (report.readings.length > 0)
      warnings.push(...(output.codec.warnings?.(analysis.readings.graph, output.options) ?? []));
  }
  if (analysis.readings.count === 0n) report.reason = messages(analysis.explain()).join("; ");
  if (warnings.length > 0) report.warnings = messages(warnings);
}
