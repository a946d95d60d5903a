import { defineOutputCodec, type DominanceGraph } from "@utool/core";
import { quoteLabel, quoteName } from "./quote.js";

function statements(graph: DominanceGraph): string[] {
  const ids = Array.from({ length: graph.size }, (_, node) => quoteName(graph.name(node)));
  const nodes = ids.map((id, node) => {
    const label = graph.label(node);
    return `${id} [${label === undefined ? 'shape=point, label=""' : `label=${quoteLabel(label)}`}]`;
  });
  const treeEdges = ids.flatMap((id, node) =>
    graph.children(node).map((child) => `${id} -> ${ids[child]}`),
  );
  const dominanceEdges = graph.dominanceEdges.map(
    ({ source, target }) => `${ids[source]} -> ${ids[target]} [style=dotted]`,
  );
  return ["node [shape=plaintext]", "edge [arrowhead=none]"].concat(
    nodes,
    treeEdges,
    dominanceEdges,
  );
}

/** Writes any one graph for Graphviz: tree edges solid, dominance edges dotted, holes as points. */
export const domgraphDot = defineOutputCodec({
  name: "domgraph-dot",
  extensions: [".dg.dot"],
  description: "A graph in the dot language of Graphviz",
  options: {
    enforceEdgeOrder: {
      type: "boolean",
      default: false,
      description: "Draw the edges out of each node in order from left to right",
    },
  },
  encode(graph, { enforceEdgeOrder }) {
    const ordering = enforceEdgeOrder ? "ordering=out;\n" : "";
    return `digraph domgraph {\n${ordering}   ${statements(graph).join(";\n   ")};\n}\n`;
  },
});
