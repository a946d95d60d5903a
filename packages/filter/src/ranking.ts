import type { DominanceGraph } from "@utool/core";
import {
  opensBoxes,
  type Bearer,
  type Binding,
  type Ranking,
  type ScopeKind,
} from "@utool/core/internal";

const takesScope = (kind: ScopeKind | undefined): boolean =>
  kind === "indefinite" || opensBoxes(kind);

/** How the likely meanings of a graph are ranked. docs/meanings.md has the scores as a table. */
export function rankingOf(
  graph: DominanceGraph,
  kinds: ReadonlyMap<number, ScopeKind>,
  bindings: ReadonlyMap<number, Binding>,
  bearer: (node: number) => Bearer,
): Ranking {
  const has = (root: number, trait: Bearer["traits"][number]): boolean =>
    bearer(root).traits.includes(trait);
  const position = (root: number): number => graph.origin?.position?.(root) ?? root;
  /** As "every dog" is a part of "the owner of every dog". */
  const isPartOf = (inner: number, outer: number): boolean =>
    graph.dominanceEdges.some(
      ({ source, target }) =>
        source === graph.children(outer)[0] && (bindings.get(inner)?.uses ?? []).includes(target),
    );

  function score(upper: number, lower: number): number {
    const [above, below] = [kinds.get(upper), kinds.get(lower)];
    const isWeak = below === "indefinite" || below === "counted";
    if (below === "definite")
      return (has(upper, "each") || has(upper, "every")) && isPartOf(upper, lower) ? 2 : 0;
    if (!takesScope(above) || !takesScope(below)) return 0;
    if (isWeak && has(upper, "each")) return 4;
    if (
      isWeak &&
      !has(lower, "numeral") &&
      (has(upper, "every") || (has(upper, "all") && !has(lower, "agent")))
    )
      return 3;
    if (
      has(lower, "numeral") &&
      !has(lower, "agent") &&
      has(upper, "numeral") &&
      has(upper, "agent")
    )
      return 3;
    if (has(lower, "numeral") && above === "indefinite") return 2;
    return position(upper) < position(lower) ? 1 : 0;
  }

  return {
    // A meaning does not say whether a quantifier that opens no box is above an operator or beside
    // it. It only says whether it is below, so that is what carries the difference in score.
    cost(upper, lower) {
      if (!opensBoxes(kinds.get(upper))) return 0;
      return (opensBoxes(kinds.get(lower)) ? 0 : score(lower, upper)) - score(upper, lower);
    },
    isAmbiguity: (one, other) =>
      (takesScope(kinds.get(one)) && takesScope(kinds.get(other))) ||
      isPartOf(one, other) ||
      isPartOf(other, one),
  };
}
