import { filled } from "../arrays.js";
import type { Budget } from "../budget.js";
import type { LazyChart } from "../chart/chart.js";
import { usageError } from "../errors.js";
import type { FragmentGraph } from "../subgraphs/fragment-graph.js";
import { Heap } from "./heap.js";
import { Plugging, type Reading } from "../graph/reading.js";

/** What it costs for one fragment with holes to lie above another, both named by their roots. */
export type ScopeCost = (upper: number, lower: number) => number;

/** A reading with the sum of the costs of its pairs. */
export interface CostedReading {
  readonly reading: Reading;
  readonly cost: number;
}

/** A split with the cost of the cheapest reading that starts with it. */
interface Option {
  readonly split: number;
  readonly cost: number;
}

/** A list that shares its tail with others. */
type List<Value> = { readonly first: Value; readonly rest: List<Value> } | undefined;

/** States that are still to be split, with the nodes that they hang from. */
type Open = List<{ readonly state: number; readonly source: number }>;

const prepend = (states: readonly number[], sources: readonly number[], open?: Open): Open =>
  states.reduceRight((rest, state, i) => ({ first: { state, source: sources[i] }, rest }), open);

/** The readings that have made some choices, and take a given option or a dearer one next. */
interface Branch {
  /** The cost of its cheapest reading. */
  readonly cost: number;
  readonly placed: List<{ readonly top: number; readonly source: number }>;
  readonly open: Open;
  /** The number of that option among those of the first open state. */
  readonly rank: number;
}

/** The options of every state, from the cheapest up. */
function rankOptions(
  chart: LazyChart,
  { graph, fragments }: FragmentGraph,
  cost: ScopeCost,
  budget: Budget,
): Map<number, Option[]> {
  const scopal = [...fragments.keys()].filter((vertex) => fragments[vertex].holes.length > 0);
  const costs: (number[] | undefined)[] = [];
  const pairCost = (upper: number, lower: number): number => {
    const [high, low] = [fragments[upper].root, fragments[lower].root];
    const value = ((costs[upper] ??= [])[lower] ??= cost(high, low));
    if (Number.isFinite(value)) return value;
    const message = `the cost of ${graph.name(high)} above ${graph.name(low)} must be a finite number, not ${value}`;
    throw usageError(message);
  };

  const options = new Map<number, Option[]>();
  for (const state of chart.statesTopDown().reverse()) {
    const members = scopal.filter((vertex) => chart.splitter.contains(state, vertex));
    const own = chart.splits(state).map((split) => {
      const top = chart.top(split);
      let sum = 0;
      for (const lower of members) if (lower !== top) sum += pairCost(top, lower);
      for (const part of chart.parts(split)) sum += (options.get(part) as Option[])[0].cost;
      return { split, cost: sum };
    });
    budget.poll(own.length);
    own.sort((a, b) => a.cost - b.cost);
    options.set(state, own);
  }
  return options;
}

/** The readings of a chart that has some, from the cheapest up, by Lawler's method. */
export function* cheapestFirst(
  chart: LazyChart,
  fragmentGraph: FragmentGraph,
  cost: ScopeCost,
  budget: Budget,
): Generator<CostedReading> {
  const { graph, fragments } = fragmentGraph;
  const options = budget.run(() => rankOptions(chart, fragmentGraph, cost, budget));
  const optionsOf = (state: number): Option[] => options.get(state) as Option[];
  const { roots } = chart.splitter;
  const branches = new Heap<Branch>();
  const least = roots.reduce((sum, root) => sum + optionsOf(root)[0].cost, 0);
  const tops = prepend(roots, filled(roots.length, -1));
  branches.push({ cost: least, placed: undefined, open: tops, rank: 0 });

  for (let branch, kept = 0; (branch = branches.pop()); kept--) {
    let { placed, open, rank } = branch;
    for (; open; rank = 0) {
      const own = optionsOf(open.first.state);
      if (rank + 1 < own.length) {
        const extra = own[rank + 1].cost - own[rank].cost;
        branches.push({ cost: branch.cost + extra, placed, open, rank: rank + 1 });
        kept++;
      }
      const { split } = own[rank];
      placed = { first: { top: chart.top(split), source: open.first.source }, rest: placed };
      open = prepend(chart.parts(split), chart.sources(split), open.rest);
    }
    // A branch takes about the room of four splits.
    budget.check(4 * kept);
    const sources = fragments.map(() => -1);
    for (; placed; placed = placed.rest)
      sources[graph.fragmentOf(fragments[placed.first.top].root)] = placed.first.source;
    yield { reading: new Plugging(graph, sources), cost: branch.cost };
  }
}
