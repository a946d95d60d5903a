import { GraphBuilder, type DominanceGraph } from "@utool/core";
import { mapped, rootOf } from "@utool/core/internal";
import type { HandleConstraint } from "../model.js";
import type { Source } from "../source.js";
import { Edges } from "./edges.js";
import { labelStyles, type LabelStyle } from "./labels.js";
import { Reach } from "./reach.js";
import { addTopEdges } from "./top.js";
import type { Variables } from "./variables.js";

/** The graph of an MRS before normalisation. */
export interface RawGraph {
  readonly source: Source;
  readonly variables: Variables;
  /** Its dominance edges stand for constraints, then for bound variables, then for the top. */
  readonly graph: DominanceGraph;
  readonly firstBindingEdge: number;
  readonly firstTopEdge: number;
  /** Whether edges lead from one node down to another. */
  readonly reaches: (from: number, to: number) => boolean;
}

/** Translates an MRS as it stands. A fault costs only the edges that it leaves in doubt. */
export function makeRawGraph(
  source: Source,
  constraints: readonly HandleConstraint[],
  variables: Variables,
  labelStyle: LabelStyle,
): RawGraph {
  const builder = new GraphBuilder();
  const spell = labelStyles[labelStyle];
  source.labelled.forEach((predications, handle) => {
    const label =
      predications.length === 1 ? spell(predications[0]) : mapped(predications, spell).join("&");
    builder.label(handle, label, source.children.get(handle));
  });
  for (const { high, low } of constraints) builder.dominance(high, low);
  const graph = builder.build();

  const edges = new Edges(graph);
  const firstBindingEdge = edges.dominance.length;
  addBindingEdges(graph, edges, variables);
  const firstTopEdge = edges.dominance.length;
  const top = source.mrs.top === undefined ? undefined : graph.node(source.mrs.top);
  if (top !== undefined) addTopEdges(graph, edges, top);
  const withAllEdges = graph.withDominanceEdges(edges.dominance);
  let reach: Reach | undefined;
  const reaches = (from: number, to: number): boolean =>
    (reach ??= new Reach(edges, graph.size)).reaches(from, to);
  return { source, variables, graph: withAllEdges, firstBindingEdge, firstTopEdge, reaches };
}

/** Which edges are redundant depends on the order, so it is fixed: by name. */
function addBindingEdges(graph: DominanceGraph, edges: Edges, variables: Variables): void {
  const reach = new Reach(edges, graph.size);
  for (const variable of [...variables.users.keys()].sort()) {
    const binders = variables.binders.get(variable);
    if (binders?.length !== 1) continue;
    const quantifier = graph.node(binders[0].label) as number;
    const users = variables.users.get(variable) ?? [];
    for (const label of mapped(users, (user) => user.label).sort()) {
      const node = graph.node(label) as number;
      reach.ensure(quantifier, node, rootOf(graph, node));
    }
  }
}
