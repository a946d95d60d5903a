import { ErrorCode, UtoolError, type DominanceGraph, type Fault, type Remedy } from "@utool/core";
import { explain, structuralFaults } from "../faults/explain.js";
import { constraintFaults, danglingFaults, variableFaults } from "../faults/ill-formed.js";
import { netFaults } from "../faults/non-net.js";
import { list, summarise } from "../faults/phrases.js";
import { qeqConflict, qeqReadAsDominance } from "../faults/qeq.js";
import { strayPredication } from "../faults/stray.js";
import { quantifierWarnings, roleWarnings } from "../faults/suspicious.js";
import { hasReading } from "../has-reading.js";
import { mrsOrigin } from "../origin.js";
import type { Source } from "../source.js";
import { sortConstraints } from "./constraints.js";
import { makeRawGraph, type RawGraph } from "./raw-graph.js";
import type { LabelStyle } from "./labels.js";
import { ErrorBit, normalise, type Normalised } from "./normalise.js";
import { relevantQeq } from "./qeq.js";
import { freeVariable } from "./repairs.js";
import { findVariables, type Variables } from "./variables.js";

/** The options of all MRS input codecs. */
export interface TranslationOptions {
  readonly normalisation: "nets" | "none" | "general";
  readonly labelStyle: LabelStyle;
  readonly qeq: "strict" | "dominance";
  readonly repair: boolean;
}

interface RepairState {
  /** Finds the remedy that goes with the reasons why there is no reading. */
  readonly advise?: () => Remedy | undefined;
  /** Set if the MRS has been repaired. Then variables may stay free as well. */
  readonly repairs?: readonly Fault[];
}

/** The graph of an MRS as it stands, or its refusal. */
export function toGraph(
  source: Source,
  options: TranslationOptions,
  { advise, repairs }: RepairState,
): DominanceGraph {
  const { normalisation, labelStyle } = options;
  const constraints = sortConstraints(source);
  const variables = findVariables(source.mrs, false);
  const isLetPass = ({ kind }: Fault): boolean =>
    repairs !== undefined && kind === "unbound-variable";
  const found = [...variableFaults(source, variables), ...constraintFaults(source, constraints)];
  const faults = found.filter((fault) => !isLetPass(fault));
  const dangling = danglingFaults(source, constraints.dangling);
  const warnings = [
    ...found.filter(isLetPass).map(freeVariable),
    ...(repairs ?? []),
    ...dangling,
    ...roleWarnings(source),
  ];
  // In a net, a constraint that hangs from nowhere would be a lone hole below the top.
  const hasLoneHigh = dangling.length > 0 && !constraints.danglingIsTop;

  const finish = (raw: RawGraph, graph: DominanceGraph, isNet: boolean): DominanceGraph => {
    const isStrict = options.qeq === "strict" && normalisation !== "none";
    const relevant = isStrict ? relevantQeq(source, graph, constraints.qeq) : undefined;
    const qeq = normalisation === "general" ? relevant : undefined;
    const all = warnings.concat(normalisation === "none" ? [] : quantifierWarnings(raw));
    if (relevant && !qeq) all.push(qeqReadAsDominance);
    const readingKind = isNet && !qeq ? "solved-forms" : "configurations";
    const origin = mrsOrigin(source, graph, all, () => {
      const asDominance = graph.withDominanceEdges(graph.dominanceEdges, { readingKind });
      const isQeqAlone = qeq && hasReading(asDominance);
      let reasons = isQeqAlone
        ? [qeqConflict(source, asDominance, constraints.qeq)]
        : explain(raw, graph);
      // These name constraints, which are innocent if one predication is in their way.
      if (reasons.every(({ kind }) => ["no-order", "no-plugging", "qeq"].includes(kind))) {
        const stray = strayPredication(source, (rest) => toGraph(rest, options, { repairs }));
        if (stray) reasons = [{ ...stray, kind: reasons[0].kind }];
      }
      const last = reasons.pop() as Fault;
      const remedy = advise?.();
      return [...reasons, remedy ? { ...last, remedy } : last];
    });
    return graph.withDominanceEdges(graph.dominanceEdges, { origin, readingKind, qeq });
  };

  if (normalisation === "none") {
    const edges = hasLoneHigh
      ? [...constraints.usable, ...constraints.dangling]
      : constraints.usable;
    const raw = makeRawGraph(source, edges, variables, labelStyle);
    warnings.unshift(...faults);
    return finish(raw, raw.graph, true);
  }

  const refusesDangling = hasLoneHigh && normalisation === "nets";
  if (faults.length > 0 || refusesDangling) {
    const hasLoneHole = refusesDangling || constraints.unlabelled.length > 0;
    throw illFormed(refusesDangling ? [...faults, ...dangling] : faults, hasLoneHole);
  }

  const rawGraphWith = (bound: Variables): RawGraph =>
    makeRawGraph(source, constraints.usable, bound, labelStyle);
  const raw = rawGraphWith(variables);
  // The empty graph passes for a net, but leaves nothing to fill the top.
  const mayBeNet = !hasLoneHigh && (raw.graph.size > 0 || normalisation === "nets");
  const normalised = mayBeNet ? normalise(raw.graph) : undefined;
  const net = normalised?.defects === 0 ? normalised : undefined;
  if (normalised && normalisation === "nets") {
    if (!net) throw notANet(raw, normalised);
    return finish(raw, net.graph, true);
  }

  let general = raw;
  if (variables.hasOtherSorts) {
    const allVariables = findVariables(source.mrs, true);
    const boundTwice = variableFaults(source, allVariables).filter((fault) => !isLetPass(fault));
    if (boundTwice.length > 0) throw illFormed(boundTwice, false);
    general = rawGraphWith(allVariables);
  }
  const bindsMore = general.graph.dominanceEdges.length > raw.graph.dominanceEdges.length;
  if (net?.isFaithful && !bindsMore) return finish(general, net.graph, true);
  const graph = finish(general, general.graph, false);
  // A net stays one unless moving its binding edges has cost it a reading.
  return net && !net.isFaithful && hasReading(graph) === false
    ? finish(raw, net.graph, true)
    : graph;
}

function illFormed(faults: readonly Fault[], hasLoneHole: boolean): UtoolError {
  const code = ErrorCode.input | ErrorBit.notWellFormed | (hasLoneHole ? ErrorBit.notNormal : 0);
  const message = `the MRS is not well-formed: ${summarise(faults)}`;
  return new UtoolError(code, message, { faults });
}

function notANet(raw: RawGraph, normalised: Normalised): UtoolError {
  const { defects } = normalised;
  const findings = ["normal", "weakly normal", "hypernormally connected", "leaf-labelled"]
    .filter((_, bit) => defects & (1 << bit))
    .map((name) => `not ${name}`);
  const faults = [...structuralFaults(raw), ...netFaults(raw, normalised)];
  const reasons = faults.length > 0 ? `: ${summarise(faults)}` : "";
  const message = `the MRS is not a net, as its graph is ${list(findings)}${reasons}`;
  return new UtoolError(ErrorCode.input | defects, message, { faults });
}
