export { ErrorCode, formulaOf, treeOf, UtoolError } from "@utool/core";
export type { Fault, Formula, Reading, Readings, Remedy, Tree } from "@utool/core";
export type { Entailment, EntailmentOptions } from "@utool/entails";
export type { AmbiguousPair } from "@utool/operations";
export type { ScopeOptions } from "./options.js";
export { scope, type ScopedReading, type ScopedReadings } from "./scope.js";
