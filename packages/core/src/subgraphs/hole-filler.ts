import type { Budget } from "../budget.js";
import type { Subgraphs } from "./subgraphs.js";
import { Distributor } from "./distribute.js";

/** Deals out the rest of a set, connected or not, among the holes of a top fragment. */
export class HoleFiller {
  readonly #subgraphs: Subgraphs;
  readonly #distributor: Distributor;
  readonly #balances: (number | undefined)[] = [];
  /** The tops of one set are tried one after the other, so its components are kept. */
  #set = -1;
  #components: number[] = [];

  constructor(subgraphs: Subgraphs, budget: Budget) {
    this.#subgraphs = subgraphs;
    this.#distributor = new Distributor(budget);
  }

  /** The fragments of a set less their holes. */
  balance(set: number): number {
    const { graph, sets } = this.#subgraphs;
    while (this.#balances.length <= set) this.#balances.push(undefined);
    return (this.#balances[set] ??= sets
      .members(set)
      .reduce((balance, vertex) => balance + 1 - graph.fragments[vertex].holes.length, 0));
  }

  /**
   * Reports each way to give every hole of the top a set of balance 1. With `withGap`, the set is
   * one fragment short of a tree, and one hole gets a set of balance 0, which may be empty.
   */
  fill(set: number, top: number, report: (sets: number[]) => void, withGap = false): void {
    const subgraphs = this.#subgraphs;
    const { graph } = subgraphs;
    if (this.#set !== set) [this.#set, this.#components] = [set, subgraphs.components(set)];
    if (!subgraphs.hangAll(this.#components, top)) return;
    const crossPlugs = graph.hasCrossEdges ? subgraphs.crossPlugs(set, top) : undefined;
    if (graph.hasCrossEdges && !crossPlugs) return;

    const { holes } = graph.fragments[top];
    const distributor = this.#distributor;
    distributor.start(holes.length);
    this.#addParts(holes);
    if (withGap) distributor.add(1, 0, holes.length);
    distributor.forEach(() => {
      const sets = new Array<number>(holes.length);
      for (let i = 0; i < holes.length; i++)
        sets[i] = subgraphs.unionOfParts(
          (part) => distributor.holeOf[part] === i,
          crossPlugs?.get(holes[i]) ?? -1,
        );
      report(sets);
    });
  }

  /** All that `fill` reports for any top. */
  fillings(set: number, withGap = false): (readonly number[])[] {
    const found: (readonly number[])[] = [];
    for (const top of this.#subgraphs.sets.members(set))
      this.fill(set, top, (sets) => found.push(sets), withGap);
    return found;
  }

  /** Each of the parts that hang from the top may go into the holes at or below its node. */
  #addParts(holes: readonly number[]): void {
    const { graph, parts } = this.#subgraphs;
    const { rank } = graph.order;
    for (let i = 0, firstHole = 0; i < parts.length; i++) {
      const node = parts.nodes[i];
      while (firstHole < holes.length && rank[holes[firstHole]] < rank[node]) firstHole++;
      let endHole = firstHole;
      while (endHole < holes.length && graph.order.dominates(node, holes[endHole])) endHole++;
      this.#distributor.add(this.balance(parts.sets[i]), firstHole, endHole);
    }
  }
}
