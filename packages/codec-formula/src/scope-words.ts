import { defineOutputCodec, pluggedTrees, unfold, type DominanceGraph } from "@utool/core";
import { cached, groupBy, opensBoxes } from "@utool/core/internal";
import { quoted, scopeBearers, scopesOf, wordsOf } from "./bearers.js";

const mostNeighbours = 4;

/** For each of some equal phrases, the fewest words beside it that tell it from the others. */
function neighbours(graph: DominanceGraph, nodes: readonly number[]): string[] {
  const { sentence = "", account } = graph.origin ?? {};
  const tokens = (text: string): string[] =>
    text.match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}'’-]*/gu) ?? [];
  const spans = nodes.map((node) => account?.phrase(node).span);
  const arePlaced = spans.every((span) => span !== undefined);
  for (let length = 1; arePlaced && length <= mostNeighbours; length++) {
    const hints = spans.map(({ from, to }) => {
      const before = tokens(sentence.slice(0, from)).slice(-length);
      return before.length > 0
        ? `after “${before.join(" ")}”`
        : `before “${tokens(sentence.slice(to)).slice(0, length).join(" ")}”`;
    });
    if (new Set(hints).size === nodes.length) return hints;
  }
  const position = (node: number): number => graph.origin?.position?.(node) ?? node;
  const inOrder = nodes.toSorted((a, b) => position(a) - position(b));
  return nodes.map((node) => `${inOrder.indexOf(node) + 1} of ${nodes.length}`);
}

/** Whether a node is shown: always, never, or only where its place tells something. */
export function visibility(
  graph: DominanceGraph,
  node: number,
): "always" | "never" | "if it matters" {
  const account = graph.origin?.account;
  if (!account) return "always";
  const { kind, traits } = account.bearer(node);
  if (kind === "transparent" || account.phrase(node).form === "part of a name") return "never";
  const isFixed =
    kind === "definite" || (kind === "narrow" && !traits.includes("negative polarity"));
  return isFixed ? "if it matters" : "always";
}

/** The readings of a graph share its origin, or else its fragments. */
const known = new WeakMap<object, Map<number, string>>();

function captions(graph: DominanceGraph): Map<number, string> {
  const result = new Map<number, string>();
  const shown = scopeBearers(graph).filter((node) => visibility(graph, node) !== "never");
  for (const [words, nodes] of groupBy(shown, (node) => wordsOf(graph, node))) {
    const hints = nodes.length > 1 ? neighbours(graph, nodes) : [];
    nodes.forEach((node, at) =>
      result.set(node, hints[at] ? `${words} (${quoted(hints[at])})` : words),
    );
  }
  return result;
}

/** A word that takes scope, with the words in its own phrase and those in its scope. */
interface Shown {
  readonly node: number;
  readonly text: string;
  readonly inside: readonly Shown[];
  readonly below: readonly Shown[];
}

/** The words to show of a reading, with the others cut out. */
function shownWords(graph: DominanceGraph): Shown[] {
  const trees = pluggedTrees(graph);
  const words = cached(known, graph.origin ?? graph.fragments, () => captions(graph));
  const account = graph.origin?.account;
  const plugsOf = (node: number): number[] => scopesOf(graph, node).map((hole) => trees.fill(hole));
  const isLow = new Map(trees.tops.map((top) => [top, false]));
  for (const [node, own] of isLow)
    for (const plug of plugsOf(node))
      isLow.set(plug, own || !account || opensBoxes(account.bearer(node).kind));

  // The grammar's order would put what follows from "if" before its condition.
  const position = ([first]: readonly Shown[]): number => graph.origin?.position?.(first.node) ?? 0;
  const inWordOrder = (parts: readonly (readonly Shown[])[]): Shown[] =>
    parts
      .filter((part) => part.length > 0)
      .sort((a, b) => position(a) - position(b))
      .flat();

  const shown = new Map<number, readonly Shown[]>();
  for (const node of [...isLow.keys()].reverse()) {
    const parts = plugsOf(node).map((plug) => shown.get(plug) ?? []);
    const owners = plugsOf(node).length > 1 ? account?.phrase(node).owners : undefined;
    if (owners) {
      const owned = (below: readonly Shown[], at: number): readonly Shown[] =>
        owners[at] === undefined ? below : [{ node, text: quoted(owners[at]), inside: [], below }];
      shown.set(node, parts.flatMap(owned));
      continue;
    }
    const isQuantifier = account
      ? account.binding(node, () => "operator") !== undefined
      : parts.length === 2;
    const inside = isQuantifier ? (parts.shift() ?? []) : [];
    const below = inWordOrder(parts);
    const matters = (): boolean =>
      visibility(graph, node) === "always" ||
      inside.some((each) => /^(strong|counted)$/.test(account?.bearer(each.node).kind ?? "")) ||
      (isLow.get(node) === true &&
        account?.bearer(node).kind === "definite" &&
        !account.phrase(node).form);
    shown.set(
      node,
      words.has(node) && matters()
        ? [{ node, text: words.get(node) as string, inside, below }]
        : [...inside, ...below],
    );
  }
  return trees.tops.flatMap((top) => shown.get(top) ?? []);
}

/** The nodes whose words are written for a reading, from left to right. */
export function shownNodes(graph: DominanceGraph): number[] {
  const nodes = new Set<number>();
  const pending = shownWords(graph).reverse();
  for (let next; (next = pending.pop());) {
    nodes.add(next.node);
    pending.push(...[...next.inside, ...next.below].reverse());
  }
  return [...nodes];
}

function encode(graph: DominanceGraph): string {
  const apart = (some: readonly Shown[]): (Shown | string)[] =>
    some.length === 1 ? [some[0]] : some.flatMap((each, at) => [at ? " and (" : "(", each, ")"]);
  const expand = (part: Shown | readonly Shown[]): (Shown | string)[] => {
    if (!("node" in part)) return apart(part);
    return [
      part.text,
      ...(part.inside.length > 0 ? [" [within this phrase: ", ...apart(part.inside), "]"] : []),
      ...(part.below.length > 0 ? [" > ", ...apart(part.below)] : []),
    ];
  };
  return unfold<Shown | readonly Shown[]>(shownWords(graph), expand) || "(no word takes scope)";
}

/**
 * Writes a reading as `every student > not > a book`, with only the words that take scope. Error 225
 * unless each hole has one plug.
 */
export const scopeWords = defineOutputCodec({
  name: "scope-words",
  description: "Readings in the words that take scope, one a line",
  list: { separator: "\n", empty: "" },
  footer: "\n",
  encode,
});
