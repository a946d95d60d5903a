import { digestOf } from "./digest.js";
import {
  and,
  boundBy,
  freeVariables,
  implies,
  not,
  operandsOf,
  preorder,
  quantified,
  rebuild,
  termsOf,
  type Atom,
  type Generalised,
  type Logic,
  type Operator,
  type Variable,
} from "./logic.js";

/** What first-order logic has no way to say. */
export type Opaque = Operator | Generalised;

/** All about a part except its variables and what lies below it. */
function signature(part: Logic): string {
  const terms = termsOf(part).map((term) =>
    typeof term === "string" ? term : term.isIndividual ? [term.name] : 0,
  );
  const name =
    part.kind === "generalised"
      ? (part.determiner?.name ?? part.predicate)
      : "predicate" in part && part.predicate;
  return JSON.stringify([
    part.kind,
    name,
    "roles" in part && part.roles,
    "digest" in part && part.digest,
    operandsOf(part).length,
    terms,
  ]);
}

/** A digest of a formula that is the same whatever its variables are called, with its free variables. */
export function fingerprint(root: Logic): { digest: string; free: Variable[] } {
  // An MRS may list the predications of a label in any order.
  const key = (part: Logic): string => signature(part.kind === "exists" ? part.operands[0] : part);
  const sorted = (part: Logic): readonly Logic[] =>
    part.kind === "and"
      ? part.operands.toSorted((a, b) => (key(a) < key(b) ? -1 : Number(key(a) > key(b))))
      : operandsOf(part);
  const parts = preorder(root, sorted);
  const numbers = new Map<Variable, number>();
  for (const term of parts.flatMap(termsOf))
    if (typeof term !== "string" && !numbers.has(term)) numbers.set(term, numbers.size);
  const text = parts.map((part) => {
    const bound = boundBy(part).map((each) => numbers.get(each) ?? -1);
    const used = termsOf(part).map((term) => numbers.get(term as Variable));
    return `${signature(part)}${used.join()};${bound.sort().join()}`;
  });
  const free = freeVariables(root).sort(
    (a, b) => (numbers.get(a) as number) - (numbers.get(b) as number),
  );
  return { digest: digestOf(text.join("")), free };
}

export const isOpaque = (part: Logic): part is Opaque =>
  part.kind === "operator" || part.kind === "generalised";

/** An unspoken quantifier goes by its determiner, such as "at most". */
export const opaqueName = (part: Opaque): string =>
  (part.kind === "generalised" && part.predicate === "udef_q" && part.determiner?.name) ||
  part.predicate;

/** The atom for a subformula whose operands are first-order, over the variables that tie it to the rest. */
export function opaqueAtom(part: Opaque): Atom {
  const { digest, free } = fingerprint(part);
  return { kind: "atom", predicate: opaqueName(part), roles: [], digest, terms: free };
}

/** What first-order logic can say about an operator or a generalised quantifier, beyond its atom. */
function consequences(part: Opaque): readonly Logic[] {
  if (part.kind === "operator")
    return part.entails === undefined ? [] : part.entails ? part.operands : part.operands.map(not);
  const { determiner, variables, operands } = part;
  const some = quantified("exists", variables, and(operands));
  if (determiner?.implies === "every")
    return [
      quantified("exists", variables, operands[0]),
      quantified("forall", variables, implies(...operands)),
    ];
  return determiner?.implies === "no" ? [not(some)] : determiner?.exists ? [some] : [];
}

/** Replaces what is not first-order by opaque atoms. `onOpaque` gets each such part with its operands replaced. */
export function firstOrder(root: Logic, onOpaque?: (part: Opaque) => void): Logic {
  return rebuild(root, (part) => {
    if (!isOpaque(part)) return part;
    onOpaque?.(part);
    return and([opaqueAtom(part), ...consequences(part)]);
  });
}
