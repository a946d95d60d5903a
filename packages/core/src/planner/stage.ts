import { RestrictedSplitter } from "../chart/restriction.js";
import type { Splitter } from "../chart/splitter.js";
import { EveryReading } from "../meanings/every-reading.js";
import { ChartCache } from "../readings/chart-cache.js";
import type { Problem } from "./methods.js";
import type { Restriction } from "./request.js";

/** One method at work, on the readings of the stage before it. It remembers their number. */
export class Stage extends ChartCache {
  readonly problem: Problem;
  readonly before: Stage | undefined;
  readonly #name: string;
  #solvable: boolean | undefined;
  #count: bigint | undefined;

  constructor(name: string, problem: Problem, splitter: () => Splitter, before?: Stage) {
    super(problem.graph, problem.request.budget, () => (before?.trim(), splitter()));
    this.problem = problem;
    this.before = before;
    this.#name = name;
  }

  /** The names of the methods, each of which builds on the one before. */
  get methods(): string[] {
    return [...(this.before?.methods ?? []), this.chart.splitter.shortcutMethod?.() ?? this.#name];
  }

  get solvable(): boolean {
    if (this.#count !== undefined) return this.#count > 0n;
    return (this.#solvable ??= this.chart.splitter.solvable?.() ?? this.count > 0n);
  }

  get count(): bigint {
    const { chart, graph } = this;
    // With cross edges, counting may take exponential time to find what one descent shows.
    const isHopeless = graph.hasCrossEdges && chart.splitter.solvable && !this.solvable;
    return (this.#count ??= isHopeless ? 0n : chart.product(chart.splitter.roots));
  }

  restricted({ automaton: own, span }: Restriction): Stage {
    const splitter = (): Splitter => {
      const { chart, graph, budget } = this;
      const automaton =
        span === undefined ? own : new EveryReading(chart.splitter, graph, own, span, budget);
      return new RestrictedSplitter(chart, graph, automaton, budget);
    };
    return this.solvable ? new Stage("automaton", this.problem, splitter, this) : this;
  }
}
