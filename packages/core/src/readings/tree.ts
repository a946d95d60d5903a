import type { DominanceGraph } from "../graph/graph.js";
import type { Reading } from "../graph/reading.js";
import { notATree, pluggedTrees } from "./template.js";

/** A labelled node of a reading, with every hole below it replaced by its plug. */
export interface Tree {
  /** Its number in the graph. */
  readonly node: number;
  readonly name: string;
  readonly label: string;
  readonly children: readonly Tree[];
}

/** Builds a value for each labelled node from those at its children, and returns the top's. */
export function foldReading<Value>(
  reading: Reading | DominanceGraph,
  build: (node: number, at: (child: number) => Value) => Value,
): Value {
  const graph = "graph" in reading ? reading.toGraph() : reading;
  const trees = pluggedTrees(graph);
  if (trees.tops.length > 1) {
    const names = trees.tops.map((top) => graph.name(top));
    throw notATree(`it falls into ${names.length} trees`, names);
  }
  const nodes = [trees.tops[0]];
  for (const node of nodes) for (const child of graph.children(node)) nodes.push(trees.fill(child));
  const values = new Array<Value>(graph.size);
  const at = (child: number): Value => values[trees.fill(child)];
  for (const node of nodes.reverse()) values[node] = build(node, at);
  return values[trees.tops[0]];
}

/**
 * A reading, or a graph in solved form, as a tree. Error 225 if it is none: if a hole is empty or
 * has several fragments below it, or if it falls into several trees.
 */
export function treeOf(reading: Reading | DominanceGraph): Tree {
  const graph = "graph" in reading ? reading.graph : reading;
  return foldReading<Tree>(reading, (node, at) => ({
    node,
    name: graph.name(node),
    label: graph.label(node) ?? "",
    children: graph.children(node).map(at),
  }));
}
