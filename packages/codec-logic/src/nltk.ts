import { defineOutputCodec } from "@utool/core";
import { infix, type Notation } from "./infix.js";
import { firstOrderOf, logicCodec } from "./shared.js";
import { constantSymbol, predicateSymbol } from "./symbols.js";

const notation: Notation = {
  // NLTK has no constant for truth.
  true: "all x.(x = x)",
  not: "-",
  and: "&",
  or: "|",
  implies: "->",
  quantifier: (kind, variables) => `${kind === "exists" ? kind : "all"} ${variables.join(" ")}.`,
  predicate: predicateSymbol,
  // NLTK's models cannot assign to a variable that starts with e.
  variable: (name) => name.replace("e", "z"),
  constant: constantSymbol,
};

/** Writes each reading as one line for NLTK's `Expression.fromstring`. */
export const logicNltk = defineOutputCodec({
  ...logicCodec,
  name: "logic-nltk",
  description: "Readings in first-order logic, for NLTK",
  list: { separator: "\n", empty: "" },
  encode: (graph) => infix(firstOrderOf(graph), notation),
});
