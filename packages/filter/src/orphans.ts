import { sidesOf, type DominanceGraph, type SplitView } from "@utool/core";
import type { Match, Matcher } from "./matcher.js";

/** A fragment that some others can never be the parent of, with the roots of those that can. */
interface Child {
  readonly root: number;
  readonly parents: number[];
}

/** Past this size, looking at all pairs of fragments would take too long. */
const mostFragments = 400;

/**
 * A look-ahead for nets. Where rules order quantifiers, most choices of a top leave some fragment
 * with no parent under which a rule would not move it: an orphan. Without the look-ahead, that shows
 * only after all ways to go on have been tried.
 */
export class Orphans {
  readonly #graph: DominanceGraph;
  readonly #matcher: Matcher;
  readonly #matchesFrom: (fragment: number) => readonly Match[];
  readonly #isOnSide: ReturnType<typeof sidesOf>;
  #children: readonly Child[] = [];
  /** The look-ahead starts once the filter has done about as much work as it takes to prepare. */
  #splitsToWait: number;

  /** `matchesFrom` gives the matches that start in a fragment under any annotation, for a look-ahead. */
  constructor(
    graph: DominanceGraph,
    matcher: Matcher,
    matchesFrom: ((fragment: number) => readonly Match[]) | undefined,
  ) {
    const { length } = graph.fragments;
    this.#graph = graph;
    this.#matcher = matcher;
    this.#matchesFrom = matchesFrom ?? (() => []);
    this.#isOnSide = sidesOf(graph);
    this.#splitsToWait =
      matchesFrom && this.#isOnSide && length <= mostFragments ? (length ** 2) >> 1 : Infinity;
  }

  /** Whether a match that starts or ends in a fragment with these holes holds in any split. */
  isSure({ exclusions }: Match, holes: readonly number[]): boolean {
    const isOnSide = this.#isOnSide;
    return (
      isOnSide !== undefined && exclusions.every(({ part, node }) => !isOnSide(holes[part], node))
    );
  }

  /**
   * Sets for each part of a split the root that must be its top, as it has no other parent left, or
   * else -1. False if there is an orphan.
   */
  findTops(split: SplitView, tops: number[]): boolean {
    if (this.#splitsToWait-- === 0) this.#children = this.#findChildren();
    for (let part = 0; part < split.partCount; part++) tops[part] = -1;
    for (const { root, parents } of this.#children) {
      let part = split.partCount - 1;
      while (part >= 0 && !split.contains(part, root)) part--;
      if (part < 0 || hasParentIn(split, part, parents)) continue;
      if (tops[part] >= 0 || !parents.includes(split.root)) return false;
      tops[part] = root;
    }
    return true;
  }

  #findChildren(): Child[] {
    const { fragments } = this.#graph;
    const inner = [...fragments.keys()].filter((fragment) => fragments[fragment].holes.length > 0);
    const continuations = inner.map((fragment) =>
      this.#matchesFrom(fragment)
        .filter(
          (match) => match.rests.length === 1 && this.isSure(match, fragments[fragment].holes),
        )
        .map(({ rests }) => rests[0]),
    );
    return inner.flatMap((child) => {
      const { root, holes } = fragments[child];
      const below = fragmentsBelow(this.#graph, child);
      const isComplete = (match: Match): boolean =>
        match.rests.length === 0 && this.isSure(match, holes);
      let isEverMoved = false;
      const parents = inner.filter((parent, i) => {
        const part = fragments[parent].holes.findIndex((hole) => this.#isOnSide?.(hole, root));
        if (part < 0 || below.has(parent)) return false;
        const isMoved = continuations[i].some(
          (rest) => rest.part === part && this.#matcher.resume(rest, root).some(isComplete),
        );
        isEverMoved ||= isMoved;
        return !isMoved;
      });
      return isEverMoved ? [{ root, parents: parents.map((each) => fragments[each].root) }] : [];
    });
  }
}

/** Moves the parent that it finds to the front, since the next split most likely has it too. */
function hasParentIn(split: SplitView, part: number, parents: number[]): boolean {
  for (let i = 0; i < parents.length; i++) {
    const parent = parents[i];
    if (!split.contains(part, parent)) continue;
    parents[i] = parents[0];
    parents[0] = parent;
    return true;
  }
  return false;
}

function fragmentsBelow(graph: DominanceGraph, top: number): Set<number> {
  const below = new Set([top]);
  for (let size = 0; size < below.size;) {
    size = below.size;
    for (const { source, target } of graph.dominanceEdges)
      if (below.has(graph.fragmentOf(source))) below.add(graph.fragmentOf(target));
  }
  return below;
}
