import { defineOutputCodec, unfold } from "@utool/core";
import { not, type Logic, type Term } from "./logic.js";
import { firstOrderOf, logicCodec, roleOption } from "./shared.js";
import { constantSymbol, predicateSymbol } from "./symbols.js";

const operators = { not: "not", and: "and", or: "or", implies: "=>" };

/**
 * The commands that assert a formula, one a line, so that `awk` can drop repeated declarations. With
 * `constants`, the caller gets those, and has to say that they are distinct.
 */
export function smtCommands(root: Logic, constants?: Set<string>): string[] {
  const theory = constants ? "UF" : "ALL";
  const declarations = new Set([`(set-logic ${theory})`, "(declare-sort Entity 0)"]);
  const term = (each: Term): string => {
    if (typeof each !== "string" && !each.isIndividual) return each.name;
    const symbol = typeof each === "string" ? constantSymbol(each) : each.name;
    if (typeof each === "string" && !constants)
      declarations.add("(declare-fun spelling (Entity) String)");
    declarations.add(`(declare-fun ${symbol} () Entity)`);
    if (typeof each !== "string") return symbol;
    if (constants) constants.add(symbol);
    // Unlike `distinct`, this also keeps apart the constants of separate runs.
    else declarations.add(`(assert (= (spelling ${symbol}) "${symbol}"))`);
    return symbol;
  };
  const text = unfold(root, (logic) => {
    switch (logic.kind) {
      case "true":
        return ["true"];
      case "equals":
        return [`(= ${logic.terms.map(term).join(" ")})`];
      case "atom": {
        const symbol = predicateSymbol(logic).replace(/^\d.*/, "|$&|");
        const sorts = logic.terms.map(() => "Entity");
        declarations.add(`(declare-fun ${symbol} (${sorts.join(" ")}) Bool)`);
        return [logic.terms.length > 0 ? `(${symbol} ${logic.terms.map(term).join(" ")})` : symbol];
      }
      case "operator":
      case "generalised":
        throw new Error(`${logic.predicate} is not first-order`);
      case "exists":
      case "forall": {
        const variables = logic.variables.map(({ name }) => `(${name} Entity)`);
        return [`(${logic.kind} (${variables.join(" ")}) `, logic.operands[0], ")"];
      }
      default:
        return [`(${operators[logic.kind]}`, ...logic.operands.flatMap((each) => [" ", each]), ")"];
    }
  });
  return [...declarations, `(assert ${text})`];
}

/** Writes each reading as an SMT-LIB script with its declarations, for solvers such as Z3. */
export const logicSmtlib = defineOutputCodec({
  ...logicCodec,
  name: "logic-smtlib",
  extensions: [".smt2"],
  description: "Readings in first-order logic, as SMT-LIB",
  options: {
    role: { ...roleOption, values: ["axiom", "conjecture"] },
    check: { type: "boolean", default: false, description: "End each reading with (check-sat)" },
  },
  list: { separator: "\n(reset)\n", empty: "" },
  encode(graph, { role, check }) {
    const logic = firstOrderOf(graph);
    const lines = smtCommands(role === "conjecture" ? not(logic) : logic);
    return [...lines, ...(check ? ["(check-sat)"] : [])].join("\n");
  },
});
