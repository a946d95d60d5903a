/**
 * What Utool's own packages share. It promises nothing, and may change with any release.
 * @module
 * @internal
 */

export { shownNodes, visibility } from "./scope-words.js";
