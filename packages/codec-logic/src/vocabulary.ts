import type { Formula, FormulaArgument, PredicationFormula } from "@utool/core";
import { normalisePredicate } from "@utool/mrs";
import { firstOrderDeterminers } from "@utool/mrs/internal";

type QuantifierMeaning = "some" | "every" | "no";
type PredicateMeaning = "not" | "implies" | "unless" | "equals" | "true";

/** The words of a formalism that are logical. */
export interface Vocabulary {
  normalise(predicate: string): string;
  readonly quantifiers: ReadonlyMap<string, QuantifierMeaning>;
  readonly predicates: ReadonlyMap<string, PredicateMeaning>;
  /** The role that a logical predicate has for its event, which is ignored. */
  readonly event?: string;
}

const mrs: Vocabulary = {
  normalise: normalisePredicate,
  quantifiers: firstOrderDeterminers,
  predicates: new Map([
    ["neg", "not"],
    // Jacy's
    ["_neg_v", "not"],
    ["_if_x_then", "implies"],
    ["_unless_p_1", "unless"],
    ["_unless_x", "unless"],
    ["_be_v_id", "equals"],
    ["_be_v_there", "true"],
  ]),
  event: "ARG0",
};

const holesem: Vocabulary = {
  normalise: (predicate) => predicate,
  quantifiers: new Map([
    ["some", "some"],
    ["all", "every"],
  ]),
  predicates: new Map([["eq", "equals"]]),
};

export const vocabularyOf = (formalism: string | undefined): Vocabulary =>
  formalism === "mrs" ? mrs : holesem;

/** The formulas right below a part. */
export function partsOf(part: Formula): readonly Formula[] {
  if (part.kind === "quantifier")
    return part.restriction ? [part.restriction, part.body] : [part.body];
  if (part.kind !== "predication") return part.operands;
  return part.arguments.flatMap((argument) => ("formula" in argument ? [argument.formula] : []));
}

/** The arguments that each meaning needs: `f` for a formula and `t` for a term. */
const shapes = { not: /^f$/, implies: /^ff$/, unless: /^ff$/, equals: /^tt$/, true: /^t*$/ };

/** What a predication is in logic, and the arguments that count. */
export function readPredication(
  part: PredicationFormula,
  vocabulary: Vocabulary,
): { meaning: PredicateMeaning | "atom" | "opaque"; args: readonly FormulaArgument[] } {
  const meaning = vocabulary.predicates.get(vocabulary.normalise(part.predicate));
  if (meaning) {
    const args = part.arguments.filter(
      (each) => each.role !== vocabulary.event || "formula" in each,
    );
    const shape = args.map((argument) => ("formula" in argument ? "f" : "t")).join("");
    if (shapes[meaning].test(shape)) return { meaning, args };
  }
  return { meaning: partsOf(part).length > 0 ? "opaque" : "atom", args: part.arguments };
}

/** The variable in a role of a predication. */
export function variableAt(part: Formula, role: string): string | undefined {
  const argument =
    part.kind === "predication" ? part.arguments.find((each) => each.role === role) : undefined;
  return argument && "variable" in argument ? argument.variable : undefined;
}
