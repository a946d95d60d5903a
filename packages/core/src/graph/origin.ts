import type { Fault } from "../errors.js";
import type { Account } from "./bearer.js";
import type { Formula, Span } from "./formula.js";

export type { Span };

/** What a graph was translated from, as far as tools need it that know no formalism. */
export interface Origin {
  /** Such as `"mrs"`. */
  readonly formalism: string;
  readonly sentence?: string;
  /** Faults that the translation worked round. */
  readonly warnings?: readonly Fault[];
  /** The words that a node stands for, as offsets into `sentence` in UTF-16 code units. */
  spans?(node: number): readonly Span[];
  /** A few words for the fragment with that root, such as `every student` or `not`. */
  words?(root: number): string;
  /** Where the word that gives that fragment its scope starts, in any unit that keeps the order. */
  position?(root: number): number | undefined;
  /** The formula at a labelled node, given that at each of its children. See `formulaOf`. */
  formula?(node: number, at: (child: number) => Formula): Formula;
  /**
   * Its scope-bearing words, for Utool's own packages. It promises nothing.
   * @internal
   */
  readonly account?: Account;
  /**
   * What has no bearing on scope, but a grammar writer would want to hear of.
   * @internal
   */
  oddities?(): readonly Fault[];
  /** Why there is no reading. Only meaningful for a graph that has none. */
  explain?(): readonly Fault[];
}
