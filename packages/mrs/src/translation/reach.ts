import { limitError } from "@utool/core/internal";
import type { Edges, Neighbours } from "./edges.js";

/** No method tests reachability in linear time on all graphs. This is seconds of searching. */
const searchLimit = 2 ** 27;

/** Adds edges to a graph where no path makes them redundant. */
export class Reach {
  readonly #edges: Edges;
  readonly #visits: number[];
  #visit = 0;
  #steps = 0;
  /** For each node, the last node that was found to reach it. */
  readonly #reachedFrom: number[];
  /** Worked out when a search first gets long. Empty once an edge has put them out of date. */
  #heights: number[] | undefined;

  constructor(edges: Edges, size: number) {
    this.#edges = edges;
    this.#visits = new Array<number>(size).fill(0);
    this.#reachedFrom = new Array<number>(size).fill(-1);
  }

  /** Adds an edge from `from` to `root`, unless `from` reaches `to`, which is at or below `root`. */
  ensure(from: number, to: number, root: number): void {
    if (this.#reachedFrom[to] !== from && !this.reaches(from, to)) {
      const heights = this.#heights;
      if (heights?.length) {
        heights[from] = Math.max(heights[from], heights[root] + 1);
        if (this.#edges.hasIncoming(from)) heights.length = 0;
      }
      this.#edges.add(from, root);
    }
    this.#reachedFrom[to] = from;
  }

  reaches(from: number, to: number): boolean {
    if (from === to) return true;
    const { down, up } = this.#edges;
    // One of the two directions is nearly always short, so they take turns with growing budgets.
    for (let budget = 32; this.#steps < searchLimit; budget *= 2) {
      const answer = this.#search(down, from, to, budget) ?? this.#search(up, to, from, budget);
      if (answer !== undefined) return answer;
      const heights = (this.#heights ??= findHeights(this.#edges));
      if (heights[from] < Infinity && heights[from] <= heights[to]) return false;
      this.#steps += 2 * budget;
    }
    const message = `finding the scope of the variables takes more than the limit of ${searchLimit} steps`;
    throw limitError(message);
  }

  /** Undefined if the budget of edges runs out. */
  #search(along: Neighbours, start: number, goal: number, budget: number): boolean | undefined {
    const isUpwards = along === this.#edges.up;
    const visit = ++this.#visit;
    const queue = [start];
    for (let i = 0; i < queue.length; i++) {
      for (let edge = along.first[queue[i]]; edge >= 0; edge = along.next[edge]) {
        const node = along.node[edge];
        if (node === goal || (isUpwards && this.#reachedFrom[node] === goal)) return true;
        if (budget-- === 0) return undefined;
        if (this.#visits[node] === visit) continue;
        this.#visits[node] = visit;
        queue.push(node);
      }
    }
    return false;
  }
}

/** The length of the longest path down from each node: infinite if it leads into a cycle. */
function findHeights({ up }: Edges): number[] {
  const pending = up.first.map(() => 0);
  for (const node of up.node) pending[node]++;
  const heights = pending.map((count) => (count === 0 ? 0 : Infinity));
  const queue = [...heights.keys()].filter((node) => heights[node] === 0);
  for (const node of queue) {
    for (let edge = up.first[node]; edge >= 0; edge = up.next[edge]) {
      const above = up.node[edge];
      if (--pending[above] > 0) continue;
      heights[above] = heights[node] + 1;
      queue.push(above);
    }
  }
  return heights;
}
