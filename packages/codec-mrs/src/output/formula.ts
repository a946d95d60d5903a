import {
  defineOutputCodec,
  pluggedTrees,
  spellTrees,
  type DominanceGraph,
  type Reading,
  type Template,
} from "@utool/core";
import { orderedArguments, predicationsOf } from "@utool/mrs";
import { requireMrs } from "./require-mrs.js";

const name = "mrs-formula";
/** Keeps the text of a very deep reading linear in its size. */
const deepestIndent = 100;

function template(graph: DominanceGraph): Template {
  // Asking for the whole MRS may read its text again, so that is left for when there is doubt.
  if (predicationsOf(graph, 0).length === 0) requireMrs(graph, name);
  return (node) => {
    const pieces: string[] = [];
    const children = graph.children(node).map((child) => graph.name(child));
    let text = "";
    predicationsOf(graph, node).forEach((predication, position) => {
      const { predicate } = predication;
      if (position > 0) text += " & ";
      text += /^[^\s\p{Cc}(),&"]+$/u.test(predicate) ? predicate : JSON.stringify(predicate);
      text += "(";
      orderedArguments(predication).forEach((argument, index) => {
        if (index > 0) text += ", ";
        if (!argument.constant && argument.value === children[pieces.length]) {
          pieces.push(text);
          text = "";
        } else text += argument.constant ? JSON.stringify(argument.value) : argument.value;
      });
      text += ")";
    });
    return [...pieces, text];
  };
}

/** Starts a line for each scopal argument, one step further in than its parent. */
function indented(graph: DominanceGraph, plain: Template): Template {
  const trees = pluggedTrees(graph);
  const depths = new Map<number, number>();
  // Nodes are spelled from the top down.
  return (node) => {
    const depth = (depths.get(node) ?? 0) + 1;
    for (const child of graph.children(node)) depths.set(trees.fill(child), depth);
    const lineStart = `\n${"  ".repeat(Math.min(depth, deepestIndent))}`;
    return plain(node).map((piece, at, { length }) =>
      at < length - 1 ? piece.trimEnd() + lineStart : piece,
    );
  };
}

function encode(graph: DominanceGraph, { indent = false } = {}): string {
  const plain = template(graph);
  const formulas = spellTrees(graph, indent ? indented(graph, plain) : plain);
  return formulas.length === 1 ? formulas[0] : `top${formulas.length}(${formulas.join(", ")})`;
}

/** A reading of an MRS as one line: `_every_q(x3, _dog_n_1(x3), _bark_v_1(e2, x3))`. */
export function formula(reading: Reading): string {
  return encode(reading.toGraph());
}

/** Writes the readings of an MRS as formulas, one a line. Any other graph is error 225. */
export const mrsFormula = defineOutputCodec({
  name,
  description: "Readings of an MRS as formulas, one a line",
  options: {
    indent: {
      type: "boolean",
      default: false,
      description: "Write each scopal argument on an indented line of its own",
    },
  },
  list: { separator: ({ indent }) => (indent ? "\n\n" : "\n"), empty: "" },
  footer: "\n",
  template: (graph, { indent }) => (indent ? undefined : template(graph)),
  encode,
});
