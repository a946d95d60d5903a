/**
 * What Utool's own packages share. It promises nothing, and may change with any release.
 * @module
 * @internal
 */

export { factives, licensers } from "./account/english.js";
export { determiners } from "./determiners.js";
export { variablesOf } from "./model.js";
export { finalName, renameIn } from "./renaming.js";
export { firstOrderDeterminers } from "./quantifier-classes.js";
