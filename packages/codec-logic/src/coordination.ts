import type { Formula, PredicationFormula } from "@utool/core";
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
import { partsOf, variableAt } from "./vocabulary.js";

/** What the conjunctions of a reading mean, other than "and". */
export interface Coordination {
  readonly meanings: ReadonlyMap<Formula, Connective>;
  /** The conjunction that makes a group of phrases, by the variable of the group. */
  readonly groups: ReadonlyMap<string | undefined, PredicationFormula>;
  /** The variables of all conjuncts. */
  readonly conjuncts: ReadonlySet<string | undefined>;
}

export function coordinationOf(
  all: readonly Formula[],
  name: (part: Formula) => string,
  sentence: string | undefined,
): Coordination {
  const parts = all.filter((part) => part.kind === "predication");
  const negations = parts.filter((part) => name(part) === "neg");
  const isDenied = (part: Formula): boolean =>
    sentence === undefined
      ? negations.some((each) => preorder<Formula>(each, partsOf).includes(part))
      : !/\bneither\b/i.test(sentence);
  const lists = parts.filter((part) => name(part) === "implicit_conj");
  const found = parts.filter((part) => connectives.has(name(part)));
  const meanings = new Map<Formula, Connective>();
  for (const part of found) {
    const meaning = connectives.get(name(part)) as Connective;
    // "Not tall nor rich" means "not tall or rich". Where "not" is within the left side, "nor" adds one.
    const belowNot = negations.some(({ node }) => node === part.node) ? "left" : "or";
    meanings.set(part, meaning === "nor" && isDenied(part) ? belowNot : meaning);
  }
  for (const part of found) {
    const meaning = meanings.get(part);
    const list = lists.find((each) => sidesOf(each)[1] === variableAt(part, "ARG0"));
    if (list && (meaning === "or" || meaning === "nor") && !meanings.has(list)) {
      meanings.set(list, meaning).set(part, "or");
      found.push(list);
    }
  }
  const groups = new Map(found.map((part) => [variableAt(part, "ARG0"), part]));
  return { meanings, groups, conjuncts: new Set(found.flatMap(sidesOf)) };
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
