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
export { arrayOf, combinations, emptyLists, filled, mapped } from "./arrays.js";
export type { RecordView } from "./chart/restriction.js";
export { orError, unlessError } from "./catching.js";
export { addTo, cached, groupBy } from "./maps.js";
export { faultError, limitError, usageError, withRemedy, worded, type Wording } from "./errors.js";
export {
  areTrees,
  hasAny,
  methodsOf,
  onlyReading,
  refine,
  requestOf,
} from "./planner/lazy-readings.js";
export { plural, wordingWith } from "./phrases.js";
export type { Ranking, Request } from "./planner/request.js";
export { outDegrees, rootOf, scopalRoots } from "./graph/graph.js";
export { opensBoxes } from "./graph/bearer.js";
export type {
  Account,
  Bearer,
  Binding,
  Determiner,
  Monotonicity,
  Phrase,
  ScopeKind,
} from "./graph/bearer.js";
export { conflictingEdges } from "./planner/conflicting-edges.js";
export { replan } from "./planner/solve.js";
