import type { DominanceGraph, Fault } from "@utool/core";
import { rootOf, scopalRoots, usageError } from "@utool/core/internal";

/** A fragment as a user knows it. */
export interface ScopeWord {
  /** The name of its root: in an MRS, a label. */
  readonly handle: string;
  /** Such as `every student`. For a graph without words, the label of the root. */
  readonly words: string;
}

const mostChoices = 50;

export function scopeWord(graph: DominanceGraph, root: number): ScopeWord {
  const handle = graph.name(root);
  return { handle, words: graph.origin?.words?.(root) ?? graph.label(root) ?? handle };
}

/** `every student (h4)` */
export const describeWord = ({ handle, words }: ScopeWord): string =>
  words === handle ? handle : `${words} (${handle})`;

/** Orders roots as their words stand in the sentence, and else as the graph does. */
export function bySentence({ origin }: DominanceGraph): (one: number, other: number) => number {
  const position = (root: number): number => origin?.position?.(root) ?? Number.MAX_SAFE_INTEGER;
  return (one, other) => position(one) - position(other) || one - other;
}

/** With a space at either end, so that only whole words match. */
const comparable = (text: string): string =>
  ` ${text.normalize("NFKC").toLowerCase().replaceAll("’", "'").trim().split(/\s+/).join(" ")} `;

const nodeNamed = (graph: DominanceGraph, text: string): number | undefined =>
  graph.node(text) ?? graph.node(text.trim().toLowerCase());

/** Whoever names a hole may expect readings with something in that hole, and not just below its fragment. */
export function holeWarnings(graph: DominanceGraph, texts: readonly string[]): Fault[] {
  return texts.flatMap((text) => {
    const node = nodeNamed(graph, text);
    if (node === undefined || !graph.isHole(node) || graph.isRoot(node)) return [];
    const fragment = describeWord(scopeWord(graph, findFragment(graph, text)));
    const message = `the hole ${graph.name(node)} stands for its whole fragment, ${fragment}`;
    return { kind: "hole-for-fragment", message, nodes: [graph.name(node)] };
  });
}

function matchingRoots(graph: DominanceGraph, text: string): number[] {
  const node = nodeNamed(graph, text);
  if (node !== undefined) return [rootOf(graph, node)];

  const wanted = comparable(text);
  const isNamed = (root: number): boolean => {
    const word = scopeWord(graph, root);
    return [word.words, word.handle, describeWord(word)].map(comparable).includes(wanted);
  };
  const wordsAt = (root: number): string => comparable(scopeWord(graph, root).words);
  /** As "the owls" is in "the two owls". */
  const hasInOrder = (root: number): boolean => {
    const left = wanted.trim().split(" ");
    for (const word of wordsAt(root).split(" ")) if (word === left[0]) left.shift();
    return left.length === 0;
  };
  const tests = [isNamed, (root: number) => wordsAt(root).includes(wanted), hasInOrder];
  const matching = (roots: readonly number[]): number[] =>
    tests.map((test) => roots.filter(test)).find(({ length }) => length > 0) ?? [];
  const found = matching(scopalRoots(graph));
  return found.length > 0 ? found : matching(graph.fragments.map(({ root }) => root));
}

/** The first of some texts that fits no fragment. */
export const missingWord = (graph: DominanceGraph, texts: readonly string[]): string | undefined =>
  texts.find((text) => matchingRoots(graph, text).length === 0);

/**
 * The root of the fragment that a node's name or some of its words stand for, in any letter case.
 * Words that bear scope come before others, so `student` finds `every student`, and all of a
 * fragment's words before some. Error 141 with the choices if there is none, or several.
 */
export function findFragment(graph: DominanceGraph, text: string): number {
  const found = matchingRoots(graph, text);
  if (found.length === 1) return found[0];

  const roots = (found.length > 0 ? found : scopalRoots(graph)).sort(bySentence(graph));
  const choices = roots.slice(0, mostChoices).map((root) => describeWord(scopeWord(graph, root)));
  if (roots.length > mostChoices) choices.push(`and ${roots.length - mostChoices} more`);
  const problem =
    found.length > 0 ? `"${text}" is ambiguous` : `the graph has no node or word "${text}"`;
  const advice =
    roots.length > 0 ? `the choices are ${choices.join(", ")}` : "nothing in it bears scope";
  throw usageError(`${problem}; ${advice}`);
}
