import { defineOutputCodec, type DominanceGraph } from "@utool/core";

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

  const spell = (top: number): string => {
    const parts: string[] = [];
    const pending: (number | string)[] = [top];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      if (typeof next === "string") parts.push(next);
      else if (spelled[next]) parts.push(`r(${quote(graph.name(next))})`);
      else parts.push(open(next, pending));
    }
    return parts.join("");
  };

  const open = (node: number, pending: (number | string)[]): string => {
    spelled[node] = 1;
    pending.push("]))");
    for (let i = outgoing[node].length - 1; i >= 0; i--) {
      const { target, pattern } = outgoing[node][i];
      pending.push(")", target, `${i > 0 ? "," : ""}e("",[a("EDGEPATTERN","${pattern}")],`);
    }
    const name = graph.name(node);
    const label = graph.label(node);
    const caption = label === undefined ? name : `${name}:${label}`;
    return `l(${quote(name)},n("",[a("OBJECT",${quote(caption)})],[`;
  };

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
