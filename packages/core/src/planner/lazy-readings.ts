import { checkArgument, isObject } from "../arguments.js";
import { findsReading } from "../chart/counts.js";
import type { TreeAutomaton } from "../chart/restriction.js";
import { completeChart, emptyChart, type Chart } from "../chart/view.js";
import { limitError, usageError, type Fault } from "../errors.js";
import type { DominanceGraph, ReadingKind } from "../graph/graph.js";
import { limits } from "../limits.js";
import type { QuantifierClasses } from "../meanings/placements.js";
import { cheapestFirst, type CostedReading, type ScopeCost } from "../readings/cheapest.js";
import { FragmentTexts } from "../readings/fragment-texts.js";
import { distinctBelow } from "../readings/random.js";
import type { Reading } from "../graph/reading.js";
import type { ReadingRange, Readings } from "../readings/readings.js";
import type { ChartCache } from "../readings/chart-cache.js";
import type { ScopePair } from "../readings/scopes.js";
import { LineWriter } from "../readings/line-writer.js";
import type { Template } from "../readings/template.js";
import { Walk } from "../readings/walk.js";
import type { Change, Plan } from "./planner.js";
import type { Request } from "./request.js";

/** In a graph with more fragments than this, walking that far is quicker than counting. */
const largeGraph = 200;
const largestWalkedOffset = 100_000n;

function integer(name: string, value: bigint | number): bigint {
  if (typeof value === "bigint" || Number.isInteger(value)) return BigInt(value);
  throw usageError(`${name} must be a whole number, not ${value}`);
}

function natural(name: string, value: bigint | number): bigint {
  if (value < 0) throw usageError(`${name} must not be negative: ${value}`);
  return integer(name, value);
}

const limitOf = ({ limit = Infinity }: ReadingRange): number =>
  limit === Infinity ? limit : Number(natural("limit", limit));

/** Gives out the readings of a plan. */
class LazyReadings implements Readings {
  readonly graph: DominanceGraph;
  readonly kind: ReadingKind;
  readonly warnings: readonly Fault[];
  #plan: Plan | (() => Plan);

  /** A plan given as a function is made when it is first needed. */
  constructor(plan: Plan | (() => Plan), { graph, kind, warnings }: Request) {
    this.graph = graph;
    this.kind = kind;
    this.warnings = warnings;
    this.#plan = plan;
    Object.freeze(this);
  }

  get plan(): Plan {
    return typeof this.#plan === "function" ? (this.#plan = this.#plan()) : this.#plan;
  }

  get solvable(): boolean {
    return this.plan.last?.solvable ?? false;
  }

  get count(): bigint {
    return this.plan.last?.count ?? 0n;
  }

  [Symbol.iterator](): Iterator<Reading> {
    return this.range({})[Symbol.iterator]();
  }

  at(index: bigint | number): Reading | undefined {
    const position = integer("the index", index);
    const offset = position < 0n ? position + this.count : position;
    return offset < 0n ? undefined : [...this.range({ offset, limit: 1 })].at(0);
  }

  *range(range: ReadingRange): Iterable<Reading> {
    if (this.#cost) return yield* this.#ranked(this.#cost, range);
    const walk = this.#walk(range);
    if (!walk) return;
    let left = limitOf(range);
    do yield walk.reading();
    while (--left > 0 && walk.advance());
  }

  *sample(
    size: bigint | number,
    seed: bigint | number = Math.floor(Math.random() * 2 ** 53),
  ): Iterable<Reading> {
    const wanted = natural("the size of a sample", size);
    if (wanted > limits.sample && this.count > limits.sample)
      throw limitError(`a sample may hold at most ${limits.sample} readings`);
    const cache = this.#cacheToEnumerate();
    if (!cache) return;
    const draw =
      cache.chart.splitter.unordered?.() ??
      ((index: bigint) => new Walk(cache, index, 0).reading());
    for (const index of distinctBelow(this.count, wanted, integer("the seed", seed))) {
      cache.budget.poll(this.graph.fragments.length);
      yield draw(index);
    }
  }

  visit(range: ReadingRange = {}): number {
    const walk = this.#walk(range);
    return walk ? 1 + walk.run(limitOf(range) - 1) : 0;
  }

  spell(
    template: Template,
    separator: string,
    range: ReadingRange = {},
  ): Iterable<Uint8Array> | undefined {
    if (!this.plan.areTrees() || this.#cost) return undefined;
    const walk = this.#walk(range);
    if (!walk) return [];
    const texts = new FragmentTexts(walk.cache.graph, template);
    return new LineWriter(walk, texts, separator, limitOf(range)).spell();
  }

  chart(maxSplits?: number): Chart {
    const cache = this.plan.last;
    if (!cache || !this.solvable) return emptyChart;
    // A chart with dead ends has had its count already, and that is the bulk of its work.
    const chart = cache.chart.splitter.hasDeadEnds ? cache.chart : cache.newChart();
    return cache.budget.run(() => completeChart(chart, cache.graph), maxSplits);
  }

  restrict(automaton: TreeAutomaton): Readings {
    return refine(this, { restrictions: [...this.plan.request.restrictions, { automaton }] });
  }

  distinct(classes: QuantifierClasses): Readings {
    return refine(this, { classes });
  }

  scopes(): ScopePair[] {
    if (!this.solvable) return [];
    if (this.graph.fragments.length > limits.scopeFragments)
      throw limitError(`pairs are counted for at most ${limits.scopeFragments} fragments`);
    const { ranking } = this.plan.request;
    const pairs = this.plan.pairs();
    return ranking
      ? pairs.filter(({ first, second }) => ranking.isAmbiguity(first, second))
      : pairs;
  }

  *cheapest(cost: ScopeCost): Iterable<CostedReading> {
    const cache = this.#cacheToEnumerate();
    if (cache) yield* cheapestFirst(cache.chart, cache.graph, cost, cache.budget);
  }

  /** Set if the readings are listed by their costs, and not in the order of the chart. */
  get #cost(): ScopeCost | undefined {
    const { ranking } = this.plan.request;
    return ranking && this.count > 1n ? ranking.cost : undefined;
  }

  *#ranked(cost: ScopeCost, range: ReadingRange): Generator<Reading, void> {
    let [skip, left] = [natural("offset", range.offset ?? 0), limitOf(range)];
    if (left === 0 || skip >= this.count) return;
    for (const { reading } of this.cheapest(cost)) {
      if (skip-- > 0n) continue;
      yield reading;
      if (--left === 0) return;
    }
  }

  #cacheToEnumerate(): ChartCache | undefined {
    if (this.graph.fragments.length > limits.fragments)
      throw limitError(`readings are enumerated for at most ${limits.fragments} fragments`);
    return this.solvable ? this.plan.last : undefined;
  }

  /** A walk on the first reading of a range, unless the range is empty. */
  #walk(range: ReadingRange): Walk | undefined {
    const offset = natural("offset", range.offset ?? 0);
    const cache = this.#cacheToEnumerate();
    const limit = limitOf(range);
    if (!cache || limit === 0) return undefined;
    const isWalked = offset <= largestWalkedOffset && this.graph.fragments.length > largeGraph;
    if (offset === 0n || isWalked) {
      const walk = new Walk(cache, 0n, limit);
      return walk.run(Number(offset)) === Number(offset) ? walk : undefined;
    }
    if (offset >= this.count) return undefined;
    return new Walk(cache, offset, Math.min(limit, Number(this.count - offset)));
  }
}

/** There is no `instanceof` test, since the readings may come from another copy of this package. */
function planOf(readings: Readings): Plan {
  const hasPlan = (value: unknown): boolean => isObject(value) && "plan" in value;
  checkArgument("the readings", readings, ["what solve returns", hasPlan]);
  return (readings as LazyReadings).plan;
}

export const requestOf = (readings: Readings): Request => planOf(readings).request;

/** The names of the methods that find some readings. */
export const methodsOf = (readings: Readings): string[] => planOf(readings).last?.methods ?? [];

/** Like `solvable`, where no count will follow, so that the search may end at the first reading. */
export function hasAny(readings: Readings): boolean {
  const { last } = planOf(readings);
  if (!last || last.chart.splitter.solvable) return readings.solvable;
  return findsReading(last.chart.splitter, last.budget);
}

type WithWarnings = Readings & Pick<Request, "warnings">;

export const readingsOf = (plan: Plan): WithWarnings => new LazyReadings(plan, plan.request);

/** New readings for a changed request. */
export const refine = (readings: Readings, change: Change): WithWarnings =>
  readingsOf(planOf(readings).refine(change));

class OnlyReading extends LazyReadings {
  override get solvable(): boolean {
    return true;
  }

  override get count(): bigint {
    return 1n;
  }
}

/** Readings whose count is known to be 1. `make` is called only if more than that is asked. */
export const onlyReading = (of: Readings, make: () => Readings): WithWarnings =>
  new OnlyReading(() => planOf(make()), { ...requestOf(of), warnings: [] });

export const areTrees = (readings: Readings): boolean => planOf(readings).areTrees();
