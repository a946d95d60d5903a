/**
 * What Utool's own packages share. It promises nothing, and may change with any release.
 * @module
 * @internal
 */

export {
  checkArgument,
  checkOptions,
  expected,
  isObject,
  oneOf,
  type Expectation,
} from "./arguments.js";
export { arrayOf, emptyLists, filled } from "./arrays.js";
export { cached } from "./cached.js";
export type { RecordView } from "./chart/restriction.js";
export { withRemedy, worded, type Wording } from "./errors.js";
export { areTrees, methodsOf, onlyReading, refine, requestOf } from "./readings/lazy-readings.js";
export type { Ranking, Request } from "./readings/plan.js";
export type {
  Account,
  Bearer,
  Binding,
  Determiner,
  Monotonicity,
  Phrase,
  ScopeKind,
} from "./graph/bearer.js";
export { replan } from "./planner/solve.js";
