import { minimalConflict } from "../conflict.js";
import type { DominanceGraph } from "../graph/graph.js";
import { solve } from "./solve.js";

/** Nodes over all trial runs of the solver. After that, a conflict is true but may not be minimal. */
const effort = 2 ** 20;

/** The indices of some edges that no solved form meets, none of which can be spared, if there are any. */
export function conflictingEdges(graph: DominanceGraph): readonly number[] | undefined {
  const fails = (indices: readonly number[]): boolean => {
    const edges = indices.map((index) => graph.dominanceEdges[index]);
    return !solve(graph.withDominanceEdges(edges), { kind: "solved-forms" }).solvable;
  };
  const all = [...graph.dominanceEdges.keys()];
  return fails(all) ? minimalConflict(all, fails, effort / graph.size) : undefined;
}
