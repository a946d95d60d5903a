import type { DominanceGraph, Fault, Readings } from "@utool/core";
import { refine, requestOf, scopalRoots } from "@utool/core/internal";
import { areForEnglish, isFalseExistential, labelClasses } from "./classes.js";
import type { FilteredReadings } from "./filter.js";
import type { Rules } from "./rules.js";

export const unknownQuantifiers: Fault = {
  kind: "unknown-quantifiers",
  message:
    "the classes of quantifiers name no label of this graph, so each of its readings counts as a meaning; choose other classes",
  nodes: [],
};

const noneDistinct: Fault = {
  kind: "no-distinct-reading",
  message:
    "there are readings, but none is a distinct one: each has a definite lower than it must be",
  nodes: [],
};

/**
 * Exactly one reading for each meaning: two readings have the same meaning if they differ only in
 * the order of existentials and definites that no other scope-bearing word comes between. The
 * classes are `@existential` and `@definite` of the rules, by default of `erg`.
 */
export function distinct(readings: Readings, rules?: Rules): FilteredReadings {
  const { graph, ranking } = requestOf(readings);
  // Likely meanings are distinct already.
  if (ranking) return refine(readings, {});
  const isEnglish = areForEnglish(rules);
  const classesAt = labelClasses(graph, rules);
  const existential: number[] = [];
  const definite: number[] = [];
  let isAnyKnown = false;
  let quantifiers = 0;
  for (const { root, holes } of graph.fragments) {
    const classes = holes.length > 0 ? classesAt(root) : [];
    isAnyKnown ||= classes.length > 0;
    if (holes.length > 0 && graph.children(root).length === 2) quantifiers++;
    // A hole further down belongs to some other word, which may open a box.
    if (holes.some((hole) => graph.parent(hole) !== root)) continue;
    if (classes.includes("@definite")) definite.push(root);
    else if (classes.includes("@existential") && !(isEnglish && isFalseExistential(graph, root)))
      existential.push(root);
  }
  const kept = readings.distinct({ existential, definite });
  const warnings = !isAnyKnown && quantifiers > 1 && readings.solvable ? [unknownQuantifiers] : [];
  if (readings.solvable && !kept.solvable) warnings.push(noneDistinct);
  return refine(kept, { warnings });
}

/**
 * The `order` for `solve` that makes reading 0 the natural one: definites first, and the rest as
 * their words stand in the sentence. It is a baseline, and not a trained model.
 */
export function surfaceOrder(graph: DominanceGraph, rules?: Rules): number[] {
  const classesAt = labelClasses(graph, rules);
  return definitesFirst(graph, (root) => classesAt(root).includes("@definite"));
}

/** The roots of the fragments with holes: the definites and then the rest, each in word order. */
export function definitesFirst(
  graph: DominanceGraph,
  isDefinite: (root: number) => boolean,
): number[] {
  return scopalRoots(graph)
    .map((root) => ({
      root,
      rank: isDefinite(root) ? 0 : 1,
      position: graph.origin?.position?.(root) ?? Number.MAX_SAFE_INTEGER,
    }))
    .sort((a, b) => a.rank - b.rank || a.position - b.position)
    .map(({ root }) => root);
}
