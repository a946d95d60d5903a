import { defineOutputCodec, unfold, type DominanceGraph } from "@utool/core";

interface Edge {
  readonly target: number;
  readonly pattern: "solid" | "dotted";
}

function quote(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n").replaceAll("\r", "\\r")}"`;
}

function outgoingEdges(graph: DominanceGraph): Edge[][] {
  const edges = Array.from({ length: graph.size }, (_, node) =>
    graph.children(node).map((target): Edge => ({ target, pattern: "solid" })),
  );
  for (const { source, target } of graph.dominanceEdges) {
    edges[source].push({ target, pattern: "dotted" });
  }
  return edges;
}

/** A node is spelled out where a depth-first search first meets it, and referred to after that. */
function graphTerm(graph: DominanceGraph): string {
  const outgoing = outgoingEdges(graph);
  const spelled = new Uint8Array(graph.size);

  const expand = (node: number): (number | string)[] => {
    const name = graph.name(node);
    if (spelled[node]) return [`r(${quote(name)})`];
    spelled[node] = 1;
    const label = graph.label(node);
    const caption = label === undefined ? name : `${name}:${label}`;
    const edges = outgoing[node].flatMap(({ target, pattern }, at) => [
      `${at > 0 ? "," : ""}e("",[a("EDGEPATTERN","${pattern}")],`,
      target,
      ")",
    ]);
    return [`l(${quote(name)},n("",[a("OBJECT",${quote(caption)})],[`, ...edges, "]))"];
  };
  const spell = (top: number): string => unfold(top, expand);

  const entered = new Set(outgoing.flatMap((edges) => edges.map(({ target }) => target)));
  const nodes = [...outgoing.keys()];
  const terms = nodes.filter((node) => !entered.has(node)).map(spell);
  // What is left lies on or below a cycle.
  for (const node of nodes) if (!spelled[node]) terms.push(spell(node));
  return `[${terms.join(",")}]`;
}

/** Writes any one graph for uDraw(Graph): tree edges solid, dominance edges dotted. */
export const domgraphUdraw = defineOutputCodec({
  name: "domgraph-udraw",
  extensions: [".dg.udg"],
  description: "A graph in the term language of uDraw(Graph)",
  options: {
    pipe: { type: "boolean", default: false, description: "Write a command for uDrawGraph -pipe" },
  },
  encode: (graph, { pipe }) =>
    pipe ? `graph(new(${graphTerm(graph)}))\n` : `${graphTerm(graph)}\n`,
});
