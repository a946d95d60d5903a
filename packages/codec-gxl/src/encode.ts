import { ErrorCode, type DominanceGraph } from "@utool/core";
import { faultError } from "@utool/core/internal";
import { escapeXml, fitsXml } from "@utool/xml";

/** The name or label of a node, escaped. */
function escaped(text: string, what: "name" | "label", name: string): string {
  if (fitsXml(text)) return escapeXml(text);
  const message = `the ${what} of node ${JSON.stringify(name)} has a character that XML cannot hold; domcon-oz and domgraph-json can write it`;
  throw faultError(ErrorCode.output + 1, { kind: "not-xml-text", message, nodes: [name] });
}

function nodeElement(graph: DominanceGraph, node: number, id: string): string {
  const label = graph.label(node);
  const type = label === undefined ? "hole" : graph.children(node).length > 0 ? "root" : "leaf";
  const attr =
    label === undefined
      ? ""
      : `         <attr name="label"><string>${escaped(label, "label", graph.name(node))}</string></attr>\n`;
  return `      <node id="${id}">\n         <type xlink:href="${type}" />\n${attr}      </node>\n`;
}

/** Writes a `graph` element in which each node is followed by its outgoing edges. */
export function encodeGraph(graph: DominanceGraph): string {
  const ids = Array.from({ length: graph.size }, (_, node) =>
    escaped(graph.name(node), "name", graph.name(node)),
  );
  const dominated = ids.map((): number[] => []);
  for (const { source, target } of graph.dominanceEdges) dominated[source].push(target);

  let edges = 0;
  const edgeElement = (from: number, to: number, type: string): string =>
    `      <edge from="${ids[from]}" to="${ids[to]}" id="edge${edges++}">\n` +
    `        <type xlink:href="${type}" />\n      </edge>\n`;

  let text = '   <graph id="utool-graph" edgeids="true" hypergraph="false" edgemode="directed">\n';
  ids.forEach((id, node) => {
    text += nodeElement(graph, node, id);
    for (const child of graph.children(node)) text += edgeElement(node, child, "solid");
    for (const target of dominated[node]) text += edgeElement(node, target, "dominance");
    text += "\n";
  });
  return `${text}   </graph>\n`;
}
