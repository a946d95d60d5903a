import { ErrorCode, UtoolError } from "@utool/core";
import type { Matching } from "./labels.js";

/** Which nodes an element of a pattern matches. */
export interface NodeTest {
  /** Undefined for any label. */
  readonly labels?: ReadonlySet<string>;
  readonly except?: ReadonlySet<string>;
  /**
   * Set if the pattern names just one child of a node that may have more: that child's position,
   * or `"any"`.
   */
  readonly through?: number | "any";
}

/** One side of a rule. */
export interface Pattern {
  /** What identifies the element on both sides. */
  readonly key: string;
  /** Undefined for a variable. */
  readonly test: NodeTest | undefined;
  readonly children: readonly Pattern[];
}

/** The position of a child of an element in a pattern. */
export interface Slot {
  readonly parent: Element;
  readonly index: number;
}

/** A node or variable of a left-hand side, with the place that the rule moves it to. */
export interface Element {
  readonly test: NodeTest | undefined;
  readonly children: Element[];
  /** Undefined at the top. */
  readonly before: Slot | undefined;
  after: Slot | undefined;
  /** For each element above it, from the nearest up, what the move takes it out from under. */
  leaves: readonly Leaving[];
}

/** An element may stay below the same child of another, go below another child, or leave it. */
export type Leaving = "nothing" | "child" | "node";

/** Where a rule stands, for messages. */
export interface RuleSource {
  readonly line: number;
  readonly text: string;
}

/** One direction of a rule. */
export interface Rewrite {
  readonly source: RuleSource;
  /** In preorder. */
  readonly elements: readonly Element[];
  /** Undefined if it applies under any annotation. */
  readonly annotation?: string;
  /** Whether it applies only where it puts a smaller node on top. */
  readonly isOrdered: boolean;
  readonly matching: Matching;
  /** If set, it applies only where these slots are the bodies of quantifiers. */
  readonly bodies?: readonly Slot[];
}

/** Matching recurses over patterns, so their size is bounded. */
export const largestPattern = 200;

export const staysPut = ({ before, after }: Element): boolean =>
  before?.parent === after?.parent && before?.index === after?.index;

/** The slots above an element once the rule has moved it, from the nearest up. */
export function slotsAfter(element: Element): Slot[] {
  const slots: Slot[] = [];
  for (let slot = element.after; slot; slot = slot.parent.after) slots.push(slot);
  return slots;
}

export function refuse(problem: string): never {
  throw new UtoolError(ErrorCode.badRules, problem);
}

/** Pairs up the two sides. Error 170 unless both hold the same elements, once each. */
export function pairSides(left: Pattern, right: Pattern): Element[] {
  const elements = new Map<string, Element>();
  const twice = (key: string, side: string): never =>
    refuse(
      `${key} stands twice on the ${side}; each node and variable may stand once, and # tells nodes apart`,
    );

  const add = ({ key, test, children }: Pattern, before?: Slot): Element => {
    if (elements.has(key)) twice(key, "left");
    const element: Element = { test, children: [], before, after: undefined, leaves: [] };
    elements.set(key, element);
    children.forEach((child, index) =>
      element.children.push(add(child, { parent: element, index })),
    );
    return element;
  };
  add(left);

  const unmoved = new Set(elements.keys());
  const move = ({ key, children }: Pattern, after?: Slot): void => {
    const element = elements.get(key) ?? refuse(`${key} stands on the right but not on the left`);
    if (!unmoved.delete(key)) twice(key, "right");
    if (children.length !== element.children.length) {
      refuse(
        `${key} has ${element.children.length} children on the left but ${children.length} on the right`,
      );
    }
    element.after = after;
    children.forEach((child, index) => move(child, { parent: element, index }));
  };
  move(right);
  for (const key of unmoved) refuse(`${key} stands on the left but not on the right`);
  for (const element of elements.values()) element.leaves = leavings(element);
  return [...elements.values()];
}

function leavings(element: Element): Leaving[] {
  const kept = new Map(slotsAfter(element).map(({ parent, index }) => [parent, index]));
  const found: Leaving[] = [];
  for (let slot = element.before; slot; slot = slot.parent.before) {
    const index = kept.get(slot.parent);
    found.push(index === slot.index ? "nothing" : index === undefined ? "node" : "child");
  }
  return found;
}

/** The two directions of an equivalence. */
export function equivalence(
  left: Pattern,
  right: Pattern,
  source: RuleSource,
  matching: Matching = "exact",
): Rewrite[] {
  const directions = [pairSides(left, right), pairSides(right, left)];
  return directions.map((elements) => ({ source, elements, isOrdered: true, matching }));
}
