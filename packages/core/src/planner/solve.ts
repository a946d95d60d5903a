import { checkArgument, checkOptions, expected, isObject, oneOf } from "../arguments.js";
import { Budget, defaultMaxSplits, type Cancellation } from "../budget.js";
import { usageError } from "../errors.js";
import { rootOf, type DominanceGraph, type ReadingKind } from "../graph/graph.js";
import type { Readings } from "../readings/readings.js";
import { readingsOf, requestOf } from "./lazy-readings.js";
import { plan } from "./planner.js";
import type { Request } from "./request.js";

/** What {@link solve} finds, and under which limits. */
export interface SolveOptions {
  /** By default, the graph's own `readingKind`. */
  readonly kind?: ReadingKind;
  /**
   * Keeps only the readings in which, for each pair of node names, the fragment of the first lies
   * above the fragment of the second. Meanings and filters then work among those readings.
   */
  readonly outscopes?: readonly (readonly [string, string])[];
  /**
   * Roots of fragments. Wherever there is a choice, enumeration puts these on top first, in this
   * order, and then the others in the graph's.
   */
  readonly order?: readonly number[];
  /** The budget for any chart, past which the work ends in error 154. By default, about 1 GB. */
  readonly maxSplits?: number;
  /** Polled while the solver works. An `AbortSignal` will do. */
  readonly signal?: Cancellation;
}

const kinds = oneOf(["solved-forms", "configurations"]);
const isGraph = (value: unknown): boolean => isObject(value) && Array.isArray(value.fragments);

/**
 * The readings of a graph. Error 153 if a lone hole has outgoing dominance edges, and 141 for an
 * unknown option or an argument of the wrong type.
 */
export function solve(graph: DominanceGraph, options: SolveOptions = {}): Readings {
  checkArgument("the first argument of solve", graph, ["a graph, as a codec decodes it", isGraph]);
  const isNode = (node: number): boolean =>
    Number.isInteger(node) && node >= 0 && node < graph.size;
  checkOptions("solve", options, {
    kind: kinds,
    outscopes: expected.pairs,
    order: ["a list of the graph's nodes", (value) => Array.isArray(value) && value.every(isNode)],
    maxSplits: expected.splits,
    signal: expected.signal,
  });
  const { kind = graph.readingKind, outscopes = [], order, maxSplits, signal } = options;
  return readingsOf(
    plan({
      graph,
      kind,
      outscopes: outscopes.map(([upper, lower]) => ({
        source: rootNamed(graph, upper),
        target: rootNamed(graph, lower),
      })),
      preferences: [],
      ranking: undefined,
      order,
      classes: undefined,
      restrictions: [],
      budget: new Budget(maxSplits ?? defaultMaxSplits(graph.fragments.length), signal),
      warnings: [],
    }),
  );
}

/** The meanings for a request that has changed in more than `refine` can take. */
export function replan(readings: Readings, change: Partial<Request>): Readings {
  const { classes, ...request } = { ...requestOf(readings), ...change };
  return readingsOf(plan({ ...request, classes: undefined }).refine({ classes }));
}

function rootNamed(graph: DominanceGraph, name: string): number {
  const node = graph.node(name);
  if (node === undefined) throw usageError(`the graph has no node ${name}`);
  return rootOf(graph, node);
}
