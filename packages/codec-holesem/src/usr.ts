import { ErrorCode, UtoolError } from "@utool/core";
import { parseWith, placeAt } from "@utool/syntax";
import { parse } from "../generated/holesem.js";

/** A Prolog term. Atoms, numbers and variables have no arguments. */
export interface Term {
  readonly name: string;
  readonly variable: boolean;
  readonly args: readonly Term[];
  readonly offset: number;
}

/** Says that the formula under `node` is `symbol` applied to `args`. */
export interface Formula {
  readonly node: Term;
  readonly symbol: string;
  /** Whether the symbol is a predicate, and not a logical one. */
  readonly isPredicate?: boolean;
  readonly args: readonly Term[];
}

/** The conjuncts of an underspecified representation, by kind and in reading order. */
export interface Usr {
  readonly holes: Term[];
  readonly labels: Term[];
  readonly formulas: Formula[];
  readonly leqs: { readonly lower: Term; readonly upper: Term }[];
}

/** The numbers of arguments that each logical symbol takes. */
export const arities: Readonly<Record<string, readonly number[]>> = {
  some: [2, 3],
  and: [2, 3],
  hole: [1],
  label: [1],
  leq: [2],
  all: [3],
  or: [3],
  imp: [3],
  not: [2],
  que: [4],
  eq: [3],
  pred1: [3],
  pred2: [4],
};

function misuse({ name, variable, args }: Term): string | undefined {
  if (variable || !Object.hasOwn(arities, name)) {
    const hint = name === "lam" || name === "app" ? "; beta-convert the term first" : "";
    return `expected one of ${Object.keys(arities).join(", ")} but ${JSON.stringify(name)} found${hint}`;
  }
  if (arities[name].includes(args.length)) return undefined;
  const noun = arities[name][0] === 1 ? "argument" : "arguments";
  return `expected ${arities[name].join(" or ")} ${noun} for ${name} but ${args.length} found`;
}

/** Parses a term and takes its conjunction apart. */
export function readUsr(text: string): Usr {
  const fail = (message: string, { offset }: Term): never => {
    throw new UtoolError(ErrorCode.input, message, { place: placeAt(text, offset) });
  };
  const checkSimple = (term: Term): void => {
    if (term.args.length > 0) fail("expected a variable or an atom but a complex term found", term);
  };

  const usr: Usr = { holes: [], labels: [], formulas: [], leqs: [] };
  const pending = [parseWith(parse, text) as Term];
  for (let term = pending.pop(); term; term = pending.pop()) {
    const problem = misuse(term);
    if (problem) fail(problem, term);
    const { name, args } = term;
    const [first, second] = args;
    if (name === "and" && args.length === 2) {
      pending.push(second, first);
    } else if (name === "some" && args.length === 2) {
      checkSimple(first);
      pending.push(second);
    } else {
      args.forEach(checkSimple);
      if (name === "hole") usr.holes.push(first);
      else if (name === "label") usr.labels.push(first);
      else if (name === "leq") usr.leqs.push({ lower: first, upper: second });
      else if (name === "pred1" || name === "pred2") {
        const symbol = second.name;
        usr.formulas.push({ node: first, symbol, isPredicate: true, args: args.slice(2) });
      } else usr.formulas.push({ node: first, symbol: name, args: args.slice(1) });
    }
  }
  return usr;
}
