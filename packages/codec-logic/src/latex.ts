import { defineOutputCodec } from "@utool/core";
import { latexText } from "@utool/latex";
import { infix, type Notation } from "./infix.js";
import { layOut, type Typography } from "./layout.js";
import { readable } from "./readable.js";
import { firstOrderOf, logicCodec } from "./shared.js";
import { readableOptions, unicode } from "./text.js";
import { firstOrderWarnings, readableWarnings } from "./warnings.js";

const connectives = {
  true: "\\top",
  not: "\\lnot ",
  and: "\\land",
  or: "\\lor",
  implies: "\\rightarrow",
};

const notation: Notation = {
  ...connectives,
  quantifier: (kind, variables) =>
    variables.map((variable) => `\\${kind} ${variable}\\, `).join(""),
  predicate: ({ predicate, digest }) =>
    `\\textsf{${latexText(predicate.replace(/^_(?=.)/, ""))}}${digest ? `_{\\mathrm{${digest.slice(0, 6)}}}` : ""}`,
  variable: (name) => `${name[0]}_{${name.slice(1)}}`,
  constant: (text) => `\\textrm{\`\`${latexText(text)}''}`,
};

const typography: Typography = {
  signs: { ...connectives, exists: "\\exists ", forall: "\\forall ", space: "\\, " },
  word: (text) => `\\textsf{${latexText(text.replaceAll("′", "'"))}}`,
  variable: (name) => name.replace(/\d+/, "_{$&}"),
  lineBreak: (depth) => ` \\\\\n\\hspace*{${depth}em}`,
};

/** Writes each reading as a paragraph of inline mathematics, which needs no package. */
export const logicLatex = defineOutputCodec({
  ...logicCodec,
  name: "logic-latex",
  description: "Readings in first-order logic, for LaTeX",
  list: { separator: "\n\n", empty: "" },
  options: {
    readable: { type: "boolean", default: false, description: "Write the formula of logic-text" },
    ...readableOptions,
  },
  warnings: (graph, options) => (options.readable ? readableWarnings : firstOrderWarnings)(graph),
  encode(graph, options) {
    if (!options.readable) return `$${infix(firstOrderOf(graph), notation)}$`;
    const text = layOut(readable(graph, options.events), typography, unicode, options.width);
    return text.includes("\n") ? `$\\begin{array}{l}\n${text}\n\\end{array}$` : `$${text}$`;
  },
});
