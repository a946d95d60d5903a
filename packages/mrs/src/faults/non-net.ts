import type { Fault } from "@utool/core";
import { outDegrees } from "@utool/core/internal";
import type { RawGraph } from "../translation/raw-graph.js";
import type { Normalised } from "../translation/normalise.js";
import { blameHandles } from "./blame.js";
import { describeHandle, listHandles } from "./phrases.js";

/** What keeps an MRS from being a net, though it may have readings. */
export function netFaults({ source }: RawGraph, { graph, unconnected }: Normalised): Fault[] {
  const faults: Fault[] = [];
  if (unconnected) {
    const root = graph.name(unconnected.root);
    const targets = unconnected.targets.map((node) => graph.name(node));
    const message = `${describeHandle(source, root)} must outscope ${listHandles(source, targets)}, which nothing else holds together`;
    const blamed = blameHandles(source, [root, ...targets], [root]);
    faults.push({ kind: "unconnected-scope", message, ...blamed });
  }
  const degrees = outDegrees(graph);
  const open = graph.fragments
    .flatMap(({ holes }) => holes.filter((hole) => degrees[hole] === 0))
    .map((hole) => graph.name(hole));
  if (open.length > 0) {
    const message = `nothing says what goes into ${listHandles(source, open)}`;
    faults.push({ kind: "unconstrained-hole", message, ...blameHandles(source, open) });
  }
  return faults;
}
