// Graphs and helpers that the tests of several codecs share.
import { GraphBuilder, type DominanceGraph, type OutputCodec, solve } from "@utool/core";
import fc from "fast-check";

export const awkwardTexts = [
  ...["", " ", " a ", "a\nb", "a\r\nb", "\r", "\t", "label", "dom", "__proto__", "constructor"],
  ...["'", "''", '"', "\\", "a\\", "\\n", "\\N", "\\x41", "&", "&amp;", "<b>", "]]>", "</graph>"],
  ...["[", "]", "{", "}", "%", "%1", "/*", "node", "X", "12", "犬", "é", "😀", "\uFEFF", "\u2028"],
];

export const printableText = fc.oneof(
  fc.constantFrom(...awkwardTexts),
  fc.string({ unit: fc.constantFrom(...awkwardTexts), maxLength: 4 }),
  fc.string({ unit: "grapheme", maxLength: 4 }),
);

export const anyText = fc.oneof(
  printableText,
  fc.string({ unit: "binary", maxLength: 4 }),
  fc.constantFrom("\0", "\x1b[0m", "\x7f", "\x85", "\uD800", "a\uDFFF", "\uFFFF"),
);

/** Any graph at all: with shared children, cycles, loops and isolated holes. */
export const graphsOf = (text: fc.Arbitrary<string>) =>
  fc.uniqueArray(text, { minLength: 1, maxLength: 6 }).chain((names) => {
    const name = fc.constantFrom(...names);
    const labelling = fc.option(fc.tuple(text, fc.array(name, { maxLength: 3 })), { freq: 2 });
    return fc
      .tuple(
        fc.array(labelling, { minLength: names.length, maxLength: names.length }),
        fc.array(fc.tuple(name, name), { maxLength: 5 }),
      )
      .map(([labellings, edges]) => {
        const builder = new GraphBuilder();
        names.forEach((name, index) => {
          builder.node(name);
          if (labellings[index]) builder.label(name, ...labellings[index]);
        });
        for (const [source, target] of edges) builder.dominance(source, target);
        return builder.build();
      });
  });

/** All that a graph says, whatever the order of its nodes and dominance edges. */
export function contents(graph: DominanceGraph) {
  const name = (node: number) => graph.name(node);
  const nodes = Array.from({ length: graph.size }, (_, node) =>
    JSON.stringify([name(node), graph.label(node), graph.children(node).map(name)]),
  );
  const edges = graph.dominanceEdges.map((e) => JSON.stringify([name(e.source), name(e.target)]));
  return { nodes: nodes.sort(), edges: edges.sort() };
}

/** "Must" and "not" over one verb: two readings. */
export const mustNot = new GraphBuilder()
  .label("h1", "must", ["h2"])
  .label("h3", "not", ["h4"])
  .label("h5", "_go&stay")
  .dominance("h2", "h5")
  .dominance("h4", "h5")
  .build();

/** A solved form that is one path of `depth` fragments above a leaf. */
export function tower(depth: number): DominanceGraph {
  const builder = new GraphBuilder();
  for (let i = 0; i < depth; i++)
    builder.label(`x${i}`, "f", [`h${i}`]).dominance(`h${i}`, `x${i + 1}`);
  return builder.label(`x${depth}`, "a").build();
}

/** The file that holds one graph. */
export function graphFile(codec: OutputCodec, graph: DominanceGraph): string {
  const { header, footer } = codec.frame();
  return header + codec.encode(graph) + footer;
}

/** The file that holds these encoded readings. */
export function listFile(codec: OutputCodec, encoded: string[]): string {
  const { header, footer, list } = codec.frame();
  if (!list) throw new Error(`${codec.name} writes no lists`);
  return header + list.start + encoded.join(list.separator) + list.end + footer;
}

/** The file that holds all readings of a graph, in alphabetical order. */
export function readingsFile(codec: OutputCodec, graph: DominanceGraph): string {
  return listFile(codec, [...solve(graph)].map((reading) => codec.encodeReading(reading)).sort());
}
