export {
  defineInputCodec,
  type InputCodec,
  type InputCodecDefinition,
} from "./codec/input-codec.js";
export type { Item, ItemSplitter } from "./codec/items.js";
export type { CodecDeclaration, CodecMetadata } from "./codec/metadata.js";
export type { OptionSpec, OptionSpecs, OptionValue, OptionValues } from "./codec/options.js";
export {
  defineOutputCodec,
  type OutputFrame,
  type OutputCodec,
  type OutputCodecDefinition,
  type Punctuation,
} from "./codec/output-codec.js";
export {
  ErrorCode,
  UtoolError,
  type ErrorDetails,
  type Fault,
  type Place,
  type Remedy,
} from "./errors.js";
export { findUnjoinedRoot } from "./graph/blocks.js";
export { GraphBuilder } from "./graph/builder.js";
export { classify, type Classes } from "./graph/classify.js";
export type { Fragment } from "./graph/fragments.js";
export {
  isCrossEdge,
  type DominanceEdge,
  type DominanceGraph,
  type GraphInfo,
  type Qeq,
  type ReadingKind,
} from "./graph/graph.js";
export { joinedHypernormally } from "./graph/hypernormal.js";
export type { Origin, Span } from "./graph/origin.js";
export { limits } from "./limits.js";
export { qeqMatters } from "./planner/qeq-matters.js";
export type { Reading } from "./graph/reading.js";
export { pluggedTrees, spellTrees, type PluggedTrees, type Template } from "./readings/template.js";
export type { Cancellation } from "./budget.js";
export type { SplitView, TreeAutomaton } from "./chart/restriction.js";
export type { Chart, Split, Subgraph } from "./chart/view.js";
export type { ReadingRange, Readings } from "./readings/readings.js";
export { solve, type SolveOptions } from "./planner/solve.js";
export { minimalConflict } from "./conflict.js";
export { sidesOf } from "./graph/sides.js";
export type { QuantifierClasses } from "./meanings/placements.js";
export type { CostedReading, ScopeCost } from "./readings/cheapest.js";
export type { ScopePair } from "./readings/scopes.js";
export type {
  ConnectiveFormula,
  Formula,
  FormulaArgument,
  FormulaSource,
  PredicationFormula,
  QuantifierFormula,
} from "./graph/formula.js";
export { formulaOf } from "./readings/formula.js";
export { treeOf, type Tree } from "./readings/tree.js";
export { unfold } from "./graph/unfold.js";
