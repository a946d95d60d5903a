import { unfold } from "@utool/core";
import type { Atom, Logic, Term } from "./logic.js";

/** A notation with connectives between their operands. */
export interface Notation {
  readonly true: string;
  readonly not: string;
  readonly and: string;
  readonly or: string;
  readonly implies: string;
  /** All that stands before the body. */
  quantifier(kind: "exists" | "forall", variables: string[]): string;
  predicate(atom: Atom): string;
  variable(name: string): string;
  constant(text: string): string;
}

/** Every binary formula gets brackets, so a quantifier or a negation reaches just what follows it. */
export function infix(root: Logic, notation: Notation): string {
  const term = (each: Term): string => {
    if (typeof each === "string") return notation.constant(each);
    return each.isIndividual ? each.name : notation.variable(each.name);
  };
  return unfold(root, (logic) => {
    switch (logic.kind) {
      case "true":
        return [notation.true];
      case "equals":
        return [`(${logic.terms.map(term).join(" = ")})`];
      case "atom":
        if (logic.terms.length === 0) return [notation.predicate(logic)];
        return [`${notation.predicate(logic)}(${logic.terms.map(term).join(", ")})`];
      case "operator":
      case "generalised":
        throw new Error(`${logic.predicate} is not first-order`);
      case "not":
        return [notation.not, logic.operands[0]];
      case "exists":
      case "forall":
        return [notation.quantifier(logic.kind, logic.variables.map(term)), logic.operands[0]];
      default: {
        const connective = ` ${notation[logic.kind]} `;
        return [...logic.operands.flatMap((operand, at) => [at ? connective : "(", operand]), ")"];
      }
    }
  });
}
