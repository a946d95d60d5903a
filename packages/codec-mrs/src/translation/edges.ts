import { ErrorCode, UtoolError, type DominanceEdge, type DominanceGraph } from "@utool/core";
import { Neighbours } from "./neighbours.js";

/** No method tests reachability in linear time on all graphs. This is seconds of searching. */
const searchLimit = 2 ** 28;

/** The edges of a graph while dominance edges are being added to it. */
export class Edges {
  readonly dominance: DominanceEdge[] = [];
  /** Along tree and dominance edges, and against them. */
  readonly down: Neighbours;
  readonly up: Neighbours;
  readonly #visits: number[];
  #visit = 0;
  #steps = 0;

  constructor(graph: DominanceGraph) {
    this.down = new Neighbours(graph.size);
    this.up = new Neighbours(graph.size);
    this.#visits = new Array<number>(graph.size).fill(0);
    for (let node = 0; node < graph.size; node++) {
      for (const child of graph.children(node)) this.#link(node, child);
    }
    for (const { source, target } of graph.dominanceEdges) this.add(source, target);
  }

  add(source: number, target: number): void {
    this.dominance.push({ source, target });
    this.#link(source, target);
  }

  hasIncoming(node: number): boolean {
    return this.up.first[node] >= 0;
  }

  /** Whether a directed path leads from one node to the other. */
  reaches(from: number, to: number): boolean {
    if (from === to) return true;
    // One of the two directions is nearly always short, so they take turns with growing budgets.
    for (let budget = 32; this.#steps < searchLimit; budget *= 2) {
      const answer =
        this.#search(this.down, from, to, budget) ?? this.#search(this.up, to, from, budget);
      if (answer !== undefined) return answer;
      this.#steps += 2 * budget;
    }
    const message = `finding the scope of the variables takes more than the limit of ${searchLimit} steps`;
    throw new UtoolError(ErrorCode.limitExceeded, message);
  }

  #link(source: number, target: number): void {
    this.down.add(source, target);
    this.up.add(target, source);
  }

  /** Undefined if the budget of edges runs out. */
  #search(along: Neighbours, from: number, to: number, budget: number): boolean | undefined {
    const visit = ++this.#visit;
    const queue = [from];
    for (let i = 0; i < queue.length; i++) {
      for (let edge = along.first[queue[i]]; edge >= 0; edge = along.next[edge]) {
        const node = along.node[edge];
        if (node === to) return true;
        if (budget-- === 0) return undefined;
        if (this.#visits[node] === visit) continue;
        this.#visits[node] = visit;
        queue.push(node);
      }
    }
    return false;
  }
}
