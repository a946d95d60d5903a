import {
  defineOutputCodec,
  ErrorCode,
  pluggedTrees,
  UtoolError,
  type DominanceGraph,
} from "@utool/core";
import type { Mrs } from "@utool/mrs";
import { renameIn } from "@utool/mrs/internal";
import { requireMrs } from "./require-mrs.js";
import { writeSimpleMrs } from "./simple.js";

const name = "mrs-scoped";

/**
 * Writes the readings of an MRS as SimpleMRS, one a line, with each hole replaced by its plug.
 * Any other graph is error 225.
 */
export const mrsScoped = defineOutputCodec({
  name,
  extensions: [".scoped.mrs"],
  description: "Readings of an MRS as SimpleMRS with every hole plugged",
  list: { separator: "\n", empty: "" },
  footer: "\n",
  encode: (graph) => writeSimpleMrs(scopedMrs(graph, name)),
});

/** The MRS of a reading that the named codec is to write: each hole is replaced by its plug. */
export function scopedMrs(graph: DominanceGraph, codec: string): Mrs {
  const mrs = requireMrs(graph, codec);
  const trees = pluggedTrees(graph);
  if (trees.tops.length > 1) {
    const message = `${codec} cannot write a reading of ${trees.tops.length} unconnected trees`;
    throw new UtoolError(ErrorCode.output + 1, message);
  }
  const plug = (variable: string): string => {
    const node = graph.node(variable);
    return node === undefined ? variable : graph.name(trees.fill(node));
  };
  return {
    ...mrs,
    top: plug(graph.name(trees.tops[0])),
    index: mrs.index && plug(mrs.index),
    predications: mrs.predications.map((each) => renameIn(each, plug)),
    handleConstraints: [],
    individualConstraints: mrs.individualConstraints.map(({ left, relation, right }) => ({
      left: plug(left),
      relation,
      right: plug(right),
    })),
  };
}
