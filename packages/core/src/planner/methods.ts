import type { LazyChart } from "../chart/chart.js";
import { ConfigurationSplitter } from "../chart/configurations.js";
import type { SetSplitter } from "../chart/set-splitter.js";
import { SolvedFormSplitter } from "../chart/solved-forms.js";
import type { Splitter } from "../chart/splitter.js";
import { BoxSplitter } from "../meanings/boxes.js";
import { DistinctSplitter } from "../meanings/distinct.js";
import type { QuantifierClasses } from "../meanings/placements.js";
import type { FragmentGraph } from "../subgraphs/fragment-graph.js";
import type { Request } from "./request.js";

/** What the choice of a method goes by. */
export interface Problem {
  readonly request: Request;
  readonly graph: FragmentGraph;
  /** The vertices in the order in which they are tried as tops, unless that is their own. */
  readonly order: readonly number[] | undefined;
  /** True if solved forms are asked for, and also for a net, where they are the configurations. */
  readonly areSolvedForms: boolean;
}

interface Method<Make> {
  readonly name: string;
  serves(problem: Problem): boolean;
  readonly splitter: Make;
}

type Solver = (problem: Problem) => SetSplitter & Splitter;
type Merger = (problem: Problem, all: LazyChart, classes: QuantifierClasses) => Splitter;

const solvedForms: Solver = ({ graph, request, order }) =>
  new SolvedFormSplitter(graph, request.budget, order);

const configurations: Solver = ({ graph, request, order }) =>
  new ConfigurationSplitter(graph, request.budget, order);

function boxes({ request }: Problem, all: LazyChart, classes: QuantifierClasses): BoxSplitter {
  const hasAddedEdges = request.outscopes.length > 0 || request.ranking !== undefined;
  return new BoxSplitter(all, classes, hasAddedEdges, request.budget);
}

const distinct: Merger = (problem, all, classes) =>
  new DistinctSplitter(boxes(problem, all, classes), problem.request.budget);

export const splitsAsNet = ({ areSolvedForms, graph }: Problem): boolean =>
  areSolvedForms && !graph.hasCrossEdges;

const always = (): boolean => true;

/**
 * Which method serves when: in each list, the first that does. Restrictions then go on top, each
 * as a product with its automaton. docs/algorithms.md has the same table in words.
 */
export const methods: { solving: Method<Solver>[]; meanings: Method<Merger>[] } = {
  solving: [
    { name: "net", serves: splitsAsNet, splitter: solvedForms },
    { name: "cross edges", serves: ({ areSolvedForms }) => areSolvedForms, splitter: solvedForms },
    // For each set, this takes the first of "net", "series", "one part" and "chart" that serves.
    { name: "chart", serves: always, splitter: configurations },
  ],
  meanings: [
    { name: "boxes", serves: splitsAsNet, splitter: boxes },
    { name: "compared boxes", serves: always, splitter: distinct },
  ],
};

export const methodFor = <Make>(list: readonly Method<Make>[], problem: Problem): Method<Make> =>
  list.find((method) => method.serves(problem)) as Method<Make>;
