import type { Readings } from "@utool/core";
import { bySentence, scopeWord, type ScopeWord } from "./words.js";

/** Two scope-bearing words whose order varies. Counts are decimal strings. */
export interface AmbiguousPair {
  /** The one that comes first in the sentence. */
  readonly first: ScopeWord;
  readonly second: ScopeWord;
  readonly firstAbove: string;
  readonly secondAbove: string;
  readonly neither: string;
}

/** What is ambiguous among some readings, in the order of the sentence. */
export function ambiguousPairs(readings: Readings): AmbiguousPair[] {
  const { graph } = readings;
  const compare = bySentence(graph);
  return readings
    .scopes()
    .map((pair) => {
      if (compare(pair.first, pair.second) < 0) return pair;
      const [first, firstAbove] = [pair.second, pair.secondAbove];
      const [second, secondAbove] = [pair.first, pair.firstAbove];
      return { ...pair, first, second, firstAbove, secondAbove };
    })
    .sort((a, b) => compare(a.first, b.first) || compare(a.second, b.second))
    .map(({ first, second, firstAbove, secondAbove, neither }) => ({
      first: scopeWord(graph, first),
      second: scopeWord(graph, second),
      firstAbove: String(firstAbove),
      secondAbove: String(secondAbove),
      neither: String(neither),
    }));
}
