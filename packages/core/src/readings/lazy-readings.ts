import { RestrictedSplitter, type TreeAutomaton } from "../chart/restriction.js";
import { completeChart, emptyChart, type Chart } from "../chart/view.js";
import { ErrorCode, UtoolError } from "../errors.js";
import type { DominanceGraph, ReadingKind } from "../graph/graph.js";
import { limits } from "../limits.js";
import { Pieces } from "./pieces.js";
import { distinctBelow } from "./random.js";
import type { Reading } from "./reading.js";
import type { ReadingRange, Readings } from "./readings.js";
import { Space } from "./space.js";
import { Speller } from "./speller.js";
import type { Template } from "./template.js";
import { Walk } from "./walk.js";

/** In a graph with more fragments than this, walking that far is quicker than counting. */
const largeGraph = 200;
const longestStroll = 100_000n;

function integer(name: string, value: bigint | number): bigint {
  if (typeof value === "bigint" || Number.isInteger(value)) return BigInt(value);
  throw new UtoolError(ErrorCode.usage, `${name} must be a whole number, not ${value}`);
}

function natural(name: string, value: bigint | number): bigint {
  if (value < 0) throw new UtoolError(ErrorCode.usage, `${name} must not be negative: ${value}`);
  return integer(name, value);
}

const limitOf = ({ limit = Infinity }: ReadingRange): number =>
  limit === Infinity ? limit : Number(natural("limit", limit));

export class LazyReadings implements Readings {
  readonly graph: DominanceGraph;
  readonly kind: ReadingKind;
  /** Undefined if it is already known that there are no readings. */
  readonly #space: Space | undefined;
  readonly #areTrees: () => boolean;
  #solvable: boolean | undefined;
  #count: bigint | undefined;

  constructor(
    graph: DominanceGraph,
    kind: ReadingKind,
    space: Space | undefined,
    areTrees: () => boolean,
  ) {
    this.graph = graph;
    this.kind = kind;
    this.#space = space;
    this.#areTrees = areTrees;
  }

  get solvable(): boolean {
    return (this.#solvable ??= this.#space?.chart.splitter.solvable?.() ?? this.count > 0n);
  }

  get count(): bigint {
    const chart = this.#space?.chart;
    if (!chart) return 0n;
    // Counting may take exponential time to find what one descent shows.
    const isHopeless =
      chart.splitter.solvable && this.#space?.graph.hasCrossEdges && !this.solvable;
    return (this.#count ??= isHopeless ? 0n : chart.product(chart.splitter.roots));
  }

  [Symbol.iterator](): Iterator<Reading> {
    return this.range({})[Symbol.iterator]();
  }

  at(index: bigint | number): Reading | undefined {
    const position = integer("the index", index);
    const offset = position < 0n ? position + this.count : position;
    return offset < 0n ? undefined : this.#walk({ offset })?.reading();
  }

  *range(range: ReadingRange): Iterable<Reading> {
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
    if (wanted > limits.sample && this.count > limits.sample) {
      const message = `a sample may hold at most ${limits.sample} readings`;
      throw new UtoolError(ErrorCode.limitExceeded, message);
    }
    const space = this.#spaceToEnumerate();
    if (!space) return;
    const draw =
      space.chart.splitter.unordered?.() ??
      ((index: bigint) => new Walk(space, index, 0).reading());
    for (const index of distinctBelow(this.count, wanted, integer("the seed", seed))) {
      space.budget.poll(this.graph.fragments.length);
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
    if (!this.#areTrees()) return undefined;
    const walk = this.#walk(range);
    if (!walk || !this.#space) return [];
    return new Speller(
      walk,
      new Pieces(this.#space.graph, template),
      separator,
      limitOf(range),
    ).spell();
  }

  chart(maxSplits?: number): Chart {
    const space = this.#space;
    if (!space || !this.solvable) return emptyChart;
    // A chart with dead ends has had its count already, and that is the bulk of its work.
    const chart = space.chart.splitter.hasDeadEnds ? space.chart : space.newChart();
    return space.budget.run(() => completeChart(chart, space.graph), maxSplits);
  }

  restrict(automaton: TreeAutomaton): Readings {
    const base = this.#space;
    if (!base || !this.solvable) return this;
    const { graph, budget } = base;
    const space = new Space(graph, budget, () => {
      base.trim();
      return new RestrictedSplitter(base.chart, graph, automaton, budget);
    });
    return new LazyReadings(this.graph, this.kind, space, this.#areTrees);
  }

  #spaceToEnumerate(): Space | undefined {
    if (this.graph.fragments.length > limits.fragments) {
      const message = `readings are enumerated for at most ${limits.fragments} fragments`;
      throw new UtoolError(ErrorCode.limitExceeded, message);
    }
    return this.solvable ? this.#space : undefined;
  }

  /** A walk on the first reading of a range, unless the range is empty. */
  #walk(range: ReadingRange): Walk | undefined {
    const offset = natural("offset", range.offset ?? 0);
    const space = this.#spaceToEnumerate();
    const limit = limitOf(range);
    if (!space || limit === 0) return undefined;
    if (offset === 0n || (offset <= longestStroll && this.graph.fragments.length > largeGraph)) {
      const walk = new Walk(space, 0n, limit);
      return walk.run(Number(offset)) === Number(offset) ? walk : undefined;
    }
    if (offset >= this.count) return undefined;
    return new Walk(space, offset, Math.min(limit, Number(this.count - offset)));
  }
}
