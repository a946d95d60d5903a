import {
  boundBy,
  freeVariables,
  operandsOf,
  quantified,
  rebuild,
  subformulas,
  termsOf,
  type Logic,
  type Term,
  type Variable,
} from "./logic.js";

/** Through these, "there is an event" keeps its meaning when it moves outwards. */
const isAssertive = ({ kind }: Logic): boolean => kind === "and" || kind === "exists";

const introduces = (part: Logic, term: Term): boolean =>
  "roles" in part && part.terms[0] === term && part.roles[0] === "ARG0";

/** Names that no variable of a formula has, such as `e31` after `e30`. */
function namer(parts: readonly Logic[]): (like: Variable) => Variable {
  const variables = parts.flatMap((part) => [...termsOf(part), ...boundBy(part)]);
  let last = variables.reduce(
    (most, each) => Math.max(most, typeof each === "string" ? 0 : Number(each.name.slice(1)) || 0),
    0,
  );
  return ({ name }) => ({ name: name[0] + String(++last) });
}

/**
 * Binds each free variable existentially, at the smallest subformula with all its uses. But an event is
 * never bound outside a negation, a disjunct or an operator that its verb is in, where it would deny
 * nothing. Uses out there get a variable of their own.
 */
export function close(root: Logic): Logic {
  const free = new Set(freeVariables(root));
  const parts = subformulas(root);
  const parents = parts.map(() => -1);
  /** For each part, the highest one that is reached through assertive parts alone. */
  const regions = parts.map(() => 0);
  const places = new Map(parts.map((part, at) => [part, at]));
  const homes = new Map<Variable, Set<number>>([...free].map((variable) => [variable, new Set()]));
  parts.forEach((part, at) => {
    for (const operand of operandsOf(part)) {
      const place = places.get(operand) as number;
      [parents[place], regions[place]] = [at, isAssertive(part) ? regions[at] : place];
    }
    for (const term of termsOf(part))
      if (introduces(part, term)) homes.get(term as Variable)?.add(regions[at]);
  });

  const fresh = namer(parts);
  const copies = new Map<Variable, Map<number, Variable>>(
    [...free].map((variable) => [variable, new Map()]),
  );
  const uses = new Map<Variable, { first: number; last: number }>();
  const renamed = parts.map((part, at) =>
    termsOf(part).map((term) => {
      const [own, known] = [homes.get(term as Variable), copies.get(term as Variable)];
      if (typeof term === "string" || !own || !known) return term;
      let region = own.size > 0 ? regions[at] : -1;
      while (region >= 0 && !own.has(region)) region = region === 0 ? -1 : regions[parents[region]];
      const copy = known.get(region) ?? (known.size === 0 ? term : fresh(term));
      known.set(region, copy);
      uses.set(copy, { first: uses.get(copy)?.first ?? at, last: at });
      return copy;
    }),
  );

  const bound = parts.map((): Variable[] => []);
  for (const [variable, { first, last }] of uses) {
    // In preorder, what is above the last use and starts no later than the first holds them all.
    let at = last;
    while (at > first) at = parents[at];
    bound[at].push(variable);
  }
  return rebuild(root, (part, old) => {
    const at = places.get(old) as number;
    const body = "terms" in part ? { ...part, terms: renamed[at] } : part;
    return quantified("exists", bound[at], body);
  });
}
