import type { ScopeKind } from "@utool/core/internal";
import { isQuantifier, type Predication } from "../model.js";
import { conjunctsOf, inOtherConjuncts } from "./conjuncts.js";
import { precedes } from "./noun-phrase.js";
import { isVerb, nameOf, valueOf, type Structure } from "./structure.js";

type KindOf = (predication: Predication) => ScopeKind;

/** Whether a word takes a clause, unlike "not", a modal or an adverb, which lie within one. */
function embeds(structure: Structure, operator: Predication): boolean {
  const name = nameOf(operator);
  if (/neg|modal/.test(name)) return false;
  return /^_[^_]+_a(_|$)/.test(name) ? structure.isTensed(operator) : name.startsWith("_");
}

/** The words above a use that a quantifier should not rise over, the nearest first. */
function islandsAbove(structure: Structure, use: Predication, kindOf: KindOf): Predication[] {
  const { labelled } = structure.source;
  // In "a man who slept in every room", it is the verb that has the tense.
  const clause = [use, structure.introducer(valueOf(use, "ARG1")) ?? use];
  const chain = structure.above(use.label);
  const isFinite = (at: number): boolean =>
    [...clause, ...chain.slice(0, at)].some((each) => structure.isTensed(each));
  return chain.filter((owner, at) => {
    if (isQuantifier(owner))
      return (at > 0 || (labelled.get(use.label) ?? []).some(isVerb)) && isFinite(at);
    return kindOf(owner) === "transparent" || (embeds(structure, owner) && isFinite(at));
  });
}

/**
 * What a strong or counted quantifier should stay below: the word that embeds its finite clause, the
 * quantifier whose relative clause it is in, or a transparent word. In "Kim said that a friend of
 * every owl left", "every owl" belongs to the clause of "a friend".
 */
function islandsOf(structure: Structure, quantifier: Predication, kindOf: KindOf): Predication[] {
  const found: Predication[] = [];
  const hosts = new Set([quantifier]);
  for (const host of hosts) {
    const uses = structure.uses(host);
    const [first = [], ...others] = uses.map((use) => islandsAbove(structure, use, kindOf));
    found.push(...first.filter((island) => others.every((own) => own.includes(island))));
    const [next, ...rest] = uses.map(({ label }) => structure.above(label).at(-1));
    if (!next || !isQuantifier(next) || rest.some((each) => each !== next)) continue;
    hosts.add(next);
  }
  return found;
}

/** What a quantifier should stay below. A narrow one also stays below all that is above its uses. */
export function ceilingsOf(
  structure: Structure,
  quantifier: Predication,
  kindOf: KindOf,
): Predication[] {
  const distributes = (each: Predication): boolean =>
    kindOf(each) === "strong" || kindOf(each) === "counted";
  if (!distributes(quantifier))
    return kindOf(quantifier) === "narrow"
      ? conjunctsOf(structure, quantifier).filter(distributes)
      : [];
  // Separate conjuncts do not depend on each other, so one order of them will do.
  const comesFirst = (other: Predication): boolean =>
    distributes(other)
      ? precedes(other, quantifier)
      : kindOf(other) === "indefinite" && nameOf(other) !== "def_explicit_q";
  return [
    ...islandsOf(structure, quantifier, kindOf),
    ...inOtherConjuncts(structure, quantifier).filter(comesFirst),
  ];
}

/**
 * The label to put a quantifier above if nothing uses its variable. That is the top, unless its
 * restriction uses the variable of another, which must then stay above it.
 */
export function anchorOf(structure: Structure, quantifier: Predication): string | undefined {
  const { top, predications, handleConstraints } = structure.source.mrs;
  const isInside = ({ label }: Predication): boolean =>
    structure.above(label).at(-1) === quantifier;
  for (const other of predications.filter(isQuantifier)) {
    const uses = other === quantifier ? [] : structure.uses(other);
    const outside = uses.some(isInside) ? uses.find((use) => !isInside(use)) : undefined;
    if (outside) return outside.label;
  }
  return handleConstraints.find(({ high }) => high === top)?.low ?? top;
}

/** The operators and noun phrases that some use of a quantifier's variable lies within. */
export function wordsAround(structure: Structure, quantifier: Predication): Predication[] {
  const found = new Set([quantifier]);
  for (const host of found) {
    for (const { label } of isQuantifier(host) ? structure.uses(host) : [])
      for (const owner of structure.above(label)) found.add(owner);
  }
  return [...found].slice(1);
}
