/**
 * What Utool's own packages share. It promises nothing, and may change with any release.
 * @module
 * @internal
 */

export { problemText, type Goal, type ProblemSyntax } from "./problem.js";
export { statementOf, type Statement } from "./statement.js";
export { proofWarnings } from "./warnings.js";
