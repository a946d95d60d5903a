import { GraphBuilder, type DominanceGraph, type Formula, type Reading } from "@utool/core";

/** The words that give a node its scope, such as `every student`, if the graph knows of words. */
export const scopeWords = (graph: DominanceGraph, node: number): string | undefined =>
  graph.children(node).length > 0 ? graph.origin?.words?.(node) : undefined;

/** One of several predications with a label, or one with a constant. */
function predicationWords(part: Formula): string {
  if (!("predicate" in part)) return part.kind;
  const constants = (part.kind === "predication" ? part.arguments : []).flatMap((each) =>
    "constant" in each ? `"${each.constant}"` : [],
  );
  if (constants.length > 0) return [part.predicate, ...constants].join(" ");
  // An abstract predicate spans the words of others, so it stays as it is.
  const lemma = /^_([^_/]+)/.exec(part.predicate)?.[1].replaceAll("+", " ");
  const word = part.words?.replace(/^\p{P}+|\p{P}+$/gu, "");
  return lemma === undefined ? part.predicate : word && !word.includes(" ") ? word : lemma;
}

/** What a node says, with nothing in its holes. */
const ownFormula = ({ origin }: DominanceGraph, node: number): Formula | undefined =>
  origin?.formula?.(node, () => ({ kind: "and", node, operands: [] }));

/** The predications that share a label, unless one is a quantifier. */
const conjuncts = (own: Formula | undefined): readonly Formula[] | undefined =>
  own?.kind === "and" && own.operands.every(({ kind }) => kind !== "quantifier")
    ? own.operands
    : undefined;

/** A node's label in words. Undefined for a hole. */
export function nodeWords(graph: DominanceGraph, node: number): string | undefined {
  const { origin } = graph;
  if (graph.isHole(node) || !origin?.words) return graph.label(node);
  const own = ownFormula(graph, node);
  if (!own) return graph.label(node);
  const parts = conjuncts(own);
  if (parts) return parts.map(predicationWords).join(" & ");
  const hasConstant = own.kind === "predication" && own.arguments.some((arg) => "constant" in arg);
  return hasConstant ? predicationWords(own) : origin.words(node);
}

/** The same without the predications that are no words, unless there are no others. */
export function spokenWords(graph: DominanceGraph, node: number): string {
  const isSpoken = (part: Formula): boolean =>
    part.kind === "predication" && part.predicate.startsWith("_");
  const spoken = conjuncts(ownFormula(graph, node))?.filter(isSpoken) ?? [];
  return spoken.map(predicationWords).join(" & ") || (nodeWords(graph, node) ?? "");
}

/** The graph with words for labels. Its nodes keep their numbers. */
export function inWords(graph: DominanceGraph): DominanceGraph {
  if (!graph.origin?.words) return graph;
  const builder = new GraphBuilder();
  const names = Array.from({ length: graph.size }, (_, node) => graph.name(node));
  for (const name of names) builder.node(name);
  names.forEach((name, node) => {
    const words = nodeWords(graph, node);
    const children = graph.children(node).map((child) => names[child]);
    if (words !== undefined) builder.label(name, words, children);
  });
  return builder.build({ origin: graph.origin }).withDominanceEdges(graph.dominanceEdges);
}

export function readingInWords(reading: Reading): Reading {
  const graph = inWords(reading.graph);
  return {
    graph,
    edges: () => reading.edges(),
    toGraph: () => graph.withDominanceEdges(reading.edges()),
  };
}
