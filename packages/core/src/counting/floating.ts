import { arrayOf } from "../arrays.js";
import type { Budget } from "../budget.js";
import { addTo, cached } from "../maps.js";
import type { HoleFiller } from "../subgraphs/hole-filler.js";
import type { Subgraphs } from "../subgraphs/subgraphs.js";
import { evaluateChart, type SetSplit } from "./core-chart.js";
import { CutAncestors, type Term } from "./cut-ancestors.js";
import { Peeler } from "./peel.js";
import { addInto, Ancestors } from "./ancestors.js";

const one = new Ancestors();
const emptyPart = new CutAncestors([[1n]]);

/**
 * The ancestors from a floating part: a set with as many holes as fragments, which goes into a reading
 * of the rest along one path. Once one of `bound` is placed, all further fragments lie below the cut.
 */
export function floatingAncestors(
  subgraphs: Subgraphs,
  filler: HoleFiller,
  part: number,
  bound: readonly number[],
  count: (set: number) => bigint,
): CutAncestors {
  const { sets } = subgraphs;
  // By their size, the rests of the part that are still to go down the path, with the ways there.
  const rests = arrayOf(sets.size(part) + 1, () => new Map<number, Term[]>());
  rests[sets.size(part)].set(part, [[emptyPart, one]]);
  for (let size = sets.size(part); size > 0; size--) {
    for (const [set, terms] of rests[size]) {
      const above = CutAncestors.combine(...terms);
      const shifted = [above.shifted(false), above.shifted(true)];
      for (const filling of filler.fillings(set, true)) {
        const rest = filling.find((each) => filler.balance(each) === 0) as number;
        const ways = filling.reduce(
          (product, each) => (each === rest ? product : product * count(each)),
          1n,
        );
        if (ways === 0n) continue;
        const belowCut = bound.some((vertex) => !sets.has(rest, vertex));
        const term: Term = [shifted[Number(belowCut)], new Ancestors([ways])];
        addTo(rests[sets.size(rest)], rest, term);
      }
    }
  }
  return CutAncestors.combine(...[...rests[0].values()].flat());
}

/** The ancestors from a subgraph without the floating part, and those with the part somewhere in it. */
class FloatingAncestors {
  readonly without: Ancestors;
  /** Undefined if the subgraph holds the cut, and so has the part counted in `without`. */
  readonly within: CutAncestors | undefined;
  readonly #joined = new Map<FloatingAncestors, FloatingAncestors>();
  readonly #passed: (FloatingAncestors | undefined)[] = [];

  constructor(without: Ancestors, within: CutAncestors | undefined) {
    this.without = without;
    this.within = within;
  }

  join(other: FloatingAncestors): FloatingAncestors {
    return cached(this.#joined, other, () => {
      const within =
        this.within &&
        other.within &&
        CutAncestors.combine([this.within, other.without], [other.within, this.without]);
      return new FloatingAncestors(this.without.shuffle(other.without), within);
    });
  }

  /** What goes on along an edge that leaves the subgraph's vertex, or enters it. */
  pass(outgoing: boolean, hasCut: boolean): FloatingAncestors {
    return (this.#passed[Number(outgoing)] ??= outgoing
      ? new FloatingAncestors(this.without.shifted(), this.within?.shifted(hasCut))
      : new FloatingAncestors(this.without.tailSums(), this.within?.tailSums()));
  }
}

/** The node that must lie above the floating part, with its vertex. */
export interface Cut {
  readonly vertex: number;
  readonly node: number;
}

/**
 * Sums up, over the fragments F of a net and with a weight for each, the readings that have a floating
 * part above F and F below the cut. One pass gives the whole sum, by the product rule.
 */
export class FloatingCounter {
  readonly #part: CutAncestors;
  readonly #empty: Ancestors;
  readonly #budget: Budget;
  readonly #weightOf: (vertex: number) => number;
  /** The value of a lone vertex, by its weight. */
  readonly #lone = new Map<number, FloatingAncestors>();

  constructor(
    part: CutAncestors,
    weightOf: (vertex: number) => number,
    budget: Budget,
    empty: Ancestors,
  ) {
    this.#empty = empty;
    this.#part = part;
    this.#weightOf = weightOf;
    this.#budget = budget;
  }

  count(net: Subgraphs, members: readonly number[], cut: Cut | undefined): bigint {
    const { order } = net.graph;
    const values: FloatingAncestors[] = [];
    for (const vertex of members)
      values[vertex] = this.#weighted(vertex === cut?.vertex ? 0 : this.#weightOf(vertex));
    /** At the cut's own vertex, the part may only go into what hangs below the cut. */
    const hung = (value: FloatingAncestors, vertex: number, node: number): FloatingAncestors =>
      vertex !== cut?.vertex || (node >= 0 && order.dominates(cut.node, node))
        ? value
        : new FloatingAncestors(value.without, CutAncestors.none);

    const core = new Peeler(net).peel(
      members,
      (leaf, { vertex, outgoing, edge }) => {
        const passed = values[leaf].pass(outgoing, cut !== undefined);
        values[vertex] = values[vertex].join(hung(passed, vertex, outgoing ? -1 : edge.source));
      },
      cut?.vertex,
    );

    const combine = (
      splits: readonly SetSplit[],
      valueOf: (set: number) => FloatingAncestors,
    ): FloatingAncestors => {
      const without: bigint[] = [];
      const terms: Term[] = [];
      for (const { top, nodes, parts } of splits) {
        const value = parts.reduce(
          (all, set, i) => hung(valueOf(set), top, nodes[i]).join(all),
          values[top],
        );
        if (top === cut?.vertex) addInto(without, value.within?.atCut() ?? []);
        else addInto(without, value.without.ways);
        if (top !== cut?.vertex && value.within) terms.push([value.within, one]);
        this.#budget.spend((value.without.ways.length + (value.within?.size ?? 0)) >> 1);
      }
      const within = terms.length > 0 ? CutAncestors.combine(...terms) : undefined;
      const plain = new Ancestors(without.length > 0 ? without : [0n]);
      return new FloatingAncestors(plain.tailSums(), within?.tailSums());
    };
    const all = evaluateChart(net, this.#budget, net.of(core), combine);
    return (cut ? all?.without.ways : all?.within?.atCut())?.[0] ?? 0n;
  }

  #weighted(weight: number): FloatingAncestors {
    return cached(this.#lone, weight, () => {
      const term: Term = [this.#part, new Ancestors([BigInt(weight)])];
      const within = weight === 0 ? CutAncestors.none : CutAncestors.combine(term);
      return new FloatingAncestors(this.#empty, within);
    });
  }
}

/** For a net, the number of readings with one vertex above another: an empty part on the lower one. */
export function aboveInNet(
  net: Subgraphs,
  budget: Budget,
): (upper: number, lower: number) => bigint {
  const { fragments } = net.graph;
  const members = [...fragments.keys()];
  const empty = new Ancestors();
  let last: { lower: number; counter: FloatingCounter } | undefined;
  return (upper, lower) => {
    if (last?.lower !== lower) {
      const weightOf = (vertex: number): number => Number(vertex === lower);
      last = { lower, counter: new FloatingCounter(emptyPart, weightOf, budget, empty) };
    }
    const { counter } = last;
    const cut = { vertex: upper, node: fragments[upper].root };
    return budget.run(() => counter.count(net, members, cut));
  };
}
