import { hierarchy, tree, type HierarchyNode } from "d3-hierarchy";
import type { LayoutBudget } from "./allowance.js";
import type { DrawnNode, Link } from "./drawing.js";
import { font, type Caption } from "./text.js";

/** A tidy tree, in coordinates of its own: a fragment, or a whole solved form. */
export interface Block {
  readonly width: number;
  readonly height: number;
  /** The root comes first. */
  readonly nodes: readonly DrawnNode[];
  readonly links: readonly Link[];
  /** For each node that edges leave the block from, the x of a free lane to the block's bottom. */
  readonly exits: ReadonlyMap<number, number>;
}

/** What the trees of a drawing consist of. */
export interface Trees {
  caption(node: number): Caption;
  /** The edges to a node's children, from left to right. */
  below(node: number): readonly Link[];
  hasExit(node: number): boolean;
}

/** Empty lines between a label and its children. */
const edgeLines = 2;
const siblingGap = 18;

/**
 * d3 lays out trees of equally high levels. So each line of the drawing is a level, and a label is
 * a stack of cells that reaches down to its children. A cell's datum is its width.
 */
type Cell = HierarchyNode<number>;

export function layoutBlock(root: number, trees: Trees, allowance: LayoutBudget): Block {
  /** Linked by hand, since `hierarchy` takes quadratic time on a deep tree. */
  const stack = (parent: Cell, width: number, count: number): Cell => {
    allowance.take(count);
    let last = parent;
    for (let i = 0; i < count; i++) (last.children ??= []).push((last = hierarchy(width)));
    return last;
  };

  const top = hierarchy(0);
  const links: Link[] = [];
  const pending = [{ node: root, parent: top, line: 0 }];
  const placed: { node: number; caption: Caption; cell: Cell; line: number; end: number }[] = [];
  let lineCount = 0;
  for (const { node, parent, line } of pending) {
    const caption = trees.caption(node);
    const end = line + Math.max(caption.lines.length, 1);
    const cell = stack(parent, caption.width, end - line + edgeLines);
    placed.push({ node, caption, cell, line, end });
    lineCount = Math.max(lineCount, end);
    for (const link of trees.below(node)) {
      links.push(link);
      pending.push({ node: link.target, parent: cell, line: end + edgeLines });
    }
  }
  const lanes = placed
    .filter(({ node }) => trees.hasExit(node))
    .map(({ node, cell, end }) => ({ node, cell: stack(cell, 0, lineCount - end) }));

  tree<number>()
    .nodeSize([1, 1])
    .separation((a, b) => (a.data + b.data) / 2 + siblingGap)(top);

  let left = Infinity;
  let right = -Infinity;
  top.eachBefore(({ x = 0, data: width }) => {
    left = Math.min(left, x - width / 2);
    right = Math.max(right, x + width / 2);
  });
  const centre = ({ x = 0 }: Cell): number => x - left;
  return {
    width: right - left,
    height: lineCount * font.lineHeight,
    nodes: placed.map(({ node, caption, cell, line, end }) => ({
      node,
      ...caption,
      x: centre(cell) - caption.width / 2,
      y: line * font.lineHeight,
      height: (end - line) * font.lineHeight,
    })),
    links,
    exits: new Map(lanes.map(({ node, cell }) => [node, centre(cell)])),
  };
}
