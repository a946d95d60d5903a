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
  readonly rewrite: Rewrite;
  readonly exclusions: readonly Exclusion[];
  readonly probes: readonly Probe[];
}

const none: readonly never[] = [];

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
  #probeCount = 0;

  constructor(graph: DominanceGraph) {
    this.#graph = graph;
    for (let node = 0; node < graph.size; node++) {
      this.#targets.push([]);
      this.#parts.push(-1);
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

    const descend = (chosen: number | undefined): readonly Match[] => {
      let matches: readonly Match[] = [{ rewrite, exclusions: none, probes: none }];
      for (let i = 0; i < children.length && matches.length > 0; i++) {
        const child = children[i];
        const index = chosen === undefined ? i : i === chosen ? 0 : -1;
        if (stranded.includes(child) && !this.#plugsInto(element, index, child, above)) return none;
        const below =
          index < 0
            ? this.#subtree(rewrite, child, stranded)
            : this.#child(rewrite, element.children[index], { element, node, child, above });
        matches = matches.flatMap((match) => below.map((more) => join(match, more)));
      }
      return matches;
    };
    if (through === "any") return children.flatMap((_, chosen) => descend(chosen));
    return through === undefined || through < children.length ? descend(through) : none;
  }

  #child(rewrite: Rewrite, element: Element, binding: Binding): readonly Match[] {
    const { child } = binding;
    const isHole = this.#graph.isHole(child);
    if (!isHole && !staysPut(element)) return none;
    if (!element.test) return this.#subtree(rewrite, child, this.#stranded(element, binding));
    if (!isHole) return this.#node(rewrite, element, child, binding);
    const probe = { id: this.#probeCount++, part: this.#parts[child], rewrite, element, binding };
    return [{ rewrite, exclusions: none, probes: [probe] }];
  }

  /** A subtree moves as a whole, so it must hold none of the stranded nodes. */
  #subtree(rewrite: Rewrite, top: number, stranded: readonly number[]): readonly Match[] {
    const exclusions: Exclusion[] = [];
    const nodes = stranded.length > 0 ? [top] : [];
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
    return [{ rewrite, exclusions, probes: none }];
  }

  /** The nodes that an edge would no longer be satisfied for if they moved with this element. */
  #stranded(element: Element, binding: Binding | undefined): number[] {
    const stranded: number[] = [];
    const kept = portsAfter(element);
    let below = element;
    for (let above = binding; above; below = above.element, above = above.above) {
      const port = kept.find(({ parent }) => parent === above.element);
      if (!port) for (const target of this.#targets[above.node]) stranded.push(target);
      if (port?.index !== below.before?.index && this.#graph.isHole(above.child)) {
        for (const target of this.#targets[above.child]) stranded.push(target);
      }
    }
    // A root that a cross edge plugs into a hole may only leave it for a place above the hole.
    if (binding && this.#crossSources.has(binding.child) && !staysPut(element)) {
      const rises = portsAfter(binding.element).some(({ parent }) => parent === element);
      if (!rises) stranded.push(...this.crossSources(binding.child));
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
    const key = (of: number): string => `${this.#graph.label(of)}_${this.#graph.name(of)}`;
    return key(node) < key(binding.node);
  }
}

function join(one: Match, other: Match): Match {
  if (other.exclusions.length + other.probes.length === 0) return one;
  if (one.exclusions.length + one.probes.length === 0) return other;
  return {
    rewrite: one.rewrite,
    exclusions: one.exclusions.concat(other.exclusions),
    probes: one.probes.concat(other.probes),
  };
}
