import type { DominanceGraph } from "@utool/core";
import { LayoutBudget } from "./allowance.js";
import { arrange } from "./arrange.js";
import { layoutBlock, type Trees } from "./block.js";
import type { Drawing } from "./drawing.js";
import { planRoutes } from "./routes.js";
import { fragmentSkeleton, pluggedSkeleton, solvedSkeleton } from "./skeleton.js";
import { caption } from "./text.js";

/** What a drawing shows. */
export interface LayoutOptions {
  /** Writes each node's name before its label, and a hole as its name in brackets. */
  readonly names?: boolean;
  /** Replaces each hole by its plug, if the graph is a solved form that has one for every hole. */
  readonly plugged?: boolean;
}

/**
 * Lays out any graph, the same way every time. A graph in solved form becomes one tree; otherwise
 * each fragment is a tree, in a row above those it dominates. Error 130 if it is too large.
 */
export function layout(graph: DominanceGraph, options: LayoutOptions = {}): Drawing {
  const allowance = new LayoutBudget(graph);
  const { roots, below, links } =
    (options.plugged ? pluggedSkeleton(graph) : undefined) ??
    solvedSkeleton(graph) ??
    fragmentSkeleton(graph);
  const sources = new Set(links.map(({ source }) => source));
  const trees: Trees = {
    caption: (node) => caption(graph, node, options.names ?? false),
    below: (node) => below[node],
    hasExit: (node) => sources.has(node),
  };
  const blocks = roots.map((root) => layoutBlock(root, trees, allowance));
  return arrange(blocks, planRoutes(blocks, links, allowance));
}
