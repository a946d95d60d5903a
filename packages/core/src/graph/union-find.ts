/** Disjoint sets over the integers below `size`. */
export class UnionFind {
  readonly #parents: number[] = [];

  constructor(size: number) {
    for (let i = 0; i < size; i++) this.#parents.push(i);
  }

  find(element: number): number {
    const parents = this.#parents;
    while (parents[element] !== element) {
      parents[element] = parents[parents[element]];
      element = parents[element];
    }
    return element;
  }

  /** Merges two sets under the representative of `into`. False if they were one already. */
  union(element: number, into: number): boolean {
    const from = this.find(element);
    const to = this.find(into);
    this.#parents[from] = to;
    return from !== to;
  }
}
