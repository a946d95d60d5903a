import type { Fault } from "@utool/core";
import { addTo, plural, rootOf } from "@utool/core/internal";
import { isQuantifier } from "../model.js";
import type { Source } from "../source.js";
import type { RawGraph } from "../translation/raw-graph.js";
import { blame, blameHandles, mainLast } from "./blame.js";
import { describeHandle, describePredication, list, listHandles } from "./phrases.js";

/** Handles that fill several roles, and so would stand in several places of the tree. */
export function sharedArguments(source: Source): Fault[] {
  return [...source.slots]
    .filter(([, slots]) => slots.length > 1)
    .map(([handle, slots]) => {
      const places = list(
        slots,
        (s) => `${s.role} of ${describePredication(source, s.predication)}`,
      );
      const message = `${handle} can stand in one place only, but is ${places}`;
      const nodes = [...slots.map(({ predication }) => predication.label), handle];
      return { kind: "shared-argument", message, ...blame(slots[0].predication, nodes) };
    });
}

/** Labels that several holes are qeq. */
export function sharedLabels({ source, graph, firstBindingEdge }: RawGraph): Fault[] {
  const holesOf = new Map<string, string[]>();
  for (const edge of graph.dominanceEdges.slice(0, firstBindingEdge)) {
    if (graph.isHole(edge.source)) addTo(holesOf, graph.name(edge.target), graph.name(edge.source));
  }
  return [...holesOf]
    .filter(([, holes]) => holes.length > 1)
    .map(([label, holes]) => ({
      kind: "shared-label",
      message: `${listHandles(source, holes)} ${holes.length === 2 ? "both" : "all"} need ${describeHandle(source, label)}`,
      ...blameHandles(source, [...holes, label], holes),
    }));
}

/**
 * The holes and fragments that remain when the constraints have paired them off one to one.
 * The top takes one fragment, and a quantifier brings a body for the fragment that it displaces.
 */
function leftOver(raw: RawGraph): { holes: string[]; fragments: string[] } {
  const { source, graph } = raw;
  const { top, handleConstraints } = source.mrs;
  const topmost = [top, handleConstraints.find(({ high }) => high === top)?.low]
    .map((handle) => graph.node(handle ?? ""))
    .find((node) => node !== undefined);
  const paired = new Set(topmost === undefined ? [] : [rootOf(graph, topmost)]);
  const pair = (hole: number, root: number): void => {
    if (!paired.has(hole) && !paired.has(root)) paired.add(hole).add(root);
  };

  for (const edge of graph.dominanceEdges.slice(0, raw.firstBindingEdge)) {
    const root = rootOf(graph, edge.target);
    if (graph.isHole(edge.source) && root !== rootOf(graph, edge.source)) pair(edge.source, root);
  }
  for (const { root, holes } of graph.fragments) {
    for (const hole of holes) if (isBody(source, graph.name(hole))) pair(hole, root);
  }
  const unpaired = (nodes: readonly number[]): string[] =>
    nodes.filter((node) => !paired.has(node)).map((node) => graph.name(node));
  return {
    holes: unpaired(graph.fragments.flatMap(({ holes }) => holes)),
    fragments: unpaired(graph.fragments.map(({ root }) => root)),
  };
}

function isBody(source: Source, hole: string): boolean {
  const slot = source.slots.get(hole)?.[0];
  return slot?.role === "BODY" && isQuantifier(slot.predication);
}

/** A tree plugs each fragment but the top one into a hole of its own. */
export function imbalance(raw: RawGraph): Fault[] {
  const { source, graph } = raw;
  const holes = graph.fragments.flatMap((fragment) => fragment.holes);
  const plugs = graph.fragments.length - 1;
  if (!graph.isForest || plugs < 0 || holes.length === plugs) return [];
  const left = leftOver(raw);
  const [kind, suspects, lack] =
    holes.length > plugs
      ? ["too-many-holes", left.holes, "nothing is left to fill"]
      : ["too-many-fragments", left.fragments, "no hole is left for"];
  // If every fragment is paired with a hole, none goes on top, and any hole may be the one.
  const nodes = suspects.length > 0 ? suspects : holes.map((hole) => graph.name(hole));
  const excess = Math.abs(holes.length - plugs);
  const counts = `${plural(holes.length, "hole")} for ${plural(plugs, "fragment")} below the top`;
  const which = (nodes.length > excess ? `${excess} of ` : "") + listHandles(source, nodes);
  const message = `the MRS has ${counts}: ${lack} ${which}`;
  return [{ kind, message, ...blameHandles(source, nodes, mainLast(source, nodes)) }];
}

/** For an MRS whose constraints can be met, but not with one fragment in each hole. */
export function misfit(raw: RawGraph): Fault {
  const { source, graph } = raw;
  const { holes, fragments } = leftOver(raw);
  const problem = "no order that meets the constraints puts exactly one fragment into each hole";
  if (holes.length === 0) {
    const nodes = graph.fragments.map(({ root }) => graph.name(root));
    return { kind: "no-plugging", message: `${problem} of ${listHandles(source, nodes)}`, nodes };
  }
  const nodes = [...holes, ...fragments];
  const message = `${problem}; ${listHandles(source, nodes)} have no counterpart of their own`;
  return { kind: "no-plugging", message, ...blameHandles(source, nodes) };
}
