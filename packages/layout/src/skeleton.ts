import { pluggedTrees, type DominanceGraph } from "@utool/core";
import { unlessError } from "@utool/core/internal";
import type { Link } from "./drawing.js";

/** The edges of a graph, divided into trees and the links that run between them. */
export interface Skeleton {
  readonly roots: readonly number[];
  /** For each node, the edges to its children in the drawing. */
  readonly below: readonly (readonly Link[])[];
  readonly links: readonly Link[];
}

const dominanceLinks = (graph: DominanceGraph): Link[] =>
  graph.dominanceEdges.map((edge) => ({ kind: "dominance", ...edge }));

function treeLinks(graph: DominanceGraph, fill = (node: number) => node): Link[][] {
  return Array.from({ length: graph.size }, (_, source) =>
    graph.children(source).map((child) => ({ kind: "tree", source, target: fill(child) })),
  );
}

/** A tree for each fragment. A second tree edge into a node becomes a link. */
export function fragmentSkeleton(graph: DominanceGraph): Skeleton {
  const roots = graph.fragments.map(({ root }) => root);
  const below = treeLinks(graph);
  const links = dominanceLinks(graph);
  const reached = new Set(roots);
  for (const source of reached) {
    below[source] = below[source].filter((link) => {
      const isFirst = !reached.has(link.target);
      if (isFirst) reached.add(link.target);
      else links.push(link);
      return isFirst;
    });
  }
  return { roots, below, links };
}

/** For a graph in solved form, its trees with the dominance edges as branches. */
export function solvedSkeleton(graph: DominanceGraph): Skeleton | undefined {
  const targets = new Set(graph.dominanceEdges.map(({ target }) => target));
  const roots = graph.fragments.map(({ root }) => root).filter((root) => !targets.has(root));
  const entersEachRootOnce = roots.length + graph.dominanceEdges.length === graph.fragments.length;
  if (!graph.isForest || !entersEachRootOnce) return undefined;

  const below = treeLinks(graph);
  for (const link of dominanceLinks(graph)) below[link.source].push(link);
  const reached = roots.slice();
  for (const node of reached) for (const { target } of below[node]) reached.push(target);
  return reached.length === graph.size ? { roots, below, links: [] } : undefined;
}

/** For a simple, leaf-labelled solved form, its trees with each hole replaced by its plug. */
export function pluggedSkeleton(graph: DominanceGraph): Skeleton | undefined {
  const trees = unlessError(() => pluggedTrees(graph));
  if (!trees) return undefined;
  return { roots: trees.tops, below: treeLinks(graph, (node) => trees.fill(node)), links: [] };
}
