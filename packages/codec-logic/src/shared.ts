import type { DominanceGraph } from "@utool/core";
import { close } from "./closure.js";
import type { Logic } from "./logic.js";
import { firstOrder } from "./opaque.js";
import { translate } from "./translate.js";
import { firstOrderWarnings } from "./warnings.js";

/** A graph in solved form as a closed first-order formula. */
export const firstOrderOf = (graph: DominanceGraph): Logic => firstOrder(close(translate(graph)));

/** What the codecs for first-order logic have in common. */
export const logicCodec = { footer: "\n", warnings: firstOrderWarnings };

/** How a formula is put to a prover. */
export const roleOption = {
  type: "enum",
  default: "axiom",
  description: "Whether a reading is assumed or to be proved",
} as const;
