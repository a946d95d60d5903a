import type { DominanceEdge } from "../graph/graph.js";
import { acceptAll, type TreeAutomaton } from "../chart/restriction.js";

const searching = 0;

/** Accepts the readings in which the root `source` lies above the root `target`. */
export function outscoping({ source, target }: DominanceEdge): TreeAutomaton {
  return {
    start: searching,
    step(_state, split) {
      const parts = Array.from({ length: split.partCount }, (_, part) => part);
      const upper = parts.find((part) => split.contains(part, source));
      const lower = parts.find((part) => split.contains(part, target));
      const holds =
        split.root === source ? lower !== undefined : split.root !== target && upper === lower;
      return holds ? [parts.map((part) => (part === upper ? searching : acceptAll))] : [];
    },
  };
}
