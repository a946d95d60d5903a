import { defineOutputCodec, pluggedTrees, unfold, type DominanceGraph } from "@utool/core";
import { cached, groupBy } from "@utool/core/internal";
import { quoted, scopesOf, scopeBearers, wordsOf } from "./bearers.js";

/** The readings of a graph share its fragments, and so their captions. */
const known = new WeakMap<object, Map<number, string>>();

/** The words of each node that takes scope, with its name where they alone do not tell which. */
function captions(graph: DominanceGraph): Map<number, string> {
  const named = scopeBearers(graph).map((node) => ({ node, words: wordsOf(graph, node) }));
  const alike = groupBy(named, ({ words }) => words);
  const caption = (node: number, words: string): string =>
    alike.get(words)?.length === 1 ? words : `${words} (${quoted(graph.name(node))})`;
  return new Map(named.map(({ node, words }) => [node, caption(node, words)]));
}

function encode(graph: DominanceGraph): string {
  const trees = pluggedTrees(graph);
  const words = cached(known, graph.fragments, () => captions(graph));
  const { account } = graph.origin ?? {};
  /** "New" in "New York" has a quantifier of its own, which is passed over. */
  const shown = (node: number): number => {
    while (words.has(node) && account?.phrase(node).form === "part of a name")
      node = trees.fill(scopesOf(graph, node).at(-1) as number);
    return node;
  };
  const expand = (node: number): (number | string)[] => {
    const below = scopesOf(graph, node).map((hole) => shown(trees.fill(hole)));
    const last = below.pop();
    const brackets = below
      .slice(0, below.findLastIndex((plug) => words.has(plug)) + 1)
      .flatMap((plug) => (words.has(plug) ? [" [", plug, "]"] : [" []"]));
    const rest = last !== undefined && words.has(last) ? [" > ", last] : [];
    return [words.get(node) ?? wordsOf(graph, node), ...brackets, ...rest];
  };
  return trees.tops.map((top) => unfold(shown(top), expand)).join("; ");
}

/**
 * Writes a reading as `every student > not > a book`. What takes scope in a restriction, or in any
 * other hole but the last, stands in brackets. Error 225 unless each hole has one plug.
 */
export const scopeOrder = defineOutputCodec({
  name: "scope-order",
  description: "Readings as the order of their scope-bearing words, one a line",
  list: { separator: "\n", empty: "" },
  footer: "\n",
  encode,
});
