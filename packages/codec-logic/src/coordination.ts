import type { Formula } from "@utool/core";
import { connectives, type Connective } from "./english.js";
import { sidesOf } from "./label.js";
import {
  and,
  operandsOf,
  preorder,
  quantified,
  rebuild,
  termsOf,
  type Logic,
  type Variable,
} from "./logic.js";
import { partsOf, variableAt, type Vocabulary } from "./vocabulary.js";

/** What the conjunctions of a reading mean, other than "and". */
export class Coordination {
  readonly #meanings = new Map<Formula, Connective>();
  readonly #byVariable = new Map<string | undefined, Formula>();
  /** For the variable of each conjunct, its conjunction. */
  readonly #wholes = new Map<string | undefined, Formula>();

  constructor(formula: Formula, vocabulary: Vocabulary, sentence: string | undefined) {
    const parts = preorder(formula, partsOf).filter((part) => part.kind === "predication");
    const name = (part: { predicate: string }): string => vocabulary.normalise(part.predicate);
    const isDenied = (part: Formula): boolean =>
      sentence === undefined
        ? parts.some(
            (each) => name(each) === "neg" && preorder<Formula>(each, partsOf).includes(part),
          )
        : !/\bneither\b/i.test(sentence);
    const lists = parts.filter((part) => name(part) === "implicit_conj");
    const found = parts.filter((part) => connectives.has(name(part)));
    for (const part of found) {
      const meaning = connectives.get(name(part)) as Connective;
      // "Not tall nor rich" means "not tall or rich". Where "not" is within the left side, "nor" adds one.
      const isLeftDenied = parts.some((each) => name(each) === "neg" && each.node === part.node);
      this.#meanings.set(
        part,
        meaning === "nor" && isDenied(part) ? (isLeftDenied ? "left" : "or") : meaning,
      );
    }
    for (const part of found) {
      const meaning = this.#meanings.get(part) as Connective;
      const list = lists.find((each) => sidesOf(each)[1] === variableAt(part, "ARG0"));
      if (list && (meaning === "or" || meaning === "nor") && !this.#meanings.has(list)) {
        this.#meanings.set(list, meaning).set(part, "or");
        found.push(list);
      }
      this.#byVariable.set(variableAt(part, "ARG0"), part);
      for (const side of sidesOf(part)) this.#wholes.set(side, part);
    }
  }

  meaning(part: Formula): Connective | undefined {
    return this.#meanings.get(part);
  }

  /** The conjunction that makes a group of phrases, given the variable of the group. */
  group(variable: string): Formula | undefined {
    return this.#byVariable.get(variable);
  }

  isConjunct(variable: string): boolean {
    return this.#wholes.has(variable);
  }
}

/**
 * "A cat or a dog" does not say that there is a cat. So if the only use of an indefinite's variable is
 * an equation, its quantifier goes there. Undefined if another quantifier than `exists` is in between.
 */
export function intoEquation(
  variable: Variable,
  restriction: Logic,
  body: Logic,
): Logic | undefined {
  const uses = preorder(body, operandsOf).filter((part) => termsOf(part).includes(variable));
  if (uses.length !== 1 || uses[0].kind !== "equals") return undefined;
  const reached = preorder(body, (part) =>
    /^(and|or|exists|not)$/.test(part.kind) ? operandsOf(part) : [],
  );
  if (!reached.includes(uses[0])) return undefined;
  return rebuild(body, (part, old) =>
    old === uses[0] ? quantified("exists", [variable], and([restriction, part])) : part,
  );
}
