import { ErrorCode, type Fault, type UtoolError } from "@utool/core";
import type { Entry } from "@utool/input";
import { solved } from "./analyse.js";
import { asUtoolError } from "./errors.js";
import { loadGraph, requestWarnings } from "./input.js";
import type { ItemReport, ReportRequest } from "./report.js";

/** A fault of an item. It is an error if it keeps the item from having readings. */
export interface Finding extends Fault {
  readonly severity: "error" | "warning";
}

/** What is wrong with one item. */
export interface ItemCheck extends Pick<ItemReport, "source" | "id" | "result" | "sentence"> {
  readonly status: "solvable" | "unsolvable" | "refused";
  /** The characters of its text, by which the shortest example is chosen. */
  readonly length: number;
  readonly faults: readonly Finding[];
}

/** For failures that name no fault of their own. */
const kinds: Readonly<Record<number, string | undefined>> = {
  [ErrorCode.fileIo]: "unreadable",
  [ErrorCode.noInputCodec]: "unknown-format",
  [ErrorCode.limitExceeded]: "limit",
  [ErrorCode.internal]: "internal",
  [ErrorCode.input]: "syntax",
};

const findings = (severity: Finding["severity"], faults: readonly Fault[]): Finding[] =>
  faults.map((fault) => ({ severity, ...fault }));

/** The remedy for a refusal goes with its last fault. */
const withItsRemedy = ({ faults, remedy }: UtoolError): Fault[] =>
  faults.map((fault, index) =>
    remedy && index === faults.length - 1 ? { ...fault, remedy } : fault,
  );

/**
 * The check of an item on which the work failed.
 * @internal
 */
export function failedCheck(
  { source, id, result, sentence }: ItemReport,
  { code, message }: NonNullable<ItemReport["error"]>,
): ItemCheck {
  // The further lines are an excerpt of the input.
  const fault = { kind: kinds[code] ?? "refused", message: message.split("\n")[0], nodes: [] };
  const faults = findings("error", [fault]);
  return { source, id, result, sentence, status: "refused", length: 0, faults };
}

/** Finds the faults of one item, without counting its readings. It never throws. */
export function checkItem(
  entry: Entry,
  request: Pick<
    ReportRequest,
    "input" | "configurations" | "outscopes" | "maxSplits" | "signal"
  > = {},
): ItemCheck {
  const { source, id, result, item } = entry;
  const known = { source, id, result, sentence: item.sentence, length: item.text.length };
  try {
    const graph = loadGraph(entry, request.input);
    known.sentence ??= graph.origin?.sentence;
    const analysis = solved(graph, request);
    const warnings = findings("warning", [
      ...requestWarnings(entry, request.input),
      ...analysis.warnings,
      ...(graph.origin?.oddities?.() ?? []),
    ]);
    if (analysis.readings.solvable) return { ...known, status: "solvable", faults: warnings };
    const errors = findings("error", analysis.explain());
    return { ...known, status: "unsolvable", faults: [...errors, ...warnings] };
  } catch (thrown) {
    const error = asUtoolError(thrown).with({ source: undefined });
    const { code, message } = error;
    known.sentence ??= error.sentence;
    // Such as a sentence that the parser skipped.
    const isMissing = item.error?.code === ErrorCode.input;
    const faults = isMissing ? [{ kind: "missing", message, nodes: [] }] : withItsRemedy(error);
    if (faults.length > 0)
      return { ...known, status: "refused", faults: findings("error", faults) };
    return { ...failedCheck(known, { code, message: error.describe() }), ...known };
  }
}
