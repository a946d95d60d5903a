import { arrayOf } from "../arrays.js";
import type { Budget } from "../budget.js";
import type { Subgraphs } from "../subgraphs/subgraphs.js";
import { evaluateChart, type SetSplit } from "./core-chart.js";
import { Peeler } from "./peel.js";
import { addInto, Ancestors } from "./ancestors.js";
import type { Peeling } from "./unrank.js";

/**
 * Counts the solved forms of connected sets without cross edges, and without their chart: the
 * trees that hang off a set are folded into vectors of ancestors, and only its core of cycles is split.
 */
export class Counter {
  readonly #subgraphs: Subgraphs;
  readonly #budget: Budget;
  readonly #peeler: Peeler;
  readonly #empty: Ancestors;
  /** For each vertex, its ancestors from the trees peeled off it. */
  readonly #ancestors: Ancestors[];
  /** A rough bound on the memory of the remembered results. */
  bytes = 0;

  /** Counters that start from the same `empty` share what they remember. */
  constructor(subgraphs: Subgraphs, budget: Budget, empty = new Ancestors()) {
    this.#empty = empty;
    this.#subgraphs = subgraphs;
    this.#budget = budget;
    this.#peeler = new Peeler(subgraphs);
    this.#ancestors = arrayOf(subgraphs.graph.halfEdges.length, () => empty);
  }

  /** The vertices of a set that lie on or between cycles, or just one. Only they can fail. */
  core(set: number): number {
    return this.#subgraphs.of(this.#peeler.peel(this.#subgraphs.sets.members(set)));
  }

  count(set: number): bigint {
    const core = this.#fold(set);
    if (core.length === 1) return this.#ancestors[core[0]].total;
    // The chart recursion, with the ancestors that a set passes up in place of its count.
    const [subgraphs, budget] = [this.#subgraphs, this.#budget];
    const passed = budget.run(() =>
      evaluateChart<Ancestors>(subgraphs, budget, subgraphs.of(core), this.#combine.bind(this)),
    );
    return passed?.ways[0] ?? 0n;
  }

  /** The steps by which a set is counted. */
  peelings(set: number): Peeling[] {
    const peelings: Peeling[] = [];
    this.#fold(set, peelings);
    return peelings;
  }

  /** Folds the trees of a set into the ancestors of its core, which it returns. */
  #fold(set: number, peelings?: Peeling[]): number[] {
    const ancestors = this.#ancestors;
    const members = this.#subgraphs.sets.members(set);
    for (const vertex of members) ancestors[vertex] = this.#empty;
    this.bytes += 128 * members.length;
    return this.#peeler.peel(members, (leaf, half) => {
      const own = ancestors[leaf];
      const before = ancestors[half.vertex];
      const passed = half.outgoing ? own.shifted() : own.tailSums();
      const after = (ancestors[half.vertex] = before.shuffle(passed));
      ancestors[leaf] = this.#empty;
      peelings?.push({ leaf, half, own, passed, before, after });
      this.#budget.poll(passed.ways.length);
    });
  }

  #combine(splits: readonly SetSplit[], passedBy: (set: number) => Ancestors): Ancestors {
    const sum: bigint[] = [];
    for (const { top, parts } of splits) {
      let above = this.#ancestors[top];
      for (const set of parts) above = passedBy(set).shuffle(above);
      addInto(sum, above.ways);
      // A vector takes about as much room as that many splits.
      this.#budget.spend(above.ways.length >> 1);
    }
    return new Ancestors(sum).tailSums();
  }
}
