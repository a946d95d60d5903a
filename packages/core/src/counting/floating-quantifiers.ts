import { emptyLists, mapped } from "../arrays.js";
import type { Budget } from "../budget.js";
import { cached } from "../maps.js";
import type { FragmentGraph } from "../subgraphs/fragment-graph.js";
import type { Subgraphs } from "../subgraphs/subgraphs.js";
import { evaluateChart, type SetSplit } from "./core-chart.js";
import { Counter } from "./counter.js";
import type { Cut } from "./floating.js";
import type { HoleForest } from "./forest.js";
import { addProduct, catalan, derivative, product, type Series } from "./series.js";

/** A floating part that is one quantifier over a noun without holes. */
export interface FloatingQuantifier {
  readonly vertex: number;
  readonly noun: number;
  readonly cut: Cut | undefined;
}

/** The floating parts of a set, if all are such quantifiers, with at most one edge into each. */
export function floatingQuantifiers(
  { fragments, edges }: FragmentGraph,
  members: readonly number[],
  { unused, holeOf }: HoleForest,
): FloatingQuantifier[] | undefined {
  const all = members.flatMap((vertex) => edges[vertex]);
  const found: FloatingQuantifier[] = [];
  for (const { vertex } of unused) {
    const [restriction, ...others] = edges[vertex];
    if (fragments[vertex].holes.length !== 2 || others.length > 0 || !holeOf.has(restriction))
      return undefined;
    const noun = restriction.to;
    const entering = all.filter(
      ({ from, to }) => from !== vertex && (to === vertex || to === noun),
    );
    const edge = entering.at(0);
    if (fragments[noun].holes.length > 0 || entering.length > 1 || (edge && holeOf.has(edge)))
      return undefined;
    found.push({ vertex, noun, cut: edge && { vertex: edge.from, node: edge.source } });
  }
  return found;
}

/** What is left of a set without these quantifiers and their nouns. */
export function withoutQuantifiers(
  members: readonly number[],
  quantifiers: readonly FloatingQuantifier[],
): number[] {
  const floating = new Set(quantifiers.flatMap(({ vertex, noun }) => [vertex, noun]));
  return members.filter((vertex) => !floating.has(vertex));
}

/**
 * Counts a net with any number of floating quantifiers, on the chart of the net alone. Those whose
 * cut is placed are all alike, so a set needs only a series in their number: see docs/algorithms.md.
 */
export class FloatingQuantifierCounter {
  readonly #net: Subgraphs;
  readonly #quantifiers: readonly FloatingQuantifier[];
  readonly #budget: Budget;
  readonly #counter: Counter;
  /** The ways to stack quantifiers above one fragment, and in each other's restrictions. */
  readonly #stacks: Series;
  /** Its powers, for as many fragments. */
  readonly #powers = new Map<number, Series>();
  /** For each vertex, the nodes in it that are cuts. */
  readonly #cuts: number[][];
  readonly #values = new Map<number, Series>();

  constructor(net: Subgraphs, quantifiers: readonly FloatingQuantifier[], budget: Budget) {
    this.#net = net;
    this.#quantifiers = quantifiers;
    this.#budget = budget;
    this.#counter = new Counter(net, budget);
    this.#stacks = catalan(quantifiers.length + 1);
    this.#cuts = emptyLists(net.graph.fragments.length);
    for (const { cut } of quantifiers) if (cut) this.#cuts[cut.vertex].push(cut.node);
  }

  /** The count of the net with all its quantifiers. */
  count(members: readonly number[]): bigint {
    evaluateChart<Series>(
      this.#net,
      this.#budget,
      this.#net.of(withoutQuantifiers(members, this.#quantifiers)),
      (splits, valueOf, set) => this.#combine(splits, valueOf, set),
      this.#values,
      (set) => this.#withoutCuts(set),
    );
    return this.known(members) ?? 0n;
  }

  /** The count of a set that splitting has met on the way, with some of the quantifiers. */
  known(members: readonly number[]): bigint | undefined {
    const has = new Set(members);
    let free = 0;
    let orders = 1n;
    for (const { vertex, noun, cut } of this.#quantifiers) {
      const isBound = cut !== undefined && has.has(cut.vertex);
      if (has.has(vertex) !== has.has(noun) || (isBound && !has.has(vertex))) return undefined;
      if (has.has(vertex) && !isBound) orders *= BigInt(++free);
    }
    const series = this.#values.get(this.#net.of(withoutQuantifiers(members, this.#quantifiers)));
    return series && orders * series[free];
  }

  /** The quantifiers whose cut is not in a set. No more can be free there. */
  #mostFree(set: number): number {
    const { sets } = this.#net;
    return this.#quantifiers.filter(({ cut }) => !cut || !sets.has(set, cut.vertex)).length;
  }

  /** Without cuts, each fragment of each reading gets a stack. */
  #withoutCuts(set: number): Series | undefined {
    if (this.#mostFree(set) < this.#quantifiers.length) return undefined;
    const [size, stacks] = [this.#net.sets.size(set), this.#stacks];
    const power = cached(this.#powers, size, () =>
      product(new Array<Series>(size).fill(stacks), stacks.length),
    );
    const count = this.#counter.count(set);
    return mapped(power, (ways) => ways * count);
  }

  #combine(splits: readonly SetSplit[], valueOf: (set: number) => Series, set: number): Series {
    const sum = new Array<bigint>(this.#mostFree(set) + 1).fill(0n);
    for (const split of splits) this.#addSplit(sum, split, mapped(split.parts, valueOf), 0);
    return product([sum, this.#stacks], sum.length);
  }

  /** Each cut of the top sends its quantifier into one of the parts below it. */
  #addSplit(sum: bigint[], split: SetSplit, parts: readonly Series[], done: number): void {
    const cut = this.#cuts[split.top].at(done);
    if (cut === undefined) return addProduct(sum, parts);
    split.nodes.forEach((hole, i) => {
      if (!this.#net.graph.order.dominates(cut, hole)) return;
      this.#budget.spend();
      this.#addSplit(sum, split, parts.with(i, derivative(parts[i])), done + 1);
    });
  }
}
