import { isQuantifier, type Predication } from "../model.js";
import { isConjunction } from "./kinds.js";
import { valueOf, type Structure } from "./structure.js";

/** The quantifiers of the phrases that make up "Kim, two cats and a dog", given that of the whole. */
export function conjunctsOf(structure: Structure, group: Predication): Predication[] {
  const found = new Set([group]);
  for (const quantifier of found) {
    const noun = structure.introducer(valueOf(quantifier, "ARG0"));
    if (!noun || !isConjunction(noun)) continue;
    for (const { value } of noun.arguments) found.add(structure.binder(value) ?? group);
  }
  return [...found].slice(1);
}

/** The predications of a label that events tie to some of them: one of the clauses that "and" joins. */
function clauseOf(structure: Structure, start: readonly Predication[]): Set<Predication> {
  const clause = new Set(start);
  for (const { arguments: args, label } of clause) {
    for (const { value } of args.filter((each) => each.value.startsWith("e")))
      for (const other of structure.mentions(value))
        if (other.label === label && !isConjunction(other)) clause.add(other);
  }
  return clause;
}

/** The quantifiers in the other conjuncts of a quantifier's own coordination, of phrases or of clauses. */
export function inOtherConjuncts(structure: Structure, quantifier: Predication): Predication[] {
  const { labelled, mrs } = structure.source;
  const uses = structure.uses(quantifier);
  const label = uses.at(0)?.label ?? "";
  if (uses.some((use) => use.label !== label) || !labelled.get(label)?.some(isConjunction))
    return [];
  const others = mrs.predications.filter((each) => each !== quantifier && isQuantifier(each));
  if (uses.every(isConjunction))
    return others.flatMap((group) => {
      const members = conjunctsOf(structure, group);
      return members.includes(quantifier) ? members : [];
    });
  const clause = clauseOf(structure, uses);
  return others.filter((other) => {
    const own = structure.uses(other);
    return own.length > 0 && own.every((use) => use.label === label && !clause.has(use));
  });
}
