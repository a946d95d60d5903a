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
export { withRemedy, worded, type Wording } from "./errors.js";
export { methodsOf, refine, requestOf } from "./readings/lazy-readings.js";
export type { Request } from "./readings/plan.js";
