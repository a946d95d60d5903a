import type { Atom } from "./logic.js";

/** Writes what `unsafe` matches as `U` and four hex digits, and so a `U` that would pass for that. */
export function escaped(text: string, unsafe: RegExp): string {
  const code = (char: string): string => `U${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.replace(/U(?=[\da-f]{4})/g, code).replace(unsafe, code);
}

/** The predicate, the roles unless they count up from ARG0, and the arity: `named_CARG_2`. */
export function predicateSymbol({ predicate, roles, digest, terms }: Atom): string {
  const unusual = roles.findIndex((role, at) => role !== `ARG${at}`);
  const parts = [predicate, ...(unusual < 0 ? [] : roles.slice(unusual))];
  if (digest) parts.push(digest);
  return `${escaped(parts.join("_"), /\W/g)}_${terms.length}`;
}

/** It ends in no digit, unlike a predicate, and starts with no letter that Prover9 takes for a variable. */
export const constantSymbol = (constant: string): string => `c_${escaped(constant, /\W/g)}_`;
