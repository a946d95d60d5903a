export { filter, type FilteredReadings, type FilterOptions } from "./filter.js";
export { parseEquivalences } from "./parse-equivalences.js";
export { parseRules } from "./parse-rules.js";
export { ruleSets, type RuleSetName } from "./rule-sets/index.js";
export type { Rules } from "./rules.js";
export { distinct, surfaceOrder } from "./quantifiers.js";
export { labelClasses, withQuantifiers } from "./classes.js";
export { likely } from "./likely.js";
