import { computed, signal } from "@preact/signals";
import { draftChoice, outscopes } from "./input.js";
import { faultyNames, graph } from "./results.js";

export const nodes = computed(() => graph.value.result?.nodes ?? []);
const numbers = computed(() => new Map(nodes.value.map(({ name }, node) => [name, node])));

/** The numbers of those nodes that the graph has. */
export const named = (names: readonly string[]): number[] =>
  names.flatMap((name) => numbers.value.get(name) ?? []);

/** The nodes that the pointer or the keyboard is on, wherever on the page. */
export const pointed = signal<readonly number[]>([]);
nodes.subscribe(() => (pointed.value = []));

export const atFault = computed(() => named(faultyNames.value));
export const picked = computed(() => named(draftChoice.value));
export const chosenEdges = computed(() => outscopes.value.map(named));

/** Properties that make an element highlight some nodes. */
export function pointsAt(targets: () => readonly number[]): Record<string, () => void> {
  const enter = (): void => void (pointed.value = targets());
  const leave = (): void => void (pointed.value = []);
  return { onPointerEnter: enter, onPointerLeave: leave, onFocusIn: enter, onFocusOut: leave };
}

const repeatedWords = computed(() => {
  const [seen, repeated] = [new Set<string | undefined>(), new Set<string | undefined>()];
  for (const { words, isScopal } of nodes.value)
    if (isScopal) (seen.has(words) ? repeated : seen).add(words);
  return repeated;
});

/** A node by its words, and by its name too where those might mean another. */
export function describeNode(node: number): string {
  const { name, words = "hole", isScopal } = nodes.value[node];
  const short = (text: string): string => (text.length > 60 ? `${text.slice(0, 59)}…` : text);
  const isClear = isScopal && !repeatedWords.value.has(words);
  return isClear ? short(words) : `${short(words)} (${short(name)})`;
}

export const describeNamed = (name: string): string =>
  named([name]).map(describeNode).at(0) ?? name;

/** Takes a node's fragment as the upper one of the next choice, and then as the lower one. */
export function pick(node: number): void {
  const info = nodes.value.at(node);
  if (!info) return;
  const { name } = nodes.value[info.root];
  const [upper, lower] = draftChoice.value;
  if (upper === "" || lower !== "") draftChoice.value = [name, ""];
  else draftChoice.value = name === upper ? ["", ""] : [upper, name];
}
