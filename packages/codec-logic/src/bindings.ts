import type { Formula, FormulaArgument, QuantifierFormula } from "@utool/core";
import type { Variable } from "./logic.js";
import { partsOf, readPredication, type Vocabulary } from "./vocabulary.js";

export type Mention = FormulaArgument | QuantifierFormula;

/** Which variable each mention in a formula means. A name may be bound twice, or also be free. */
export function bindingsOf(formula: Formula, vocabulary: Vocabulary): Map<Mention, Variable> {
  const variables = new Map<Mention, Variable>();
  const scope = new Map<string, Variable | undefined>();
  const bind = (mention: Mention, variable: Variable): void => {
    scope.set(variable.name, variable);
    variables.set(mention, variable);
  };
  const pending: (Formula | (() => unknown))[] = [formula];
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (typeof part === "function") {
      part();
      continue;
    }
    if (part.kind === "quantifier") {
      const [name, outer] = [part.variable, scope.get(part.variable)];
      pending.push(() => scope.set(name, outer));
      bind(part, { name });
    } else if (part.kind === "predication") {
      // If no quantifier of a name is open, none will take its variable out of scope again.
      for (const each of readPredication(part, vocabulary).args)
        if ("variable" in each) bind(each, scope.get(each.variable) ?? { name: each.variable });
    }
    for (const below of partsOf(part).toReversed()) pending.push(below);
  }
  renameApart(new Set(variables.values()));
  return variables;
}

/** Gives each variable a letter before z and a number, which every notation takes. Most have that. */
function renameApart(variables: ReadonlySet<Variable>): void {
  const taken = new Set<string>();
  const others: Variable[] = [];
  for (const variable of variables) {
    if (/^[a-y]\d+$/.test(variable.name) && !taken.has(variable.name)) taken.add(variable.name);
    else others.push(variable);
  }
  let number = 0;
  for (const variable of others) {
    const sort = /^e(?:vent)?\d/.test(variable.name) ? "e" : "x";
    do variable.name = sort + String(++number);
    while (taken.has(variable.name));
  }
}
