import type { DominanceEdge, DominanceGraph, Fault, Readings } from "@utool/core";
import {
  areTrees,
  onlyReading,
  opensBoxes,
  refine,
  replan,
  requestOf,
  rootOf,
  usageError,
  type Bearer,
  type Binding,
  type ScopeKind,
} from "@utool/core/internal";
import { bearersOf } from "./classes.js";
import type { FilteredReadings } from "./filter.js";
import { preferredEdges } from "./preferences.js";
import { definitesFirst, unknownQuantifiers } from "./quantifiers.js";
import { rankingOf } from "./ranking.js";
import type { Rules } from "./rules.js";

const noneLikely: Fault = {
  kind: "no-likely-reading",
  message: "there are readings, but none of those that outscopes leaves is a likely one",
  nodes: [],
};

type Kinds = ReadonlyMap<number, ScopeKind>;

/** A fragment of several nodes has the kind of its root, unless another of them is an operator. */
function kindsOf(graph: DominanceGraph, bearer: (node: number) => Bearer): Map<number, ScopeKind> {
  const kinds = new Map<number, ScopeKind>();
  for (const { root, nodes, holes } of graph.fragments) {
    if (holes.length === 0) continue;
    const isOperator = (node: number): boolean =>
      node !== root && graph.children(node).length > 0 && bearer(node).kind !== "transparent";
    kinds.set(root, nodes.some(isOperator) ? "operator" : bearer(root).kind);
  }
  return kinds;
}

/** As many of the edges as leave a meaning, taken in their order. */
function compatible(
  edges: readonly DominanceEdge[],
  works: (edges: DominanceEdge[]) => boolean,
): DominanceEdge[] {
  const kept: DominanceEdge[] = [];
  const pending = [edges];
  for (let some = pending.pop(); some; some = pending.pop()) {
    if (works([...kept, ...some])) kept.push(...some);
    else if (some.length > 1)
      pending.push(some.slice(some.length >> 1), some.slice(0, some.length >> 1));
  }
  return kept;
}

/** A quick test that most sentences pass: there is no second box, or nothing that can change its box. */
function hasOneMeaning(
  graph: DominanceGraph,
  kinds: Kinds,
  bearer: (node: number) => Bearer,
): boolean {
  const account = graph.origin?.account;
  const all = [...kinds.values()];
  if (!all.some(opensBoxes)) return true;
  const movable = all.filter((kind) => kind === "strong" || kind === "counted").length;
  const isNet = graph.readingKind === "solved-forms";
  if (!account || !isNet || movable > 1 || (movable > 0 && all.includes("indefinite")))
    return false;
  const kindOf = (node: number): ScopeKind => kinds.get(rootOf(graph, node)) ?? bearer(node).kind;
  return [...kinds].every(([root, kind]) => {
    const binding =
      kind === "definite" || kind === "transparent" ? undefined : account.binding(root, kindOf);
    if (!binding) return true;
    if (kind === "narrow" && new Set(binding.uses).size === 1) return true;
    if (kind === "narrow" || kind === "indefinite")
      return movable === 0 && !binding.around().map(kindOf).some(opensBoxes);
    return kind !== "operator" && binding.around().every((node) => kindOf(node) === "transparent");
  });
}

function findMeanings(
  readings: Readings,
  given: Kinds,
  bearer: (node: number) => Bearer,
): FilteredReadings {
  const { graph, outscopes } = requestOf(readings);
  const kinds = new Map(given);
  const bindings = new Map<number, Binding>();
  for (const root of kinds.keys()) {
    const binding = graph.origin?.account?.binding(root, (node) => bearer(node).kind);
    if (binding) bindings.set(root, binding);
    // Where a quantifier goes makes no difference if nothing uses its variable.
    if (binding?.uses.length === 0 && kinds.get(root) !== "operator") kinds.set(root, "definite");
  }

  const roots = [...kinds.keys()];
  const isDefinite = (root: number): boolean => kinds.get(root) === "definite";
  const order = definitesFirst(graph, isDefinite);
  const ranking = rankingOf(graph, kinds, bindings, bearer);
  const unboxed = roots.filter((root) => !opensBoxes(kinds.get(root)));
  const narrow = roots.filter((root) => kinds.get(root) === "narrow");
  let classes = {
    narrow,
    existential: unboxed.filter((root) => !isDefinite(root)),
    definite: roots.filter(isDefinite),
  };
  const isCeiling = ({ target }: DominanceEdge): boolean =>
    opensBoxes(kinds.get(target)) && bindings.has(target);
  const meanings = (edges: readonly DominanceEdge[], chosen: typeof outscopes = []): Readings =>
    replan(readings, {
      outscopes: chosen,
      preferences: edges.filter((edge) => !isCeiling(edge)),
      classes: { ...classes, ceilings: edges.filter(isCeiling) },
      order,
      ranking,
    });

  let edges = preferredEdges(graph, kinds, bindings);
  let kept = meanings(edges);
  // These are preferences, so they give way where a sentence would be left with no meaning.
  // Counting tells that too, and the count is nearly always wanted.
  if (kept.count === 0n && readings.solvable) {
    if (!meanings([]).solvable) classes = { narrow, existential: unboxed, definite: [] };
    edges = compatible(edges, (some) => meanings(some).solvable);
    kept = meanings(edges);
  }
  if (outscopes.length > 0) kept = meanings(edges, outscopes);

  if (!kept.solvable) return refine(kept, { warnings: readings.solvable ? [noneLikely] : [] });
  const isUnknown =
    roots.every((root) => kinds.get(root) === "operator") &&
    roots.filter((root) => graph.children(root).length === 2).length > 1;
  return refine(kept, { warnings: isUnknown ? [unknownQuantifiers] : [] });
}

/**
 * The meanings that a person would consider, the likeliest first. It is a set of rules, and no
 * trained model. Without `rules`, an MRS is taken to be English and its whole phrases count; else
 * the classes of the rules sort its labels. Error 153 unless the readings are trees.
 */
export function likely(readings: Readings, rules?: Rules): FilteredReadings {
  const { graph, outscopes, restrictions } = requestOf(readings);
  if (restrictions.length > 0)
    throw usageError("find the likely meanings first, and then filter them");
  const bearer = bearersOf(graph, rules);
  const kinds = kindsOf(graph, bearer);
  const isSingle =
    outscopes.length === 0 &&
    hasOneMeaning(graph, kinds, bearer) &&
    areTrees(readings) &&
    readings.solvable;
  const find = (): FilteredReadings => findMeanings(readings, kinds, bearer);
  return isSingle ? onlyReading(readings, find) : find();
}
