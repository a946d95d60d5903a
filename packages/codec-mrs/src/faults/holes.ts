import type { Fault } from "@utool/core";
import { addTo } from "../groups.js";
import { isQuantifier } from "../model.js";
import type { Source } from "../source.js";
import type { Draft } from "../translation/draft.js";
import { counted, describeHandle, describePredication, list, listHandles } from "./phrases.js";

/** Handles that fill several roles, and so would stand in several places of the tree. */
export function sharedArguments(source: Source): Fault[] {
  return [...source.slots]
    .filter(([, slots]) => slots.length > 1)
    .map(([handle, slots]) => {
      const places = list(
        slots,
        (s) => `${s.role} of ${describePredication(source, s.predication)}`,
      );
      const labels = new Set(slots.map(({ predication }) => predication.label));
      return {
        kind: "shared-argument",
        message: `${handle} can stand in one place only, but is ${places}`,
        nodes: [...labels.add(handle)],
      };
    });
}

/** For each label, the holes that a constraint ties to it. */
function claims({ graph, firstBindingEdge }: Draft): Map<string, string[]> {
  const holesOf = new Map<string, string[]>();
  for (const { source, target } of graph.dominanceEdges.slice(0, firstBindingEdge)) {
    if (graph.isHole(source)) addTo(holesOf, graph.name(target), graph.name(source));
  }
  return holesOf;
}

/** Labels that several holes are qeq. */
export function sharedLabels(draft: Draft): Fault[] {
  const { source } = draft;
  return [...claims(draft)]
    .filter(([, holes]) => holes.length > 1)
    .map(([label, holes]) => ({
      kind: "shared-label",
      message: `${listHandles(source, holes)} ${holes.length === 2 ? "both" : "all"} need ${describeHandle(source, label)}`,
      nodes: [...holes, label],
    }));
}

/**
 * The holes and fragments that have no counterpart. A quantifier is its own counterpart, as it
 * brings a body for what it displaces; one fragment needs none, as it goes on top.
 */
export function leftOver(draft: Draft): { holes: string[]; fragments: string[] } {
  const { source, graph } = draft;
  const { top, handleConstraints } = source.mrs;
  const paired = new Set<string | undefined>([top]);
  const constraints = [
    ...handleConstraints.filter(({ high }) => high === top && !source.isAttached(high)),
    ...handleConstraints.filter(({ high }) => source.slots.has(high)),
  ];
  for (const { high, low } of constraints) {
    if (!paired.has(low) && (high === top || !paired.has(high))) paired.add(high).add(low);
  }

  const holes: string[] = [];
  const fragments: string[] = [];
  for (const fragment of graph.fragments) {
    const root = graph.name(fragment.root);
    const open = fragment.holes.map((hole) => graph.name(hole)).filter((h) => !paired.has(h));
    const body = open.findIndex((hole) => isBody(source, hole));
    if (!paired.has(root) && body < 0) fragments.push(root);
    open.forEach((hole, index) => (paired.has(root) || index !== body) && holes.push(hole));
  }
  return { holes, fragments };
}

function isBody(source: Source, hole: string): boolean {
  const slot = source.slots.get(hole)?.[0];
  return slot?.role === "BODY" && isQuantifier(slot.predication);
}

/** A tree plugs each fragment but the top one into a hole of its own. */
export function imbalance(draft: Draft): Fault[] {
  const { source, graph } = draft;
  const holes = graph.fragments.reduce((sum, fragment) => sum + fragment.holes.length, 0);
  const plugs = graph.fragments.length - 1;
  if (!graph.isForest || plugs < 0 || holes === plugs) return [];
  const [kind, nodes, lack] =
    holes > plugs
      ? ["too-many-holes", leftOver(draft).holes, "nothing is left to fill"]
      : ["too-many-fragments", leftOver(draft).fragments, "no hole is left for"];
  const counts = `the MRS has ${counted(holes, "hole")} for ${counted(plugs, "fragment")} below the top`;
  // Where more are without a counterpart than are too many, any of them may be the one.
  const some = nodes.length > Math.abs(holes - plugs) ? `${Math.abs(holes - plugs)} of ` : "";
  return [{ kind, message: `${counts}: ${lack} ${some}${listHandles(source, nodes)}`, nodes }];
}
