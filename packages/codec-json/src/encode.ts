import type { DominanceGraph } from "@utool/core";

/** The value of `format`, which tells this JSON from any other. */
export const formatTag = "domgraph";
/** The version that is written, and the latest that is read. */
export const formatVersion = 1;

/** Writes a graph as one JSON object on one line. */
export function encodeGraph(graph: DominanceGraph): string {
  const name = (node: number): string => graph.name(node);
  const nodes = Array.from({ length: graph.size }, (_, node) => {
    const children = graph.children(node);
    return {
      name: name(node),
      label: graph.label(node),
      children: children.length === 0 ? undefined : children.map(name),
    };
  });
  const dominanceEdges = graph.dominanceEdges.map(({ source, target }) => ({
    source: name(source),
    target: name(target),
  }));
  const { readingKind } = graph;
  return JSON.stringify({
    format: formatTag,
    version: formatVersion,
    readingKind,
    nodes,
    dominanceEdges,
  });
}
