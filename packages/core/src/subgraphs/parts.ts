/** The sets that hang below a top fragment, each from a node. Reused from split to split. */
export class Parts {
  readonly nodes: number[] = [];
  readonly sets: number[] = [];
  length = 0;
  readonly #rank: readonly number[];

  constructor(rank: readonly number[]) {
    this.#rank = rank;
  }

  /** Keeps the parts in the preorder of their nodes, which is the order they are written in. */
  add(node: number, set: number): void {
    const { nodes, sets } = this;
    let at = this.length++;
    for (; at > 0 && this.#rank[nodes[at - 1]] > this.#rank[node]; at--) {
      nodes[at] = nodes[at - 1];
      sets[at] = sets[at - 1];
    }
    nodes[at] = node;
    sets[at] = set;
  }

  list(): { node: number; set: number }[] {
    const list = [];
    for (let i = 0; i < this.length; i++) list.push({ node: this.nodes[i], set: this.sets[i] });
    return list;
  }
}
