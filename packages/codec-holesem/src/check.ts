import { joinedHypernormally, type DominanceGraph } from "@utool/core";
import { listed, refusal } from "./refusal.js";

/** Refuses tree edges that share a child (196) or form a cycle (193). */
export function checkForest(graph: DominanceGraph): void {
  if (graph.isForest) return;
  const parents = new Map<number, string>();
  for (let node = 0; node < graph.size; node++) {
    for (const child of graph.children(node)) {
      const first = parents.get(child);
      if (first !== undefined) {
        const [shared, second] = [graph.name(child), graph.name(node)];
        const reason = `${shared} is an argument of ${first} and again of ${second}`;
        throw refusal("multiple-parents", reason, [...new Set([shared, first, second])]);
      }
      parents.set(child, graph.name(node));
    }
  }
  // Without shared children, climbing from a fragment whose root has a parent ends in a cycle.
  const climbed = new Set<number>();
  let node = graph.fragments.find(({ root }) => !graph.isRoot(root))?.root ?? 0;
  for (; !climbed.has(node); node = graph.parent(node) ?? node) climbed.add(node);
  const name = graph.name(node);
  throw refusal("not-normal", `the formula under ${name} contains itself`, [name]);
}

/** The first of `nodes` at which they stop being joined with each other and with `others`. */
function firstApart(graph: DominanceGraph, nodes: number[], others: number[]): number {
  let [low, high] = [0, nodes.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (joinedHypernormally(graph, others.concat(nodes.slice(0, middle + 1)))) low = middle + 1;
    else high = middle;
  }
  return nodes[low];
}

/** Refuses a forest whose dominance edges end in roots unless it is a net. */
export function checkNet(graph: DominanceGraph): void {
  const names = (nodes: readonly number[]): string[] => nodes.map((node) => graph.name(node));
  const roots = graph.fragments.map(({ root }) => root);
  const sources = new Set(graph.dominanceEdges.map(({ source }) => source));

  const labels = names([...sources].filter((node) => !graph.isHole(node)));
  if (labels.length > 0) {
    throw refusal("not-normal", `leq needs a hole, not the label ${listed(labels)}`, labels);
  }
  const lone = names(roots.filter((root) => graph.isHole(root)));
  if (lone.length > 0) throw refusal("not-normal", `no formula contains ${listed(lone)}`, lone);

  if (!joinedHypernormally(graph, roots)) {
    const one = firstApart(graph, roots, []);
    const pair = names([firstApart(graph, roots, [one]), one]);
    const reason = `no hypernormal path joins ${pair[0]} and ${pair[1]}`;
    throw refusal("not-hypernormally-connected", reason, pair);
  }
  const empty = names(graph.fragments.flatMap(({ holes }) => holes.filter((h) => !sources.has(h))));
  if (empty.length > 0) {
    throw refusal("not-leaf-labelled", `no leq puts anything below ${listed(empty)}`, empty);
  }
}
