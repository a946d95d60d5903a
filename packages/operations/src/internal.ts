/**
 * What Utool's own front ends share. It promises nothing, and may change with any release.
 * @module
 * @internal
 */

export { usageError } from "@utool/core/internal";
export { onlyEntry } from "./input.js";
export * from "./option-values.js";
export { displayInput } from "./portable.js";
export { reportWith } from "./report.js";
export * from "./request-options.js";
