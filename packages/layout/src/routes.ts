import type { LayoutBudget } from "./allowance.js";
import type { Block } from "./block.js";
import type { DrawnNode, Link } from "./drawing.js";
import { ranks } from "./ranks.js";
import { addSlot, join, type Port, type Slot } from "./rows.js";

/** The way of a link through the rows. */
export interface Route {
  readonly link: Link;
  /** Where it leaves its source's block, and where it reaches its target's. */
  readonly exit: Port;
  readonly entry: Port;
  /** One for each row that it passes. They lead upwards if the link closes a cycle. */
  readonly lanes: readonly Port[];
  readonly entersRoot: boolean;
}

/** Blocks in rows, and the routes between them. */
export interface Plan {
  /** The first row holds no block, and the last may hold none. */
  readonly rows: Slot[][];
  /** The slot of each block. */
  readonly slots: readonly Slot[];
  readonly routes: readonly Route[];
}

/** How far beside a block an edge runs to reach a node inside. */
const clearance = 7;

function entryOffset(block: Block, target: DrawnNode): number {
  const centre = target.x + target.width / 2;
  if (target === block.nodes[0]) return centre;
  return centre < block.width / 2 ? -clearance : block.width + clearance;
}

/** An upward route passes the rows of both its ends as well. */
const rowsPassed = (drop: number): number => (drop > 0 ? drop - 1 : 1 - drop);

/** Puts each block in a row below those that have links into it. */
export function planRoutes(
  blocks: readonly Block[],
  links: readonly Link[],
  allowance: LayoutBudget,
): Plan {
  const homes: { index: number; box: DrawnNode }[] = [];
  blocks.forEach(({ nodes }, index) => nodes.forEach((box) => (homes[box.node] = { index, box })));
  const successors = blocks.map((): number[] => []);
  for (const { source, target } of links) successors[homes[source].index].push(homes[target].index);

  const rows: Slot[][] = [];
  const slots = ranks(successors).map((rank, at) => addSlot(rows, rank + 1, blocks[at].width));
  const lane = (row: number): Port => ({ slot: addSlot(rows, row, 0), offset: 0 });
  const dropOf = ({ source, target }: Link): number =>
    slots[homes[target].index].row - slots[homes[source].index].row;
  for (const link of links) allowance.take(rowsPassed(dropOf(link)));

  const routes = links.map((link): Route => {
    const [from, to] = [homes[link.source], homes[link.target]];
    const exit = {
      slot: slots[from.index],
      offset: blocks[from.index].exits.get(link.source) ?? 0,
    };
    const entry = { slot: slots[to.index], offset: entryOffset(blocks[to.index], to.box) };
    const drop = dropOf(link);
    const length = rowsPassed(drop);
    const lanes = Array.from({ length }, (_, i) => lane(exit.slot.row + (drop > 0 ? i + 1 : -i)));
    // The turns of an upward route get slots too, which draw its lanes towards its ends.
    const stops = drop > 0 ? lanes : [lane(exit.slot.row + 1), ...lanes, lane(entry.slot.row - 1)];
    [...stops, entry].forEach((port, at) => join(at === 0 ? exit : stops[at - 1], port));
    return { link, exit, entry, lanes, entersRoot: to.box === blocks[to.index].nodes[0] };
  });
  return { rows, slots, routes };
}
