import { minimalConflict, type DominanceGraph, type Fault } from "@utool/core";
import { hasReading } from "../has-reading.js";
import type { HandleConstraint } from "../model.js";
import type { Source } from "../source.js";
import { qeqOf } from "../translation/qeq.js";
import { blameHandles } from "./blame.js";
import { describeHandle, list } from "./phrases.js";

const mostTrials = 200;

/** For an MRS that has readings if `qeq` is dominance, and else none: the constraints at fault. */
export function qeqConflict(
  source: Source,
  graph: DominanceGraph,
  constraints: readonly HandleConstraint[],
): Fault {
  const fails = (some: readonly HandleConstraint[]): boolean =>
    hasReading(
      graph.withDominanceEdges(graph.dominanceEdges, { qeq: qeqOf(source, graph, some) }),
    ) === false;
  const { top = "" } = source.mrs;
  if (fails([])) {
    const message = `the top ${describeHandle(source, top)} is an argument, and so cannot be the root`;
    return { kind: "qeq", message, ...blameHandles(source, [top]) };
  }
  const needed = minimalConflict(constraints, fails, mostTrials);
  const pairs = list(
    needed,
    ({ high, low }) => `between ${describeHandle(source, high)} and ${describeHandle(source, low)}`,
  );
  const message = `qeq lets only quantifiers come ${pairs}, but every order puts something else there`;
  const handles = new Set(needed.flatMap(({ high, low }) => [high, low]));
  return { kind: "qeq", message, ...blameHandles(source, [...handles]) };
}

export const qeqReadAsDominance: Fault = {
  kind: "qeq-as-dominance",
  message:
    "qeq is read as dominance here, which allows readings that MRS forbids; normalisation=general leaves them out",
  nodes: [],
};
