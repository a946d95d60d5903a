import {
  minimalConflict,
  solve,
  type DominanceGraph,
  type Fault,
  type Readings,
  type SolveOptions,
} from "@utool/core";
import { distinct, filter, likely, surfaceOrder, withQuantifiers } from "@utool/filter";
import { explain } from "./explain.js";
import {
  loadQuantifiers,
  loadRules,
  type FilterRequest,
  type QuantifiersRequest,
} from "./rules.js";
import { describeWord, findFragment, holeWarnings, scopeWord } from "./words.js";

/** Which readings to find, and under which limits. */
export interface AnalysisRequest extends Omit<SolveOptions, "kind" | "order" | "outscopes"> {
  /** Configurations, even if the graph's own kind of reading is the solved form. */
  readonly configurations?: boolean;
  /** Keeps the readings with each first above its second. Both are as for `findFragment`. */
  readonly outscopes?: SolveOptions["outscopes"];
  /** Makes reading 0 the natural one. */
  readonly order?: "surface";
  /** Keeps one reading for each meaning. Of a filter, only the weakening rules apply then. */
  readonly distinct?: boolean;
  /** Keeps the meanings that a person would consider, the likeliest first. It overrides `order`. */
  readonly likely?: boolean;
  /** For `order`, `distinct`, `likely`, and the codecs for words and logic. By default, the `erg` rules. */
  readonly quantifiers?: QuantifiersRequest;
  readonly filter?: FilterRequest;
}

/** The readings of a graph, before and after `distinct` and the filter. */
export interface Analysis {
  readonly unfiltered: Readings;
  /** The same object as `unfiltered` if neither is asked for. */
  readonly readings: Readings;
  /** From the translation, from `distinct` and from the filter. */
  readonly warnings: readonly Fault[];
  /** Why there is no reading. Only meaningful if there is none. */
  explain(): readonly Fault[];
}

const noRules: Fault = { kind: "no-rules", message: "the filter holds no rule", nodes: [] };

type RootPair = readonly [upper: number, lower: number];

function cannotOutscope(graph: DominanceGraph, pairs: readonly RootPair[]): Fault {
  const describe = (root: number): string => describeWord(scopeWord(graph, root));
  const wishes = pairs.map((pair) => pair.map(describe).join(" outscope ")).join(" and ");
  const nodes = [...new Set(pairs.flat())].map((root) => graph.name(root));
  return { kind: "outscopes", message: `there are readings, but none lets ${wishes}`, nodes };
}

/** The first step of {@link analyse}. */
export function solved(input: DominanceGraph, request: AnalysisRequest): Analysis {
  const graph = request.quantifiers
    ? withQuantifiers(input, loadQuantifiers(request.quantifiers))
    : input;
  const { configurations, outscopes = [], maxSplits, signal } = request;
  const pairs = outscopes.map(([upper, lower]): RootPair => [
    findFragment(graph, upper),
    findFragment(graph, lower),
  ]);
  const order = request.order && surfaceOrder(graph, loadQuantifiers(request.quantifiers));
  const readingsWith = (some: readonly RootPair[]): Readings =>
    solve(graph, {
      kind: configurations ? "configurations" : undefined,
      outscopes: some.map(([upper, lower]) => [graph.name(upper), graph.name(lower)]),
      order,
      maxSplits,
      signal,
    });
  const readings = readingsWith(pairs);
  return {
    unfiltered: readings,
    readings,
    warnings: [...(graph.origin?.warnings ?? []), ...holeWarnings(graph, outscopes.flat())],
    explain() {
      if (pairs.length === 0 || !readingsWith([]).solvable) return explain(readings);
      return [
        cannotOutscope(
          graph,
          minimalConflict(pairs, (some) => !readingsWith(some).solvable),
        ),
      ];
    },
  };
}

/** The second step of {@link analyse}. */
export function meaningsOf(analysis: Analysis, request: AnalysisRequest): Analysis {
  if (!request.distinct && !request.likely) return analysis;
  const readings = (request.likely ? likely : distinct)(
    analysis.readings,
    loadQuantifiers(request.quantifiers),
  );
  const isReason = ({ kind }: Fault): boolean => /^no-(distinct|likely)-reading$/.test(kind);
  return {
    ...analysis,
    readings,
    warnings: [...analysis.warnings, ...readings.warnings.filter((fault) => !isReason(fault))],
    explain: () =>
      analysis.readings.solvable ? readings.warnings.filter(isReason) : analysis.explain(),
  };
}

/** The last step of {@link analyse}. */
export function filtered(analysis: Analysis, request: AnalysisRequest): Analysis {
  const rules = loadRules(request.filter);
  if (rules.length === 0) return analysis;
  const readings = filter(analysis.readings, rules);
  const empty = rules.some(({ size }) => size === 0) ? [noRules] : [];
  return {
    ...analysis,
    readings,
    warnings: [...analysis.warnings, ...empty, ...readings.warnings],
  };
}

/**
 * Solves, keeps the distinct or likely readings, and filters. Only a filter does its work at once; the rest
 * waits to be asked for.
 */
export function analyse(graph: DominanceGraph, request: AnalysisRequest = {}): Analysis {
  return filtered(meaningsOf(solved(graph, request), request), request);
}
