import type { Determiner } from "@utool/core/internal";
import { determiners, modified, numeralModifiers, ownDeterminers } from "../determiners.js";
import type { Predication } from "../model.js";
import { firstOrderDeterminers } from "../quantifier-classes.js";
import { lemmaOf, nameOf, positionOf, valueOf, type Structure } from "./structure.js";

/** A quantifier with the words around it that belong to its determiner. */
export interface NounPhrase {
  readonly quantifier: Predication;
  /** The quantifier's normalised predicate. */
  readonly name: string;
  readonly variable: string | undefined;
  readonly noun: Predication | undefined;
  /** A numeral, or a word such as "few" or "several". */
  readonly amount: Predication | undefined;
  /** Such as "exactly", "at most" or "not", on the amount or on the quantifier. */
  readonly degrees: readonly Predication[];
  /** In "more than five owls", the ERG makes "five owls" a phrase of its own. This is its quantifier. */
  readonly standard: Predication | undefined;
}

const numerals = new Set(["card", "times", "plus", "plus_c"]);
const amounts = new Map([
  ["much-many_a", "many"],
  ["_many_a_1", "many"],
  ["little-few_a", "few"],
  ["_few_a_1", "few"],
  ["_several_a_1", "some"],
  ["_a+few_a_1", "some"],
  ["_numerous_a_1", "many"],
]);

export const isNumeral = (predication: Predication | undefined): boolean =>
  predication !== undefined && numerals.has(nameOf(predication));

const isDegree = (predication: Predication): boolean =>
  /_x_(deg|comp)$|_comp$/.test(nameOf(predication));

const isAmount = (name: string): boolean => numerals.has(name) || amounts.has(name);

export function nounPhrase(
  structure: Structure,
  quantifier: Predication,
  name: string = nameOf(quantifier),
): NounPhrase {
  const variable = valueOf(quantifier, "ARG0");
  const noun = structure.introducer(variable);
  const amount = structure
    .mentions(variable)
    .find(
      (each) =>
        each !== noun &&
        each.label === noun?.label &&
        valueOf(each, "ARG1") === variable &&
        isAmount(nameOf(each)),
    );
  const beside = structure.source.labelled.get(quantifier.label) ?? [];
  const degrees = beside.length > 1 ? beside.filter(isDegree) : [];
  if (amount) degrees.push(...structure.modifiers(valueOf(amount, "ARG0")).filter(isDegree));
  const comparison = degrees.find((each) => valueOf(each, "ARG2")?.startsWith("x"));
  const standard =
    comparison && noun && nameOf(noun) === "generic_entity"
      ? structure.binder(valueOf(comparison, "ARG2"))
      : undefined;
  return { quantifier, name, variable, noun, amount, degrees, standard };
}

/** Whether "few" or "little" has an article before it, which makes it "some". */
function hasArticle({ source }: Structure, amount: Predication): boolean {
  const span = source.span(amount);
  if (!span || source.sentence === undefined) return false;
  return /\ba\s+(very\s+)?(few|little)\W*$/i.test(
    source.sentence.slice(Math.max(0, span.from - 8), span.to),
  );
}

/** The number of a numeral, as far as one predication spells it. */
const numberOf = (structure: Structure, numeral: Predication): string =>
  valueOf(numeral, "CARG") ??
  structure.source
    .scopalArguments(numeral)
    .flatMap(({ value }) => structure.source.labelled.get(value) ?? [])
    .map((part) => valueOf(part, "CARG") ?? nameOf(part))
    .join(` ${nameOf(numeral)} `);

/** Undefined if its logic is not known. `isExistential` says how to read "any". */
export function determinerOf(
  structure: Structure,
  phrase: NounPhrase,
  isExistential: boolean,
): Determiner | undefined {
  const { name: own, amount, degrees, standard } = phrase;
  let name =
    own === "_any_q"
      ? isExistential
        ? "some"
        : "every"
      : (ownDeterminers[own] ?? firstOrderDeterminers.get(own));
  if (!amount && degrees.length === 0) return name === undefined ? undefined : determiners[name];

  const spelling: Predication[] = [];
  let number = "";
  const isBare = own === "udef_q" && amount !== undefined;
  if (isBare && standard) {
    const inner = nounPhrase(structure, standard).amount;
    const isDenied = degrees.some((each) =>
      structure
        .modifiers(valueOf(each, "ARG0"))
        .some((degree) => /^not?$/.test(lemmaOf(degree) ?? "")),
    );
    if (!inner || !isNumeral(inner)) return undefined;
    const isMore =
      amounts.get(nameOf(amount)) === "many" && !degrees.some((each) => lemmaOf(each) === "less");
    name = isMore ? (isDenied ? "at most" : "some") : isDenied ? "some" : "fewer than";
    if (name !== "some") number = ` ${numberOf(structure, inner)}`;
  } else if (isBare && isNumeral(amount)) {
    const degree = degrees.find((each) => numeralModifiers[lemmaOf(each) ?? ""]);
    if (!degree) return determiners.some;
    [name, number] = [
      numeralModifiers[lemmaOf(degree) as string],
      ` ${numberOf(structure, amount)}`,
    ];
    spelling.push(amount, degree);
  } else {
    // "More owls" and "as many owls" say that there are some.
    const isCompared = degrees.some((each) => nameOf(each).endsWith("comp"));
    if (isBare && !isCompared && !hasArticle(structure, amount)) {
      name = amounts.get(nameOf(amount));
      if (name !== "some") spelling.push(amount);
    } else if (amount && (name === "both" || name === "neither")) spelling.push(amount);
    for (const degree of degrees) {
      const changed = modified[`${lemmaOf(degree)} ${name}`];
      if (changed) spelling.push(degree);
      name = changed ?? name;
    }
  }
  if (name === undefined) return undefined;
  return { ...determiners[name], name: name + number, predicates: spelling.map(nameOf) };
}

/** Whether one predication comes before another in the sentence. */
export const precedes = (one: Predication, other: Predication): boolean =>
  (positionOf(one) ?? 0) < (positionOf(other) ?? Infinity);
