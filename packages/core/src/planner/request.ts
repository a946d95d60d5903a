import type { Budget } from "../budget.js";
import type { TreeAutomaton } from "../chart/restriction.js";
import type { Fault } from "../errors.js";
import type { DominanceEdge, DominanceGraph, ReadingKind } from "../graph/graph.js";
import type { LikelyClasses } from "../meanings/placements.js";
import type { ScopeCost } from "../readings/cheapest.js";

/** An automaton that narrows down the readings. */
export interface Restriction {
  readonly automaton: TreeAutomaton;
  /**
   * Set if it judges a meaning by all its readings, and not by the one that stands for it: the most
   * fragments that one of its rules spans.
   */
  readonly span?: number | undefined;
}

/** How likely meanings are listed. */
export interface Ranking {
  readonly cost: ScopeCost;
  /** Whether the order of two roots is an ambiguity of its own, and no mere result of another. */
  isAmbiguity(one: number, other: number): boolean;
}

/** All that has been asked of a graph. It says which readings are meant, and not how to find them. */
export interface Request {
  readonly graph: DominanceGraph;
  readonly kind: ReadingKind;
  /** Edges between roots, each of which a reading must have its source above its target for. */
  readonly outscopes: readonly DominanceEdge[];
  /** Like `outscopes`, but from rules of thumb and not from the user. */
  readonly preferences: readonly DominanceEdge[];
  /** Set to list the cheapest readings first. */
  readonly ranking: Ranking | undefined;
  /** The roots to put on top first. */
  readonly order: readonly number[] | undefined;
  /** Set to ask for one reading of each meaning. */
  readonly classes: LikelyClasses | undefined;
  readonly restrictions: readonly Restriction[];
  readonly budget: Budget;
  readonly warnings: readonly Fault[];
}
