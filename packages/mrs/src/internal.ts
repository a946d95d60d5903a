/**
 * What Utool's own packages share. It promises nothing, and may change with any release.
 * @module
 * @internal
 */

export { factives } from "./account/english.js";
export { determiners, ownDeterminers } from "./determiners.js";
