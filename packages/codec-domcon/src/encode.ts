import type { DominanceGraph } from "@utool/core";
import { ozAtom } from "@utool/syntax";

// Java Utool takes these two for keywords unless they are quoted.
const atom = (text: string): string =>
  text === "label" || text === "dom" ? `'${text}'` : ozAtom(text);

/** Writes a graph as one line: a list of `label` and `dom` atoms. */
export function encodeConstraint(graph: DominanceGraph): string {
  const name = (node: number): string => atom(graph.name(node));
  const labellings: string[] = [];
  const dominances: string[] = [];
  const linked = new Uint8Array(graph.size);
  for (const { source, target } of graph.dominanceEdges) {
    dominances.push(`dom(${name(source)} ${name(target)})`);
    if (source !== target) linked[source] = linked[target] = 1;
  }
  for (let node = 0; node < graph.size; node++) {
    const label = graph.label(node);
    if (label !== undefined) {
      const children = graph.children(node);
      const below = children.length === 0 ? "" : `(${children.map(name).join(" ")})`;
      labellings.push(`label(${name(node)} ${atom(label)}${below})`);
    } else if (graph.isRoot(node) && !linked[node]) {
      // No other atom would mention this hole.
      dominances.push(`dom(${name(node)} ${name(node)})`);
    }
  }
  return `[${labellings.concat(dominances).join(" ")}]\n`;
}
