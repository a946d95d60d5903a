import { ErrorCode, UtoolError } from "../errors.js";
import type { Formula } from "../graph/formula.js";
import type { DominanceGraph } from "../graph/graph.js";
import type { Reading } from "../graph/reading.js";
import { foldReading } from "./tree.js";

/**
 * A reading of an MRS or of Hole Semantics as a typed formula. Error 225 for a graph from anywhere
 * else, since it has no variables, and where {@link treeOf} gives it.
 */
export function formulaOf(reading: Reading | DominanceGraph): Formula {
  const { origin } = "graph" in reading ? reading.graph : reading;
  const formula = origin?.formula?.bind(origin);
  if (formula) return foldReading(reading, formula);
  const message = "only a reading of an MRS, a DMRS or Hole Semantics has a formula";
  throw new UtoolError(ErrorCode.output + 1, `${message}; term-prolog writes any other`);
}
