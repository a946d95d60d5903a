import type { Drawing, DrawnNode, Point } from "../src/index.js";

export const centre = ({ x, width }: DrawnNode) => x + width / 2;

export const boxOf = ({ nodes }: Drawing, node: number) =>
  nodes.filter((box) => box.node === node)[0];

export const overlap = (a: DrawnNode, b: DrawnNode) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export const contains = ({ x, y, width, height }: DrawnNode, point: Point) =>
  point.x > x && point.x < x + width && point.y > y && point.y < y + height;

/** Points along a path of lines and Bézier curves. */
export function trace(path: string): Point[] {
  const points: Point[] = [];
  for (const [, numbers] of path.matchAll(/[MLC]([^MLC]+)/g)) {
    const given = [...numbers.matchAll(/(\S+) (\S+)/g)].map(([, x, y]) => ({ x: +x, y: +y }));
    const controls = [...points.slice(-1), ...given];
    for (let step = 1; step <= 16; step++) {
      const t = step / 16;
      let level = controls;
      while (level.length > 1) {
        level = level.slice(1).map((b, i) => ({
          x: level[i].x * (1 - t) + b.x * t,
          y: level[i].y * (1 - t) + b.y * t,
        }));
      }
      points.push(level[0]);
    }
  }
  return points;
}
