import { computed, signal } from "@preact/signals";
import { draftChoice } from "./input.js";
import { graph, reasons } from "./results.js";

export const nodes = computed(() => graph.value.result?.nodes ?? []);
const numbers = computed(() => new Map(nodes.value.map(({ name }, node) => [name, node])));

/** The numbers of those nodes that the graph has. */
export const named = (names: readonly string[]): number[] =>
  names.flatMap((name) => numbers.value.get(name) ?? []);

/** The nodes that the pointer or the keyboard is on, wherever on the page. */
export const pointed = signal<readonly number[]>([]);
nodes.subscribe(() => (pointed.value = []));

export const atFault = computed(() =>
  named(reasons.value.result?.flatMap((fault) => fault.nodes) ?? []),
);
export const picked = computed(() => named(draftChoice.value));

/** Properties that make an element highlight some nodes. */
export function pointsAt(targets: () => readonly number[]): Record<string, () => void> {
  const enter = (): void => void (pointed.value = targets());
  const leave = (): void => void (pointed.value = []);
  return { onPointerEnter: enter, onPointerLeave: leave, onFocusIn: enter, onFocusOut: leave };
}

/** A node's name and label, and its words if the sentence is known. */
export function describeNode(node: number): string {
  const { name, label = "hole", spans } = nodes.value[node];
  const sentence = graph.value.result?.sentence ?? "";
  const words = spans
    .map(({ from, to }) => sentence.slice(from, to))
    .join(" ")
    .trim();
  const short = (text: string): string => (text.length > 40 ? `${text.slice(0, 39)}…` : text);
  return `${short(name)}: ${short(label)}${words && ` “${short(words)}”`}`;
}

/** Takes a node's fragment as the upper one of the next choice, and then as the lower one. */
export function pick(node: number): void {
  const info = nodes.value.at(node);
  if (!info) return;
  const { name } = nodes.value[info.root];
  const [upper, lower] = draftChoice.value;
  if (upper === "" || lower !== "") draftChoice.value = [name, ""];
  else draftChoice.value = name === upper ? ["", ""] : [upper, name];
}
