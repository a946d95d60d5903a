import { UnionFind } from "./union-find.js";

const unreached = 0;
const even = 1;
const odd = 2;

/**
 * Edmonds' blossom search in a graph whose vertices 2i and 2i + 1 are matched with each other.
 * Tells for each vertex whether a simple alternating path reaches it from `start`, which
 * counts as unmatched.
 */
export function alternatingReach(
  neighbours: readonly (readonly number[])[],
  start: number,
): (vertex: number) => boolean {
  const parity = new Uint8Array(neighbours.length);
  const discoverer = new Int32Array(neighbours.length);
  const visits = new Int32Array(neighbours.length);
  const blossoms = new UnionFind(neighbours.length);
  const queue = [start];
  let visit = 0;
  parity[start] = even;

  const baseAbove = (base: number): number =>
    base === start ? -1 : blossoms.find(discoverer[base ^ 1]);

  // Climbing from both sides in turn costs no more than the blossom is long.
  const commonBase = (one: number, other: number): number => {
    for (visit++; ; [one, other] = [other, one]) {
      if (one < 0) continue;
      if (visits[one] === visit) return one;
      visits[one] = visit;
      one = baseAbove(one);
    }
  };

  const shrink = (from: number, base: number): void => {
    while (from !== base) {
      const next = baseAbove(from);
      parity[from ^ 1] = even;
      queue.push(from ^ 1);
      blossoms.union(from, base);
      blossoms.union(from ^ 1, base);
      from = next;
    }
  };

  for (const vertex of queue) {
    for (const next of neighbours[vertex]) {
      if (next === (start ^ 1)) continue;
      if (parity[next] === unreached) {
        parity[next] = odd;
        parity[next ^ 1] = even;
        discoverer[next] = vertex;
        queue.push(next ^ 1);
      } else if (parity[next] === even) {
        const one = blossoms.find(vertex);
        const other = blossoms.find(next);
        const base = commonBase(one, other);
        shrink(one, base);
        shrink(other, base);
      }
    }
  }
  return (vertex) => parity[vertex] !== unreached;
}
