import type { Determiner } from "@utool/core/internal";

/** Each binding has an object of its own, and in a finished formula a name of its own. */
export interface Variable {
  name: string;
  /** Set if nothing binds it, and it stands for one thing. Unlike two strings, two of these may be equal. */
  readonly isIndividual?: boolean;
}

/** A string is a constant. */
export type Term = Variable | string;

export interface Atom {
  readonly kind: "atom";
  readonly predicate: string;
  /** The role of each term; none for an opaque atom. */
  readonly roles: readonly string[];
  /** For an opaque atom, stands for the subformula. */
  readonly digest?: string;
  readonly terms: readonly Term[];
  /** Its words in the sentence. */
  readonly words?: string | undefined;
}

/** A word that takes formulas and has no first-order meaning, such as a modal. */
export interface Operator {
  readonly kind: "operator";
  readonly predicate: string;
  /** The node of the graph that it comes from. */
  readonly node: number;
  /** The roles of its terms and operands together, each operand as undefined. */
  readonly roles: readonly (string | undefined)[];
  readonly terms: readonly Term[];
  readonly operands: readonly Logic[];
  /** Whether it entails its operands, as "although" does, or their negations, as "never" does. */
  readonly entails?: boolean | undefined;
  readonly words?: string | undefined;
}

/** A generalised quantifier, such as "most". */
export interface Generalised {
  readonly kind: "generalised";
  readonly predicate: string;
  readonly node: number;
  /** Undefined if nothing is known of its logic. */
  readonly determiner: Determiner | undefined;
  readonly variables: readonly [Variable];
  readonly operands: readonly [restriction: Logic, body: Logic];
}

export interface Quantified {
  readonly kind: "exists" | "forall";
  readonly variables: readonly Variable[];
  readonly operands: readonly [Logic];
  /** For a name, a pronoun or a definite description: the node of its quantifier, and its two parts. */
  readonly definite?: { readonly node: number; readonly hasBoth: boolean };
}

/** A formula. It is one of first-order logic with equality once `firstOrder` has been through it. */
export type Logic =
  | Atom
  | Operator
  | Generalised
  | Quantified
  | { readonly kind: "equals" | "true"; readonly terms: readonly Term[] }
  | { readonly kind: "not" | "and" | "or" | "implies"; readonly operands: readonly Logic[] };

export const truth: Logic = Object.freeze({ kind: "true", terms: [] });

export function and(all: readonly Logic[]): Logic {
  const operands = all.filter(({ kind }) => kind !== "true");
  return operands.length > 1 ? { kind: "and", operands } : (operands.at(0) ?? truth);
}

export const or = (...operands: [Logic, Logic]): Logic => ({ kind: "or", operands });
export const not = (operand: Logic): Logic => ({ kind: "not", operands: [operand] });
export const implies = (...operands: [Logic, Logic]): Logic => ({ kind: "implies", operands });
export const equals = (...terms: [Term, Term]): Logic => ({ kind: "equals", terms });

export const quantified = (
  kind: "exists" | "forall",
  variables: readonly Variable[],
  body: Logic,
): Logic => (variables.length > 0 ? { kind, variables, operands: [body] } : body);

export const conjunctsOf = (logic: Logic): readonly Logic[] =>
  logic.kind === "and" ? logic.operands : [logic];

export const operandsOf = (logic: Logic): readonly Logic[] =>
  "operands" in logic ? logic.operands : [];
export const termsOf = (logic: Logic): readonly Term[] => ("terms" in logic ? logic.terms : []);

export const boundBy = (logic: Logic): readonly Variable[] =>
  "variables" in logic ? logic.variables : [];

/** All the parts of a formula, each before its operands. */
export const subformulas = (root: Logic): Logic[] => preorder(root, operandsOf);

/** The nodes of a tree, each before those below it, and from left to right. */
export function preorder<Node>(root: Node, below: (node: Node) => readonly Node[]): Node[] {
  const nodes: Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    nodes.push(node);
    for (const child of below(node).toReversed()) pending.push(child);
  }
  return nodes;
}

/** Builds a value for each node from those below it, and returns the root's. */
export function fold<Node, Value>(
  root: Node,
  below: (node: Node) => readonly Node[],
  build: (node: Node, values: Value[]) => Value,
): Value {
  const values: Value[] = [];
  for (const node of preorder(root, below).reverse())
    values.push(build(node, values.splice(values.length - below(node).length).reverse()));
  return values[0];
}

/** Rebuilds a formula from the bottom up. `change` gets each part with its new operands. */
export const rebuild = (root: Logic, change: (part: Logic, old: Logic) => Logic): Logic =>
  fold<Logic, Logic>(root, operandsOf, (part, operands) =>
    change(operands.length > 0 ? ({ ...part, operands } as Logic) : { ...part }, part),
  );

/** A copy with some variables replaced, wherever they stand. */
export function substitute(root: Logic, replace: (variable: Variable) => Variable): Logic {
  return rebuild(root, (part) => {
    if ("variables" in part) return { ...part, variables: part.variables.map(replace) } as Logic;
    if (!("terms" in part)) return part;
    const terms = part.terms.map((term) => (typeof term === "string" ? term : replace(term)));
    return { ...part, terms };
  });
}

/** The variables that a formula uses and does not bind, in the order of their first use. */
export function freeVariables(root: Logic): Variable[] {
  const parts = subformulas(root);
  const bound = new Set(parts.flatMap(boundBy));
  const isFree = (term: Term): term is Variable =>
    typeof term !== "string" && !term.isIndividual && !bound.has(term);
  return [...new Set(parts.flatMap(termsOf).filter(isFree))];
}

/** The restriction and the body of a definite. */
export function partsOfDefinite({ operands: [both], definite }: Quantified): readonly Logic[] {
  return definite?.hasBoth ? operandsOf(both) : [both, truth];
}
