import type { FragmentGraph } from "../subgraphs/fragment-graph.js";
import type { LazyChart } from "./chart.js";

/** A top fragment with what hangs below it. */
export interface Split {
  /** The root of the top fragment. */
  readonly root: number;
  /** Each names the node that it hangs from, and the `id` of a subgraph. */
  readonly parts: readonly { readonly source: number; readonly subgraph: number }[];
}

/** One entry of a chart. In a filtered chart, several may have the same fragments. */
export interface Subgraph {
  readonly id: number;
  /** The roots of its fragments. */
  readonly roots: readonly number[];
  readonly splits: readonly Split[];
}

/** Every set of fragments that some reading meets, from the top down, with its splits. */
export interface Chart extends Iterable<Subgraph> {
  /** The number of splits. Fragments that cross edges plug together count as one top. */
  readonly size: number;
}

export const emptyChart: Chart = { size: 0, [Symbol.iterator]: () => [][Symbol.iterator]() };

/** Works out all of a lazy chart. */
export function completeChart(chart: LazyChart, graph: FragmentGraph): Chart {
  const { splitter } = chart;
  const states = chart.reachableStates();
  let size = 0;
  for (const state of states) if (!splitter.isPlugged(state)) size += chart.splits(state).length;

  const describe = (split: number): Split => ({
    root: graph.fragments[chart.top(split)].root,
    parts: chart.parts(split).map((subgraph, i) => ({ source: chart.sources(split)[i], subgraph })),
  });
  return {
    size,
    *[Symbol.iterator]() {
      for (const id of states) {
        const members = graph.fragments.filter((_, vertex) => splitter.contains(id, vertex));
        const roots = members.map(({ root }) => root);
        yield { id, roots, splits: chart.splits(id).map(describe) };
      }
    },
  };
}
