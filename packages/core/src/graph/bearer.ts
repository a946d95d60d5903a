import type { Span } from "./formula.js";

/**
 * How a word takes scope:
 * - `definite` goes as high as it can, and `narrow` as low.
 * - `indefinite` goes anywhere.
 * - `counted` and `strong` go anywhere in their clause, and what is below them varies with them.
 * - `operator` and `transparent` stay where they are, and only the first makes a difference.
 */
export type ScopeKind =
  "definite" | "narrow" | "indefinite" | "counted" | "strong" | "operator" | "transparent";

export const opensBoxes = (kind: ScopeKind | undefined): boolean =>
  kind === "operator" || kind === "strong" || kind === "counted";

/** Whether a quantified sentence stays true when one of its two sets grows, or when it shrinks. */
export type Monotonicity = "up" | "down" | "neither";

/** The logic of a whole determiner, such as "at most ten". */
export interface Determiner {
  /** The same for all spellings: `at most 10`. Four are first-order: some, every, no, not every. */
  readonly name: string;
  readonly restriction: Monotonicity;
  readonly body: Monotonicity;
  /** Whether some member of the restriction must be in the body. */
  readonly exists: boolean;
  /** A first-order determiner that it implies, as "both" does "every". */
  readonly implies?: "every" | "no";
  /** The predicates, other than the quantifier, that spell it. */
  readonly predicates?: readonly string[];
}

/** What a grammar says about one node that bears scope. Meanings, wording and logic all go by it. */
export interface Bearer {
  readonly kind: ScopeKind;
  /** For a quantifier, if its logic is known. */
  readonly determiner?: Determiner | undefined;
  /** What a ranking goes by. `each` prefers the widest scope, then `every`, then `all`. */
  readonly traits: readonly (
    "each" | "every" | "all" | "numeral" | "agent" | "negative polarity"
  )[];
}

/** How a node that bears scope is shown. */
export interface Phrase {
  readonly words: string;
  /** Where they stand in the sentence. */
  readonly span?: Span | undefined;
  /** A name or pronoun, the part of a longer name, or something with no words of its own. */
  readonly form?: "name" | "part of a name" | "silent" | undefined;
  /** Where several words of one node take scope, as two conjoined verbs do: that of each child. */
  readonly owners?: readonly (string | undefined)[] | undefined;
}

/** Where a quantifier's variable is used, and where its clause ends. All numbers are nodes. */
export interface Binding {
  /** The nodes outside its restriction that use it. */
  readonly uses: readonly number[];
  /** What it should stay below, such as the word that embeds its clause. */
  readonly ceilings: () => readonly number[];
  /** The operators and noun phrases that any of its uses lies within. */
  readonly around: () => readonly number[];
  /** Where to put it if it has no uses. */
  readonly anchor: () => number | undefined;
}

/** One account of the scope-bearing words of a sentence. */
export interface Account {
  bearer(node: number): Bearer;
  phrase(node: number): Phrase;
  /** `kindOf` may differ from `bearer`, for a user's own classes. */
  binding(node: number, kindOf: (node: number) => ScopeKind): Binding | undefined;
}
