import { qeqMatters, type DominanceEdge, type DominanceGraph, type Qeq } from "@utool/core";
import { rootOf } from "@utool/core/internal";
import { argumentOf, isQuantifier, type HandleConstraint } from "../model.js";
import type { Source } from "../source.js";

/** Some `qeq` constraints in terms of the nodes of the MRS's graph. */
export function qeqOf(
  { mrs }: Source,
  graph: DominanceGraph,
  constraints: readonly HandleConstraint[],
): Qeq {
  const edges: DominanceEdge[] = [];
  const top: number[] = [];
  for (const { high, low } of constraints) {
    const [source, target] = [graph.node(high), graph.node(low) as number];
    if (source === undefined) top.push(target);
    else edges.push({ source, target });
  }
  // The top is the root, which a handle inside a fragment cannot be.
  const topNode = graph.node(mrs.top ?? "");
  if (topNode !== undefined && !graph.isRoot(topNode))
    edges.push({ source: topNode, target: rootOf(graph, topNode) });

  const bodies: number[] = [];
  for (const predication of mrs.predications) {
    const body = isQuantifier(predication) && argumentOf(predication, "BODY");
    if (body && !body.constant) bodies.push(graph.node(body.value) as number);
  }
  return { edges, top, bodies };
}

/** Undefined where reading the constraints as dominance is sure to give the same readings. */
export function relevantQeq(
  source: Source,
  graph: DominanceGraph,
  constraints: readonly HandleConstraint[],
): Qeq | undefined {
  const qeq = qeqOf(source, graph, constraints);
  return qeqMatters(graph, qeq) ? qeq : undefined;
}
