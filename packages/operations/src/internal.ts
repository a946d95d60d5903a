/**
 * What Utool's own front ends share. It promises nothing, and may change with any release.
 * @module
 * @internal
 */

export {
  expectationOf,
  rulesNamed,
  valueFromText,
  wholeNumber,
  type ValueType,
} from "./option-values.js";
export { reportWith } from "./report.js";
export {
  hyphenated,
  idleOptions,
  noEffect,
  operationSteps,
  optionsOf,
  partOf,
  requestOptions,
  type OptionOf,
  type OptionType,
  type Request,
  type RequestOption,
  type Step,
} from "./request-options.js";
export { onlyEntry } from "./input.js";
export { handlePairs } from "./portable.js";
