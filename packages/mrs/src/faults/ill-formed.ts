import type { Fault } from "@utool/core";
import { argumentOf, ownVariable, type HandleConstraint, type Predication } from "../model.js";
import type { Source } from "../source.js";
import type { Constraints } from "../translation/constraints.js";
import type { Variables } from "../translation/variables.js";
import { blame, blameHandles } from "./blame.js";
import { describeHandle, describePredication, list } from "./phrases.js";

/** Variables with no quantifier or with several, and quantifiers with the wrong roles. */
export function variableFaults(source: Source, { binders, users, malformed }: Variables): Fault[] {
  const faults: Fault[] = [];
  const add = (kind: string, text: string, all: readonly Predication[], culprit = all[0]): void => {
    const message = `${text} ${list([...new Set(all)], (each) => describePredication(source, each))}`;
    const labels = all.map(({ label }) => label);
    faults.push({ kind, message, ...blame(culprit, labels) });
  };
  users.forEach((predications, variable) => {
    if (binders.has(variable)) return;
    // The predication that introduces a variable should have brought its quantifier.
    const owners = predications.filter((each) => ownVariable(each) === variable);
    const bodiless = owners.find((each) => argumentOf(each, "RSTR"));
    const text = `no quantifier binds ${variable}`;
    if (bodiless) add("unbound-variable", `${text}, as there is RSTR but no BODY in`, [bodiless]);
    else add("unbound-variable", `${text}, which is used by`, predications, owners.at(0));
  });
  binders.forEach((quantifiers, variable) => {
    if (quantifiers.length === 1) return;
    const text = `${variable} is bound by ${quantifiers.length} quantifiers,`;
    add("variable-bound-twice", text, quantifiers);
  });
  for (const quantifier of malformed) {
    const roles = list(quantifier.arguments, (a) => (a.constant ? `constant ${a.role}` : a.role));
    const text = `a quantifier takes just ARG0, RSTR and BODY, but there are ${roles} in`;
    add("malformed-quantifier", text, [quantifier]);
  }
  return faults;
}

function constraintFault(
  source: Source,
  kind: string,
  { high, relation, low }: HandleConstraint,
  problem: string,
): Fault {
  const message = `in ${high} ${relation} ${low}, ${problem}`;
  return { kind, message, ...blameHandles(source, [high, low]) };
}

/** Constraints that lead nowhere, or that say something else than dominance. */
export function constraintFaults(source: Source, { unlabelled, unknown }: Constraints): Fault[] {
  return [
    ...unlabelled.map((constraint) => {
      const high = describeHandle(source, constraint.high);
      const problem = `${high} needs ${constraint.low}, which labels nothing`;
      return constraintFault(source, "unlabelled-handle", constraint, problem);
    }),
    ...unknown.map((constraint) => {
      const problem = "the relation is not qeq, geq, outscopes, leq or lheq";
      return constraintFault(source, "unknown-relation", constraint, problem);
    }),
  ];
}

/** Constraints whose high handle occurs nowhere else. */
export function danglingFaults(source: Source, dangling: readonly HandleConstraint[]): Fault[] {
  return dangling.map((constraint) => {
    const low = describeHandle(source, constraint.low);
    const problem = `the handle ${constraint.high} occurs nowhere else, so nothing is said about ${low}`;
    return constraintFault(source, "dangling-constraint", constraint, problem);
  });
}
