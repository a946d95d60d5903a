import type { DominanceGraph } from "@utool/core";
import { portsAfter, staysPut, type Element, type Rewrite } from "./rewrite.js";

/** An element of a rule matched to a node, on the way down through one of the node's children. */
interface Binding {
  readonly element: Element;
  readonly node: number;
  readonly child: number;
  readonly above: Binding | undefined;
}

/** The rest of a match, which goes on in whatever is plugged into a hole. */
export interface Probe {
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
}

/** A match as far as one fragment goes. It leads to another reading if all its conditions hold. */
export interface Match {
  readonly exclusions: readonly Exclusion[];
  readonly probes: readonly Probe[];
}

/** An element that has been matched to a node, with the nodes that must not move along with it. */
interface Visit {
  readonly rewrite: Rewrite;
  readonly element: Element;
  readonly node: number;
  readonly above: Binding | undefined;
  readonly stranded: readonly number[];
}

const none: readonly never[] = [];
const unconditional: readonly Match[] = [{ exclusions: none, probes: none }];

/**
 * Matches rules against fragments. A rewritten tree is again a reading if it keeps all tree edges
 * and no dominance edge loses its target, which can be decided for each branch of the pattern alone.
 */
export class Matcher {
  readonly #graph: DominanceGraph;
  readonly #targets: number[][] = [];
  /** For each hole, the roots with a cross edge into it. */
  readonly #crossSources = new Map<number, number[]>();
  readonly #parts: number[] = [];
  readonly #keys: (string | undefined)[] = [];
  #probeCount = 0;

  constructor(graph: DominanceGraph) {
    this.#graph = graph;
    for (let node = 0; node < graph.size; node++) {
      this.#targets.push([]);
      this.#parts.push(-1);
      this.#keys.push(undefined);
    }
    for (const { holes } of graph.fragments)
      holes.forEach((hole, part) => (this.#parts[hole] = part));
    for (const { source, target } of graph.dominanceEdges) {
      if (graph.fragmentOf(source) === graph.fragmentOf(target)) continue;
      const isCross = graph.isRoot(source) && graph.isHole(target);
      if (isCross) this.#crossSources.set(target, [...this.crossSources(target), source]);
      this.#targets[source].push(isCross ? target : graph.fragments[graph.fragmentOf(target)].root);
    }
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

  /** How a probe goes on in the fragment with that root. */
  resume({ rewrite, element, binding }: Probe, root: number): readonly Match[] {
    return this.#node(rewrite, element, root, binding);
  }

  #node(
    rewrite: Rewrite,
    element: Element,
    node: number,
    above: Binding | undefined,
  ): readonly Match[] {
    const graph = this.#graph;
    const label = graph.label(node);
    const children = graph.children(node);
    const { labels, except, through } = element.test ?? {};
    if (label === undefined || labels?.has(label) === false || except?.has(label)) return none;
    if (through === undefined && children.length !== element.children.length) return none;
    if (rewrite.isOrdered && !element.after && !(above && this.#isSmaller(node, above)))
      return none;
    const stranded = this.#stranded(element, above);
    if (stranded.includes(node)) return none;

    const at = { rewrite, element, node, above, stranded };
    if (through !== "any")
      return through === undefined || through < children.length ? this.#below(at, through) : none;
    let matches: readonly Match[] = none;
    for (let chosen = 0; chosen < children.length; chosen++)
      matches = matches.concat(this.#below(at, chosen));
    return matches;
  }

  /** Matches the children of a node; if the pattern names just one, that is the `chosen` one. */
  #below(
    { rewrite, element, node, above, stranded }: Visit,
    chosen: number | undefined,
  ): readonly Match[] {
    const children = this.#graph.children(node);
    let matches = unconditional;
    for (let i = 0; i < children.length && matches.length > 0; i++) {
      const child = children[i];
      const index = chosen === undefined ? i : i === chosen ? 0 : -1;
      if (stranded.includes(child) && !this.#plugsInto(element, index, child, above)) return none;
      const more =
        index < 0
          ? this.#subtree(child, stranded)
          : this.#child(rewrite, element.children[index], { element, node, child, above });
      matches = joinAll(matches, more);
    }
    return matches;
  }

  #child(rewrite: Rewrite, element: Element, binding: Binding): readonly Match[] {
    const { child } = binding;
    const isHole = this.#graph.isHole(child);
    if (!isHole && !staysPut(element)) return none;
    if (!element.test) return this.#subtree(child, this.#stranded(element, binding));
    if (!isHole) return this.#node(rewrite, element, child, binding);
    const probe = { id: this.#probeCount++, part: this.#parts[child], rewrite, element, binding };
    return [{ exclusions: none, probes: [probe] }];
  }

  /** A subtree moves as a whole, so it must hold none of the stranded nodes. */
  #subtree(top: number, stranded: readonly number[]): readonly Match[] {
    if (stranded.length === 0) return unconditional;
    const exclusions: Exclusion[] = [];
    const nodes = [top];
    for (const inner of nodes) {
      if (inner !== top && stranded.includes(inner)) return none;
      for (const child of this.#graph.children(inner)) nodes.push(child);
      if (this.#parts[inner] < 0) continue;
      const own = this.#graph.fragmentOf(inner);
      for (const node of stranded) {
        if (this.#graph.fragmentOf(node) !== own)
          exclusions.push({ part: this.#parts[inner], node });
      }
    }
    return [{ exclusions, probes: none }];
  }

  /** The nodes that an edge would no longer be satisfied for if they moved with this element. */
  #stranded(element: Element, binding: Binding | undefined): readonly number[] {
    let stranded: readonly number[] = none;
    for (let above = binding, i = 0; above; above = above.above, i++) {
      const leaves = element.leaves[i];
      if (leaves === "node") stranded = join(stranded, this.#targets[above.node]);
      if (leaves !== "nothing" && this.#parts[above.child] >= 0)
        stranded = join(stranded, this.#targets[above.child]);
    }
    // A root that a cross edge plugs into a hole may only leave it for a place above the hole.
    if (binding && this.#crossSources.has(binding.child) && !staysPut(element)) {
      const rises = portsAfter(binding.element).some(({ parent }) => parent === element);
      if (!rises) stranded = join(stranded, this.crossSources(binding.child));
    }
    return stranded;
  }

  /** Whether the one root that would lose its cross edge into a hole is moved into that hole. */
  #plugsInto(parent: Element, index: number, hole: number, binding: Binding | undefined): boolean {
    const kept = portsAfter(parent);
    for (let above = binding; above; above = above.above) {
      const { element, node } = above;
      if (!this.crossSources(hole).includes(node) || kept.some((port) => port.parent === element))
        continue;
      if (element.after?.parent !== parent || element.after.index !== index) return false;
    }
    return true;
  }

  #isSmaller(node: number, binding: Binding): boolean {
    while (binding.above) binding = binding.above;
    return this.#key(node) < this.#key(binding.node);
  }

  #key(node: number): string {
    return (this.#keys[node] ??= `${this.#graph.label(node)}_${this.#graph.name(node)}`);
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
        probes: join(one.probes, other.probes),
      });
    }
  }
  return joined;
}
