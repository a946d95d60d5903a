import { cached, type Determiner } from "@utool/core/internal";
import { infix } from "./infix.js";
import {
  and,
  freeVariables,
  implies,
  not,
  quantified,
  substitute,
  type Generalised,
  type Logic,
  type Variable,
} from "./logic.js";
import { opaqueAtom } from "./opaque.js";
import { smtCommands } from "./smtlib.js";
import type { Statement } from "./statement.js";
import { tptpNotation } from "./tptp.js";

export type ProblemSyntax = "tptp" | "smtlib";

/** A conclusion, to be proved or to be refuted. */
export interface Goal {
  readonly conclusion: Statement;
  readonly isDenied: boolean;
}

/** Beyond this many quantifiers with one determiner, their pairs would only drown the prover. */
const mostCompared = 12;

/** If one quantified sentence holds, and the sets of another are larger or smaller as allowed, that holds too. */
function monotonicity(from: Generalised, to: Generalised): Logic {
  // The names of all other variables end in the digit of their side.
  const member = { name: "y2" };
  const copies = new Map<string, Variable>();
  const [one, other] = [from, to].map((part, side) => {
    const rename = (variable: Variable): Variable => {
      if (variable.isIndividual) return variable;
      const name = `${variable.name}${side}`;
      return cached(copies, name, () => ({ name }));
    };
    const renamed = (logic: Logic): Logic =>
      substitute(logic, (each) => (each === part.variables[0] ? member : rename(each)));
    return {
      atom: renamed(opaqueAtom(part)),
      restriction: renamed(part.operands[0]),
      body: renamed(part.operands[1]),
    };
  });
  const forAll = (premise: Logic, conclusion: Logic): Logic =>
    quantified("forall", [member], implies(premise, conclusion));
  const { restriction, body } = from.determiner as Determiner;
  const both = (side: typeof one): Logic => and([side.restriction, side.body]);
  // Where both sets may change in one direction, as for "at most", only what is in both of them counts.
  const counted = (side: typeof one): Logic =>
    restriction === body && body !== "neither" ? both(side) : side.restriction;
  const conditions = [
    restriction !== "down" && forAll(counted(one), other.restriction),
    restriction !== "up" && forAll(counted(other), one.restriction),
    body !== "down" && forAll(both(one), other.body),
    body !== "up" && forAll(both(other), one.body),
  ];
  const premises = [one.atom, ...conditions.filter((each) => each !== false)];
  const axiom = implies(and(premises), other.atom);
  return quantified("forall", freeVariables(axiom), axiom);
}

function axiomsFor(statements: readonly Statement[]): Logic[] {
  const parts = statements.flatMap(({ quantifiers }) => quantifiers);
  const all = [...new Map(parts.map((part) => [opaqueAtom(part).digest, part])).values()];
  return all.flatMap((from) => {
    const alike = all.filter((to) => to !== from && to.determiner?.name === from.determiner?.name);
    return alike.slice(0, mostCompared).map((to) => monotonicity(from, to));
  });
}

/** A problem that has no model just if the premises prove the goal or, without one, contradict each other. */
export function problemText(
  premises: readonly Statement[],
  goal: Goal | undefined,
  syntax: ProblemSyntax,
): string {
  const statements = goal ? [...premises, goal.conclusion] : premises;
  const formulas = [
    ...statements.flatMap(({ presuppositions }) => presuppositions),
    ...premises.map(({ claim }) => claim),
    ...axiomsFor(statements),
    ...(goal ? [goal.isDenied ? goal.conclusion.claim : not(goal.conclusion.claim)] : []),
  ];
  if (syntax === "tptp") {
    const texts = new Set(formulas.map((formula) => infix(formula, tptpNotation)));
    return [...texts].map((text, at) => `fof(f${at}, axiom, ${text}).\n`).join("");
  }
  const constants = new Set<string>();
  const lines = new Set(formulas.flatMap((formula) => smtCommands(formula, constants)));
  if (constants.size > 1) lines.add(`(assert (distinct ${[...constants].join(" ")}))`);
  return `${[...lines].join("\n")}\n(check-sat)\n`;
}
