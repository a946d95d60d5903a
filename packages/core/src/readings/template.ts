import { ErrorCode, faultError, UtoolError } from "../errors.js";
import type { DominanceGraph } from "../graph/graph.js";

/**
 * Gives for a labelled node the text before, between and after its children: one piece more than
 * it has children. For a Prolog term that is `["f(", ",", ")"]`.
 */
export type Template = (node: number) => readonly string[];

export function notATree(problem: string, nodes: readonly string[]): UtoolError {
  const message = `only a simple, leaf-labelled solved form can be written as a tree: ${problem}`;
  return faultError(ErrorCode.output + 1, { kind: "not-a-tree", message, nodes });
}

/** A solved form in which every hole is plugged by exactly one fragment. */
export interface PluggedTrees {
  /** The roots that hang from nothing: one, unless the graph is disconnected. */
  readonly tops: readonly number[];
  /** The root that fills a hole; a labelled node stands for itself. */
  fill(node: number): number;
}

/** Reads a graph in solved form as trees. Error 225 unless it is simple and leaf-labelled. */
export function pluggedTrees(graph: DominanceGraph): PluggedTrees {
  const fail = (node: number, problem: string): never => {
    throw notATree(`${graph.name(node)} ${problem}`, [graph.name(node)]);
  };
  if (!graph.isForest) throw notATree("the tree edges do not form a forest", []);
  const plugs = new Array<number>(graph.size).fill(-1);
  const isPlugged = new Array<boolean>(graph.size).fill(false);
  for (const { source, target } of graph.dominanceEdges) {
    if (!graph.isHole(source)) fail(source, "has a dominance edge but is not a hole");
    if (!graph.isRoot(target) || graph.isHole(target)) fail(target, "is not a labelled root");
    if (plugs[source] >= 0) fail(source, "has several outgoing dominance edges");
    if (isPlugged[target]) fail(target, "has several incoming dominance edges");
    plugs[source] = target;
    isPlugged[target] = true;
  }

  const tops = graph.fragments.map(({ root }) => root).filter((root) => !isPlugged[root]);
  const reached = tops.slice();
  for (const root of reached) {
    for (const hole of graph.fragments[graph.fragmentOf(root)].holes) {
      if (plugs[hole] < 0) fail(hole, "is an empty hole");
      reached.push(plugs[hole]);
    }
  }
  if (reached.length < graph.fragments.length) throw notATree("it has a cycle", []);
  if (tops.length === 0) throw notATree("it is empty", []);
  return { tops, fill: (node) => (plugs[node] < 0 ? node : plugs[node]) };
}

/** Spells each tree of a graph in solved form. Error 225 unless it is simple and leaf-labelled. */
export function spellTrees(graph: DominanceGraph, template: Template): string[] {
  const trees = pluggedTrees(graph);
  return trees.tops.map((top) => spellFragment(graph, template, top, trees)[0]);
}

/**
 * The texts before, between and after the holes of the fragment with that root. With `trees`, the
 * holes are filled, so there is just one text.
 */
export function spellFragment(
  graph: DominanceGraph,
  template: Template,
  root: number,
  trees?: PluggedTrees,
): string[] {
  const texts = [""];
  const pending: (number | string)[] = [root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") texts[texts.length - 1] += next;
    else if (!graph.isHole(next)) {
      const pieces = template(next);
      const children = graph.children(next);
      texts[texts.length - 1] += pieces[0];
      for (let i = children.length; i > 0; i--) pending.push(pieces[i], children[i - 1]);
    } else if (trees) pending.push(trees.fill(next));
    else texts.push("");
  }
  return texts;
}
