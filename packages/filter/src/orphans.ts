import { sidesOf, type DominanceGraph, type SplitView } from "@utool/core";
import type { RecordView } from "@utool/core/internal";
import type { Match, Matcher } from "./matcher.js";
import { dominatorsIn } from "./preferences.js";

/** A fragment that some others can never be the parent of, with the roots of those that can. */
interface Child {
  readonly root: number;
  readonly parents: readonly number[];
}

/** Past this size, looking at all pairs of fragments would take too long. */
const mostFragments = 400;
const [none, several] = [-1, -2];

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
  /** What `parentlessIn` gives for each set of the chart in view. A set is a part of many splits. */
  #parentless: (number | undefined)[] = [];
  #view: SplitView | undefined;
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
    if (split !== this.#view) [this.#view, this.#parentless] = [split, []];
    const [children, known] = [this.#children, this.#parentless];
    for (let part = 0; part < split.partCount; part++) {
      tops[part] = -1;
      if (children.length === 0) continue;
      const set = (split as RecordView).state(part);
      while (known.length <= set) known.push(undefined);
      const child = (known[set] ??= parentlessIn(split, part, children));
      if (child === none) continue;
      if (child === several || !children[child].parents.includes(split.root)) return false;
      tops[part] = children[child].root;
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
    const dominators = dominatorsIn(this.#graph, this.#graph.dominanceEdges);
    return inner.flatMap((child) => {
      const { root, holes } = fragments[child];
      const isComplete = (match: Match): boolean =>
        match.rests.length === 0 && this.isSure(match, holes);
      let isEverMoved = false;
      const parents = inner.filter((parent, i) => {
        const part = fragments[parent].holes.findIndex((hole) => this.#isOnSide?.(hole, root));
        if (part < 0 || parent === child || dominators(parent).has(child)) return false;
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

/** The index of the one child in a part that has no parent there, or else `none` or `several`. */
function parentlessIn(split: SplitView, part: number, children: readonly Child[]): number {
  const has = (root: number): boolean => split.contains(part, root);
  const isParentless = ({ root, parents }: Child): boolean => has(root) && !parents.some(has);
  const first = children.findIndex(isParentless);
  return first === none || first === children.findLastIndex(isParentless) ? first : several;
}
