import { checkEntailments } from "./entailments.js";
import { checkFilters } from "./filters.js";
import { checkSyntax } from "./syntax.js";

const failures = [
  ...(await checkEntailments()),
  ...(await checkSyntax()),
  ...(await checkFilters()),
];
for (const failure of failures) console.error(failure);
console.log(`${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;
