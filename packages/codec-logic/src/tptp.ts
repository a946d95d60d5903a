import { defineOutputCodec } from "@utool/core";
import { digestOf } from "./digest.js";
import { infix, type Notation } from "./infix.js";
import { firstOrderOf, logicCodec, roleOption } from "./shared.js";
import { escaped, predicateSymbol } from "./symbols.js";

/** The text must be escaped already. */
const word = (text: string): string => (/^[a-z]\w*$/.test(text) ? text : `'${text}'`);

export const tptpNotation: Notation = {
  true: "$true",
  not: "~ ",
  and: "&",
  or: "|",
  implies: "=>",
  quantifier: (kind, variables) => `${kind === "exists" ? "?" : "!"} [${variables.join(", ")}] : `,
  predicate: (atom) => word(predicateSymbol(atom)),
  variable: (name) => name.toUpperCase(),
  // TPTP's distinct objects: no two are equal.
  constant: (text) => `"${escaped(text, /[^ -~]|["\\]/g)}"`,
};

/** Writes each reading as one `fof` line, for provers such as E and Vampire. */
export const logicTptp = defineOutputCodec({
  ...logicCodec,
  name: "logic-tptp",
  extensions: [".tptp"],
  description: "Readings in first-order logic, as TPTP (FOF)",
  options: {
    role: {
      ...roleOption,
      values: [
        "axiom",
        "hypothesis",
        "definition",
        "assumption",
        "lemma",
        "theorem",
        "conjecture",
        "negated_conjecture",
      ],
    },
    name: {
      type: "string",
      default: "",
      description: "The name of each formula; by default one made from its text",
    },
  },
  list: { separator: "\n", empty: "" },
  encode(graph, { role, name }) {
    const text = infix(firstOrderOf(graph), tptpNotation);
    return `fof(${word(escaped(name, /[^ -~]|['\\]/g) || `reading_${digestOf(text)}`)}, ${role}, ${text}).`;
  },
});
