import { defineOutputCodec } from "@utool/core";
import { layOut, type Typography } from "./layout.js";
import { readable } from "./readable.js";
import { readableWarnings } from "./warnings.js";

export const unicode: Typography = {
  signs: {
    true: "⊤",
    not: "¬",
    and: "∧",
    or: "∨",
    implies: "→",
    exists: "∃",
    forall: "∀",
    space: " ",
  },
  word: (text) => (/^$|[()[\]"∧∨→¬∃∀\p{C}\u2028\u2029]/u.test(text) ? JSON.stringify(text) : text),
  variable: (name) => name.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]),
  lineBreak: (depth) => `\n${"  ".repeat(depth)}`,
};

export const readableOptions = {
  events: {
    type: "boolean",
    default: false,
    description: "Show the event variables of readable logic",
  },
  width: {
    type: "number",
    default: 80,
    description: "Break longer lines of readable logic; 0 for never",
  },
} as const;

/** Writes each reading as a formula for people, with operators and generalised quantifiers written out. */
export const logicText = defineOutputCodec({
  name: "logic-text",
  description: "Readings as logic for people to read",
  options: readableOptions,
  list: { separator: "\n", empty: "" },
  footer: "\n",
  warnings: readableWarnings,
  encode: (graph, { events, width }) => layOut(readable(graph, events), unicode, unicode, width),
});
