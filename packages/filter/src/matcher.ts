import { isCrossEdge, type DominanceEdge, type DominanceGraph, type Qeq } from "@utool/core";
import { addTo, emptyLists, filled, rootOf } from "@utool/core/internal";
import type { Labels } from "./labels.js";
import { QeqGuard, type Binding } from "./qeq.js";
import { slotsAfter, staysPut, type Element, type Rewrite } from "./rewrite.js";

/** The rest of a match, which goes on in whatever is plugged into a hole. */
export interface Rest {
  readonly id: number;
  /** The hole's place among the holes of its fragment. */
  readonly part: number;
  readonly rewrite: Rewrite;
  readonly element: Element;
  readonly binding: Binding;
}

/** A node that must not lie below a hole, since the rule would move it from under an edge. */
export interface Exclusion {
  readonly part: number;
  readonly node: number;
  /** For the target of a `qeq`, its source: where both lie below the hole, they move together. */
  readonly unless?: number;
}

/** A match as far as one fragment goes. It leads to another reading if all its conditions hold. */
export interface Match {
  readonly exclusions: readonly Exclusion[];
  readonly rests: readonly Rest[];
}

/** An element that has been matched to a node, with the nodes that must not move along with it. */
interface Visit {
  readonly rewrite: Rewrite;
  readonly element: Element;
  readonly node: number;
  readonly above: Binding | undefined;
  readonly mustStay: readonly number[];
  /** The `qeq` constraints that could no longer come down into it. */
  readonly blocked: readonly DominanceEdge[];
}

const none: readonly never[] = [];
const unconditional: readonly Match[] = [{ exclusions: none, rests: none }];

/**
 * Matches rules against fragments. A rewritten tree is again a reading if it keeps all tree edges
 * and no dominance edge loses its target, which can be decided for each branch of the pattern alone.
 */
export class Matcher {
  readonly #graph: DominanceGraph;
  readonly #targets: number[][];
  /** For each hole, the roots with a cross edge into it. */
  readonly #crossSources = new Map<number, number[]>();
  /** For each hole its place among those of its fragment, and -1 for other nodes. */
  readonly #parts: number[];
  readonly #labels: Labels;
  readonly #qeq: QeqGuard | undefined;
  /** Roots that no rule may move. */
  readonly #pinned: readonly number[];
  #restCount = 0;

  constructor(
    graph: DominanceGraph,
    labels: Labels,
    qeq: Qeq | undefined,
    pinned: readonly number[],
  ) {
    this.#pinned = pinned;
    this.#labels = labels;
    this.#qeq = qeq && new QeqGuard(graph, labels, qeq);
    this.#graph = graph;
    this.#targets = emptyLists(graph.size);
    this.#parts = filled(graph.size, -1);
    for (const { holes } of graph.fragments)
      holes.forEach((hole, part) => (this.#parts[hole] = part));
    for (const { source, target } of graph.dominanceEdges) {
      if (graph.fragmentOf(source) === graph.fragmentOf(target)) continue;
      const isCross = isCrossEdge(graph, source, target);
      if (isCross) addTo(this.#crossSources, target, source);
      this.#targets[source].push(isCross ? target : rootOf(graph, target));
    }
  }

  /** The forms in which some rules must be tried on this graph. */
  variants(rewrites: readonly Rewrite[]): readonly Rewrite[] {
    const qeq = this.#qeq;
    return qeq ? rewrites.flatMap((each) => qeq.withGuessedBodies(each)) : rewrites;
  }

  crossSources(hole: number): readonly number[] {
    return this.#crossSources.get(hole) ?? none;
  }

  /** The matches of a rule whose top is that node. Only a root can make way for another top. */
  start(rewrite: Rewrite, node: number): readonly Match[] {
    const [top] = rewrite.elements;
    return this.#graph.isRoot(node) || staysPut(top)
      ? this.#node(rewrite, top, node, undefined)
      : none;
  }

  /** How a rest goes on in the fragment with that root. */
  resume({ rewrite, element, binding }: Rest, root: number): readonly Match[] {
    return this.#node(rewrite, element, root, binding);
  }

  #node(
    rewrite: Rewrite,
    element: Element,
    node: number,
    above: Binding | undefined,
  ): readonly Match[] {
    const graph = this.#graph;
    const label = this.#labels.of(node, rewrite.matching);
    const children = graph.children(node);
    const { labels, except, through } = element.test ?? {};
    if (label === undefined || labels?.has(label) === false || except?.has(label)) return none;
    if (this.#pinned.includes(node) && !staysPut(element)) return none;
    if (through === undefined && children.length !== element.children.length) return none;
    if (rewrite.isOrdered && !element.after && !(above && this.#isSmaller(rewrite, node, above)))
      return none;
    const mustStay = this.#mustStay(element, above);
    if (mustStay.includes(node)) return none;
    const blocked = this.#qeq?.blocked(rewrite, element, above) ?? none;
    if (blocked.some(({ target }) => target === node)) return none;

    const at = { rewrite, element, node, above, mustStay, blocked };
    if (through !== "any")
      return through === undefined || through < children.length ? this.#below(at, through) : none;
    let matches: readonly Match[] = none;
    for (let chosen = 0; chosen < children.length; chosen++)
      matches = matches.concat(this.#below(at, chosen));
    return matches;
  }

  /** Matches the children of a node; if the pattern names just one, that is the `chosen` one. */
  #below(visit: Visit, chosen: number | undefined): readonly Match[] {
    const { rewrite, element, node, above, mustStay } = visit;
    const children = this.#graph.children(node);
    let matches = unconditional;
    for (let i = 0; i < children.length && matches.length > 0; i++) {
      const child = children[i];
      const index = chosen === undefined ? i : i === chosen ? 0 : -1;
      if (mustStay.includes(child) && !this.#plugsInto(element, index, child, above)) return none;
      const isGuessedBody = rewrite.bodies?.some(
        (slot) => slot.parent === element && slot.index === index,
      );
      if (isGuessedBody && !this.#qeq?.isBody(child)) return none;
      const more =
        index < 0
          ? this.#subtree(child, mustStay, this.#blockedBeside(visit, child))
          : this.#child(rewrite, element.children[index], { element, node, child, above });
      matches = joinAll(matches, more);
    }
    return matches;
  }

  #child(rewrite: Rewrite, element: Element, binding: Binding): readonly Match[] {
    const { child } = binding;
    const isHole = this.#graph.isHole(child);
    if (!isHole && !staysPut(element)) return none;
    if (!element.test) {
      const blocked = this.#qeq?.blocked(rewrite, element, binding) ?? none;
      return this.#subtree(child, this.#mustStay(element, binding), blocked);
    }
    if (!isHole) return this.#node(rewrite, element, child, binding);
    const rest = { id: this.#restCount++, part: this.#parts[child], rewrite, element, binding };
    return [{ exclusions: none, rests: [rest] }];
  }

  /** A subtree moves as a whole, so it must hold no node that must stay, and no blocked target. */
  #subtree(
    top: number,
    mustStay: readonly number[],
    blocked: readonly DominanceEdge[],
  ): readonly Match[] {
    if (mustStay.length === 0 && blocked.length === 0) return unconditional;
    const nodes = [top];
    for (const inner of nodes) {
      if (inner !== top && mustStay.includes(inner)) return none;
      for (const child of this.#graph.children(inner)) nodes.push(child);
    }
    const exclusions: Exclusion[] = [];
    const own = this.#graph.fragmentOf(top);
    const movesAlong = (node: number): boolean =>
      nodes.includes(node) && (node !== top || !this.#graph.isHole(top));
    for (const inner of nodes) {
      const part = this.#parts[inner];
      if (part < 0) continue;
      for (const node of mustStay)
        if (this.#graph.fragmentOf(node) !== own) exclusions.push({ part, node });
      for (const { source, target: node } of blocked)
        if (!movesAlong(source))
          exclusions.push({ part, node, unless: source < 0 ? undefined : source });
    }
    return [{ exclusions, rests: none }];
  }

  /** For a child that the pattern does not name, and that moves with its parent. */
  #blockedBeside({ node, blocked }: Visit, child: number): readonly DominanceEdge[] {
    if (!this.#qeq?.isBody(child)) return none;
    return blocked.filter(({ source }) => source !== node && source !== child);
  }

  /** The nodes that an edge would no longer be satisfied for if they moved with this element. */
  #mustStay(element: Element, binding: Binding | undefined): readonly number[] {
    let mustStay: readonly number[] = none;
    for (let above = binding, i = 0; above; above = above.above, i++) {
      const leaves = element.leaves[i];
      if (leaves === "node") mustStay = join(mustStay, this.#targets[above.node]);
      if (leaves !== "nothing" && this.#parts[above.child] >= 0)
        mustStay = join(mustStay, this.#targets[above.child]);
    }
    // A root that a cross edge plugs into a hole may only leave it for a place above the hole.
    if (binding && this.#crossSources.has(binding.child) && !staysPut(element)) {
      const rises = slotsAfter(binding.element).some(({ parent }) => parent === element);
      if (!rises) mustStay = join(mustStay, this.crossSources(binding.child));
    }
    return mustStay;
  }

  /** Whether the one root that would lose its cross edge into a hole is moved into that hole. */
  #plugsInto(parent: Element, index: number, hole: number, binding: Binding | undefined): boolean {
    const kept = slotsAfter(parent);
    for (let above = binding; above; above = above.above) {
      const { element, node } = above;
      if (!this.crossSources(hole).includes(node) || kept.some((slot) => slot.parent === element))
        continue;
      if (element.after?.parent !== parent || element.after.index !== index) return false;
    }
    return true;
  }

  #isSmaller({ matching }: Rewrite, node: number, binding: Binding): boolean {
    while (binding.above) binding = binding.above;
    const key = (each: number): string =>
      `${this.#labels.of(each, matching)}_${this.#graph.name(each)}`;
    return key(node) < key(binding.node);
  }
}

function join<Entry>(one: readonly Entry[], other: readonly Entry[]): readonly Entry[] {
  return other.length === 0 ? one : one.length === 0 ? other : one.concat(other);
}

/** Each of some matches together with each of some others. */
function joinAll(some: readonly Match[], others: readonly Match[]): readonly Match[] {
  if (others === unconditional) return some;
  if (some === unconditional) return others;
  const joined: Match[] = [];
  for (const one of some) {
    for (const other of others) {
      joined.push({
        exclusions: join(one.exclusions, other.exclusions),
        rests: join(one.rests, other.rests),
      });
    }
  }
  return joined;
}
