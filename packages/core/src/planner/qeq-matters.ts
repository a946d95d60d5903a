import { isBalanced, isNetLike } from "../graph/classify.js";
import { isCrossEdge, type DominanceGraph, type Qeq } from "../graph/graph.js";
import { Claims, theTop } from "../graph/claims.js";
import { solve } from "./solve.js";

/** Nodes over all trial runs of the solver. */
const effort = 2 ** 20;

/**
 * Whether `qeq` constraints may rule out a configuration of a graph that has them as dominance
 * edges. False is certain. True is certain for a net of a sentence's size.
 */
export function qeqMatters(graph: DominanceGraph, qeq: Qeq): boolean {
  if (!graph.isForest || !isBalanced(graph)) return false;
  const claims = new Claims(graph, qeq);
  if (claims.canHold && claims.areRegular(() => true)) return false;
  const hasCrossEdges = graph.dominanceEdges.some(({ source, target }) =>
    isCrossEdge(graph, source, target),
  );
  if (hasCrossEdges || !isNetLike(graph)) return true;
  if (!solve(graph, { kind: "solved-forms" }).solvable) return false;
  if (!claims.canHold) return true;

  // In a net, edges can ask for a reading in which a given hole comes between a claim's two ends.
  let trials = effort / graph.size;
  return claims.all.some((claim) =>
    graph.fragments.some(({ root, holes }, fragment) =>
      holes.some((hole) => {
        if (fragment === claim.lower || claims.allows(claim, hole)) return false;
        const between = [{ source: hole, target: graph.fragments[claim.lower].root }];
        if (claim.upper !== theTop && claim.upper !== fragment)
          between.push({ source: claim.source, target: root });
        const narrowed = graph.withDominanceEdges(graph.dominanceEdges.concat(between));
        return trials-- <= 0 || solve(narrowed, { kind: "solved-forms" }).solvable;
      }),
    ),
  );
}
