import type { Block } from "./block.js";
import type { Drawing, DrawnEdge, DrawnNode, Link, Point } from "./drawing.js";
import { orderRows } from "./order.js";
import { bottomOf, Pen, rounded, topOf } from "./pen.js";
import type { Plan, Route } from "./routes.js";
import { portX, type Port } from "./rows.js";
import { spaceRows } from "./spacing.js";
import { font } from "./text.js";

const margin = 12;
/** Room above the first row or below the last for an edge to turn in. */
const turnRoom = 24;
const arrowSpacing = 11;

/** The stretch of y that a row fills. */
interface Band {
  readonly top: number;
  readonly bottom: number;
}

/** Stacks the rows, further apart where edges reach far sideways. */
function stackRows(blocks: readonly Block[], { rows, slots }: Plan): Band[] {
  const heights = rows.map(() => 0);
  slots.forEach(({ row }, at) => (heights[row] = Math.max(heights[row], blocks[at].height)));
  let bottom = margin;
  return rows.map((row, at) => {
    const segments = row.flatMap((slot) => slot.up);
    const reach = segments.reduce(
      (most, s) => Math.max(most, Math.abs(portX(s.near) - portX(s.far))),
      0,
    );
    const isTurn = heights[at] === 0 || heights[at - 1] === 0;
    const gap = isTurn ? turnRoom : Math.round(Math.min(42 + reach / 5, 240));
    const top = bottom + (segments.length === 0 ? 0 : gap);
    bottom = top + heights[at];
    return { top, bottom };
  });
}

/** Spreads the arrows into each node along its top, in the order in which they come. */
function arrowTips(routes: readonly Route[], boxes: readonly DrawnNode[]): Map<Route, Point> {
  const origin = ({ exit, lanes }: Route): number => portX(lanes.at(-1) ?? exit);
  const arrivals = boxes.map((): Route[] => []);
  for (const route of routes) arrivals[route.link.target].push(route);
  const tips = new Map<Route, Point>();
  arrivals.forEach((group, target) => {
    const { x, y } = topOf(boxes[target]);
    const step = Math.min(arrowSpacing, (boxes[target].width + arrowSpacing) / group.length);
    group.sort((a, b) => origin(a) - origin(b));
    group.forEach((route, at) =>
      tips.set(route, { x: x + (at - (group.length - 1) / 2) * step, y }),
    );
  });
  return tips;
}

function drawRoute(route: Route, start: Point, tip: Point, bands: readonly Band[]): DrawnEdge {
  const { exit, entry, lanes } = route;
  const top = (port: Port): Point => ({ x: portX(port), y: bands[port.slot.row].top });
  const bottom = (port: Port): Point => ({ x: portX(port), y: bands[port.slot.row].bottom });
  const isUpward = entry.slot.row <= exit.slot.row;

  const pen = new Pen(start);
  // From a node with children, the lane starts beside the last of them.
  if (Math.abs(portX(exit) - start.x) > 1) {
    pen.line({ x: portX(exit), y: start.y + 2 * font.lineHeight });
  }
  if (bottom(exit).y > start.y + font.lineHeight / 2) pen.line(bottom(exit));
  lanes.forEach((lane, at) => {
    if (!isUpward) pen.curve(top(lane)).line(bottom(lane));
    else (at === 0 ? pen.turn(bottom(lane), 1) : pen.curve(bottom(lane))).line(top(lane));
  });
  if (!route.entersRoot) {
    if (isUpward) pen.turn(top(entry), -1);
    else pen.curve(top(entry));
    pen.line({ x: portX(entry), y: tip.y - 2 * font.lineHeight });
  }
  return pen.arrive(tip).finish(route.link);
}

function drawBranch(link: Link, boxes: readonly DrawnNode[]): DrawnEdge {
  const pen = new Pen(bottomOf(boxes[link.source]));
  const end = topOf(boxes[link.target]);
  return (link.kind === "tree" ? pen.line(end) : pen.arrive(end)).finish(link);
}

/** Orders and spaces the rows of a plan, and gives every node and edge its coordinates. */
export function arrange(blocks: readonly Block[], plan: Plan): Drawing {
  const { rows, slots, routes } = plan;
  orderRows(rows);
  const right = spaceRows(rows, margin);
  const bands = stackRows(blocks, plan);

  const boxes: DrawnNode[] = [];
  const nodes = blocks.flatMap((block, at) =>
    block.nodes.map((box) => {
      const { x, row } = slots[at];
      return (boxes[box.node] = { ...box, x: rounded(x + box.x), y: bands[row].top + box.y });
    }),
  );
  const edges = blocks.flatMap(({ links }) => links.map((link) => drawBranch(link, boxes)));
  for (const [route, tip] of arrowTips(routes, boxes)) {
    edges.push(drawRoute(route, bottomOf(boxes[route.link.source]), tip, bands));
  }
  const height = (bands.at(-1)?.bottom ?? margin) + margin;
  return { width: Math.ceil(right + margin), height, nodes, edges };
}
