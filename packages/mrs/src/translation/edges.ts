import type { DominanceEdge, DominanceGraph } from "@utool/core";

/** For each node a linked list of its neighbours in one direction, the newest first. */
export class Neighbours {
  readonly first: number[];
  readonly next: number[] = [];
  readonly node: number[] = [];

  constructor(size: number) {
    this.first = new Array<number>(size).fill(-1);
  }

  add(from: number, to: number): void {
    this.next.push(this.first[from]);
    this.first[from] = this.node.push(to) - 1;
  }
}

/** The edges of a graph while dominance edges are being added to it. */
export class Edges {
  readonly dominance: DominanceEdge[] = [];
  /** Along tree and dominance edges, and against them. */
  readonly down: Neighbours;
  readonly up: Neighbours;

  constructor(graph: DominanceGraph) {
    this.down = new Neighbours(graph.size);
    this.up = new Neighbours(graph.size);
    for (let node = 0; node < graph.size; node++) {
      for (const child of graph.children(node)) this.#link(node, child);
    }
    for (const { source, target } of graph.dominanceEdges) this.add(source, target);
  }

  add(source: number, target: number): void {
    this.dominance.push({ source, target });
    // A node does dominate itself, and is no less a top for that.
    if (source !== target) this.#link(source, target);
  }

  hasIncoming(node: number): boolean {
    return this.up.first[node] >= 0;
  }

  #link(source: number, target: number): void {
    this.down.add(source, target);
    this.up.add(target, source);
  }
}
