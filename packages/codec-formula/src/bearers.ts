import type { DominanceGraph } from "@utool/core";

/** In an MRS each label is a word of its own. Elsewhere it takes a fragment to make one. */
const isByLabel = (graph: DominanceGraph): boolean => graph.origin?.formalism === "mrs";

export const scopesOf = (graph: DominanceGraph, node: number): readonly number[] =>
  isByLabel(graph) ? graph.children(node) : graph.fragments[graph.fragmentOf(node)].holes;

export const quoted = (text: string): string =>
  /^$|[[\]>;"\p{Cc}\u2028\u2029]/u.test(text) ? JSON.stringify(text) : text;

export const wordsOf = (graph: DominanceGraph, node: number): string =>
  quoted(graph.origin?.words?.(node) ?? graph.label(node) ?? "");

/** The nodes that take scope over something. */
export const scopeBearers = (graph: DominanceGraph): number[] =>
  graph.fragments
    .flatMap(({ root, nodes }) => (isByLabel(graph) ? nodes : [root]))
    .filter((node) => scopesOf(graph, node).length > 0);
