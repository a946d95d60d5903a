import { emptyLists } from "../arrays.js";
import type { Budget } from "../budget.js";
import type { LazyChart } from "../chart/chart.js";
import { addInto } from "../counting/ancestors.js";
import type { Placements } from "../meanings/placements.js";
import type { FragmentGraph } from "../subgraphs/fragment-graph.js";

/** How two fragments, named by their roots, lie to each other in how many readings. */
export interface ScopePair {
  readonly first: number;
  readonly second: number;
  readonly firstAbove: bigint;
  readonly secondAbove: bigint;
  readonly neither: bigint;
}

/** The number of readings in which one vertex lies above another. */
export type AboveCounter = (upper: number, lower: number) => bigint;

/** The pairs of fragments with holes whose order is not the same in all readings. */
export function varyingPairs(
  { graph, vertices }: FragmentGraph,
  total: bigint,
  above: AboveCounter,
): ScopePair[] {
  const scopal = [...graph.fragments.keys()].filter(
    (fragment) => graph.fragments[fragment].holes.length > 0,
  );
  // Counters share more between pairs with the same lower fragment.
  const counts = scopal.map((lower) =>
    scopal.map((upper) => (upper === lower ? 0n : above(vertices[upper], vertices[lower]))),
  );
  return scopal.flatMap((one, i) =>
    scopal.slice(i + 1).flatMap((other, distance) => {
      const j = i + 1 + distance;
      const [firstAbove, secondAbove] = [counts[j][i], counts[i][j]];
      const neither = total - firstAbove - secondAbove;
      if ([firstAbove, secondAbove, neither].includes(total)) return [];
      const [first, second] = [graph.fragments[one].root, graph.fragments[other].root];
      return [{ first, second, firstAbove, secondAbove, neither }];
    }),
  );
}

/** Counts for all pairs at once: the readings that go through a split have its top above its parts. */
export function aboveInChart(
  chart: LazyChart,
  { fragments }: FragmentGraph,
  budget: Budget,
  onSplit?: (state: number, top: number, parts: readonly number[], readings: bigint) => void,
): AboveCounter {
  const { splitter } = chart;
  const scopal = [...fragments.keys()].filter((vertex) => fragments[vertex].holes.length > 0);
  const counts = fragments.map(() => fragments.map(() => 0n));
  const total = chart.product(splitter.roots);
  /** For each state, the ways to complete one of its readings to a whole one. */
  const outside = new Map(splitter.roots.map((root) => [root, total / chart.count(root)]));
  for (const state of chart.statesTopDown()) {
    const members = scopal.filter((vertex) => splitter.contains(state, vertex));
    for (const split of chart.splits(state)) {
      const parts = chart.parts(split);
      const through = (outside.get(state) as bigint) * chart.product(parts);
      for (const part of parts)
        outside.set(part, (outside.get(part) ?? 0n) + through / chart.count(part));
      const top = chart.top(split);
      for (const vertex of members) counts[top][vertex] += through;
      onSplit?.(state, top, parts, through);
      budget.poll();
    }
  }
  return (upper, lower) => counts[upper][lower];
}

/**
 * The pairs that tell meanings apart: those with an operator that is above the other fragment in
 * some meanings but not in all. Within a box, order does not count. So a quantifier that opens no
 * box counts as above each operator that lies in its box, or in a box below that.
 */
export function pairsOfMeanings(
  chart: LazyChart,
  graph: FragmentGraph,
  placements: Placements,
  budget: Budget,
): ScopePair[] {
  const { splitter } = chart;
  const { operators, roles } = placements;
  const total = chart.product(splitter.roots);
  const within = (state: number, weight: bigint): bigint[] =>
    operators.map((operator) => (splitter.contains(state, operator) ? weight : 0n));
  /** For each state and operator, the ways to complete the state that have it in the state's box. */
  const inBox: bigint[][] = [];
  for (const root of splitter.roots) inBox[root] = within(root, total / chart.count(root));
  /** For each quantifier and operator, the readings in which the first counts as above the second. */
  const overOperators = emptyLists<bigint>(roles.length);
  const above = aboveInChart(chart, graph, budget, (state, top, parts, through) => {
    if (roles[top] === "operator") {
      for (const part of parts)
        addInto((inBox[part] ??= []), within(part, through / chart.count(part)));
      return;
    }
    const weights = inBox[state].map((each) => each * chart.product(parts));
    addInto(overOperators[top], weights);
    for (const part of parts) {
      const shares = weights.map((weight) => weight / chart.count(part));
      addInto((inBox[part] ??= []), shares);
    }
  });

  const varies = (root: number, count: bigint): boolean =>
    roles[graph.vertices[graph.graph.fragmentOf(root)]] === "operator" &&
    count > 0n &&
    count < total;
  return varyingPairs(graph, total, (upper, lower) =>
    roles[upper] === "operator"
      ? above(upper, lower)
      : (overOperators[upper][operators.indexOf(lower)] ?? 0n),
  ).filter((pair) => varies(pair.first, pair.firstAbove) || varies(pair.second, pair.secondAbove));
}
