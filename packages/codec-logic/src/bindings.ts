import type { Formula, FormulaArgument, QuantifierFormula } from "@utool/core";
import type { Variable } from "./logic.js";
import { partsOf, readPredication, type Vocabulary } from "./vocabulary.js";

/** Which variable each mention in a formula means. A name may be bound twice, or also be free. */
export class Bindings {
  readonly #variables = new Map<FormulaArgument | QuantifierFormula, Variable>();

  constructor(formula: Formula, vocabulary: Vocabulary) {
    const scope = new Map<string, Variable | undefined>();
    const pending: (Formula | (() => unknown))[] = [formula];
    for (let part = pending.pop(); part; part = pending.pop()) {
      if (typeof part === "function") {
        part();
        continue;
      }
      if (part.kind === "quantifier") {
        const variable = { name: part.variable };
        const outer = scope.get(variable.name);
        pending.push(() => scope.set(variable.name, outer));
        scope.set(variable.name, variable);
        this.#variables.set(part, variable);
      } else if (part.kind === "predication") {
        for (const argument of readPredication(part, vocabulary).args)
          if ("variable" in argument) this.#use(argument, argument.variable, scope);
      }
      for (const below of partsOf(part).toReversed()) pending.push(below);
    }
    renameApart(new Set(this.#variables.values()));
  }

  of(mention: FormulaArgument | QuantifierFormula): Variable {
    return this.#variables.get(mention) as Variable;
  }

  #use(argument: FormulaArgument, name: string, scope: Map<string, Variable | undefined>): void {
    let variable = scope.get(name);
    if (!variable) {
      // No quantifier of that name is open, so none will take this out of scope again.
      scope.set(name, (variable = { name }));
    }
    this.#variables.set(argument, variable);
  }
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
