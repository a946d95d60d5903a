import type { DominanceEdge, DominanceGraph, Qeq } from "@utool/core";
import { limitError, rootOf } from "@utool/core/internal";
import type { Labels } from "./labels.js";
import { slotsAfter, type Element, type Rewrite, type Slot } from "./rewrite.js";

/** A rule is tried once for each set of these slots. */
const mostGuessedSlots = 6;

/** An element of a rule matched to a node, on the way down through one of the node's children. */
export interface Binding {
  readonly element: Element;
  readonly node: number;
  readonly child: number;
  readonly above: Binding | undefined;
}

/** Whether the way from the top of the left-hand side down to an element goes through a slot. */
function leadsTo(element: Element, { parent, index }: Slot): boolean {
  let slot = element.before;
  while (slot && slot.parent !== parent) slot = slot.parent.before;
  return slot?.index === index;
}

/** Tells which `qeq` constraints a rule would break by moving their targets. */
export class QeqGuard {
  readonly #graph: DominanceGraph;
  readonly #labels: Labels;
  readonly #bodies: ReadonlySet<number>;
  /** Between fragments, each to a root. The top is the source -1. */
  readonly #claims: readonly DominanceEdge[];

  constructor(graph: DominanceGraph, labels: Labels, { edges, top, bodies }: Qeq) {
    this.#graph = graph;
    this.#labels = labels;
    this.#bodies = new Set(bodies);
    this.#claims = edges
      .filter(({ source, target }) => graph.fragmentOf(source) !== graph.fragmentOf(target))
      .concat(top.map((target) => ({ source: -1, target })))
      .map(({ source, target }) => ({ source, target: rootOf(graph, target) }));
  }

  isBody(node: number): boolean {
    return this.#bodies.has(node);
  }

  /**
   * A rule moves elements below slots in other branches of its pattern, and branches are matched
   * apart. So it is tried with each guess as to which of those slots are bodies, where labels do not
   * tell. A guess that a slot is one is checked where its node is matched.
   */
  withGuessedBodies(rewrite: Rewrite): Rewrite[] {
    const slots = rewrite.elements.flatMap((element) =>
      slotsAfter(element).filter((slot) => !leadsTo(element, slot)),
    );
    let guesses: Slot[][] = [[]];
    for (const slot of new Set(slots)) {
      const outcomes = new Set(this.#childrenFor(rewrite, slot).map((child) => this.isBody(child)));
      guesses = guesses.flatMap((bodies) =>
        [...outcomes].map((isBody) => (isBody ? [...bodies, slot] : bodies)),
      );
      if (guesses.length <= 2 ** mostGuessedSlots) continue;
      const message = `the rule in line ${rewrite.source.line} moves nodes below more than the limit of ${mostGuessedSlots} that may or may not be quantifiers`;
      throw limitError(message);
    }
    return guesses.map((bodies) => ({ ...rewrite, bodies }));
  }

  /** The nodes that could stand in a slot, going by the labels of their parents. */
  #childrenFor({ matching }: Rewrite, { parent: { test }, index }: Slot): number[] {
    const graph = this.#graph;
    const { labels, through = index } = test ?? {};
    return Array.from({ length: graph.size }, (_, node) => node)
      .filter((node) => labels?.has(this.#labels.of(node, matching) ?? "") ?? true)
      .flatMap((node) => graph.children(node).filter((_, i) => through === "any" || i === through));
  }

  /** The constraints that could no longer come down from above into an element once it has moved. */
  blocked(
    rewrite: Rewrite,
    element: Element,
    binding: Binding | undefined,
  ): readonly DominanceEdge[] {
    const sourcesOnTheWay = new Set<number>();
    for (const slot of slotsAfter(element)) {
      let known = binding;
      while (known && known.element !== slot.parent) known = known.above;
      const child = leadsTo(element, slot) ? known?.child : undefined;
      if (child !== undefined) sourcesOnTheWay.add(child);
      if (child === undefined ? !rewrite.bodies?.includes(slot) : !this.isBody(child))
        return this.#claims.filter(({ source }) => !sourcesOnTheWay.has(source));
      if (known) sourcesOnTheWay.add(known.node);
    }
    return [];
  }
}
