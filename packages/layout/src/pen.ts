import type { DrawnEdge, DrawnNode, Link, Point } from "./drawing.js";

/** Tenths of a pixel are enough, and keep files short. */
export const rounded = (value: number): number => Math.round(value * 10) / 10;

const pair = (x: number, y: number): string => `${rounded(x)} ${rounded(y)}`;

/** How far the box of a hole reaches above and below its circle. */
const circleInset = 3;
/** The straight end of a curve, which an arrowhead covers. */
const tip = 7;
const turnDepth = 26;

/** Where edges meet a node from above. */
export const topOf = ({ x, y, width, lines }: DrawnNode): Point => ({
  x: x + width / 2,
  y: y + (lines.length === 0 ? circleInset : 0),
});

/** Where edges leave a node. */
export const bottomOf = ({ x, y, width, height, lines }: DrawnNode): Point => ({
  x: x + width / 2,
  y: y + height + (lines.length === 0 ? -circleInset : 1),
});

/** Collects the path of one edge. */
export class Pen {
  #path: string;
  #at: Point;

  constructor(start: Point) {
    this.#path = `M${pair(start.x, start.y)}`;
    this.#at = start;
  }

  line(to: Point): this {
    this.#path += `L${pair(to.x, to.y)}`;
    this.#at = to;
    return this;
  }

  /** A curve that starts and ends upright. */
  curve(to: Point): this {
    const rise = to.y - this.#at.y;
    return this.#bezier(rise * 0.3, -rise * 0.55, to);
  }

  /** A half turn that swings out below (1) or above (-1) its ends. */
  turn(to: Point, side: 1 | -1): this {
    return this.#bezier(side * turnDepth, side * turnDepth, to);
  }

  /** Ends with a curve and a straight tip. From the same height, that takes a turn. */
  arrive(to: Point): this {
    const above = { x: to.x, y: to.y - tip };
    return (this.#at.y < above.y ? this.curve(above) : this.turn(above, -1)).line(to);
  }

  finish(link: Link): DrawnEdge {
    return { ...link, path: this.#path, end: { x: rounded(this.#at.x), y: rounded(this.#at.y) } };
  }

  #bezier(leave: number, reach: number, to: Point): this {
    const { x, y } = this.#at;
    this.#path += `C${pair(x, y + leave)} ${pair(to.x, to.y + reach)} ${pair(to.x, to.y)}`;
    this.#at = to;
    return this;
  }
}
