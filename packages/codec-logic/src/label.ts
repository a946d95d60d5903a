import type { Formula, PredicationFormula } from "@utool/core";
import * as english from "./english.js";
import { and, not, or, preorder, type Logic, type Operator } from "./logic.js";
import { partsOf, variableAt } from "./vocabulary.js";

/** Some predications of one label that belong together, with their translation. */
export interface Clause {
  readonly parts: readonly Formula[];
  readonly logic: Logic;
}

/** What the translation of a label needs to know about the rest of the reading. */
export interface LabelContext {
  /** The normalised predicate of a part. Empty if it has none. */
  name(part: Formula): string;
  /** What a conjunction means. In "A, B or C", the first one has no word and takes the meaning of the second. */
  connective(part: Formula): english.Connective | undefined;
  /** The operator for a predication that takes these formulas in place of its events. */
  operator(
    part: PredicationFormula,
    events: readonly (string | undefined)[],
    operands: readonly Logic[],
  ): Operator;
}

/** The variables of a conjunction's two sides. Older grammars call them L-INDEX and R-INDEX. */
export const sidesOf = (part: Formula): (string | undefined)[] => [
  variableAt(part, "ARG1") ?? variableAt(part, "L-INDEX"),
  variableAt(part, "ARG2") ?? variableAt(part, "R-INDEX"),
];

const isEvent = (variable: string | undefined): variable is string =>
  variable?.startsWith("e") === true;

const introduced = ({ parts }: Clause): string[] =>
  parts
    .flatMap((part) => preorder(part, partsOf))
    .map((part) => variableAt(part, "ARG0"))
    .filter(isEvent);

const mentions = ({ parts }: Clause, events: ReadonlySet<string>): boolean =>
  parts.some(
    (part) =>
      part.kind === "predication" &&
      part.arguments.some((each) => "variable" in each && events.has(each.variable)),
  );

export function connect(
  meaning: Exclude<english.Connective, "unknown">,
  [left, right]: readonly Logic[],
): Logic {
  if (meaning === "or") return or(left, right);
  return and([meaning === "left" ? left : not(left), meaning === "right" ? right : not(right)]);
}

/** The predications under one label. Most are conjuncts, but "or" and "almost" take others as their arguments. */
export class Label {
  #clauses: Clause[];
  readonly #waiting: Set<Clause>;
  readonly #around: LabelContext;

  constructor(clauses: readonly Clause[], around: LabelContext) {
    this.#clauses = [...clauses];
    this.#around = around;
    this.#waiting = new Set(clauses.filter((clause) => this.#targets(clause).length > 0));
  }

  translate(): Logic {
    while (this.#waiting.size > 0) {
      const waiting = [...this.#waiting].sort(
        (a, b) => this.#targets(a).length - this.#targets(b).length,
      );
      const isReady = (clause: Clause): boolean =>
        waiting.every(
          (other) =>
            other === clause || !this.#targets(clause).includes(variableAt(other.parts[0], "ARG0")),
        );
      this.#apply(waiting.find(isReady) ?? waiting[0]);
    }
    return and(this.#clauses.map(({ logic }) => logic));
  }

  /** The variables of what a predication takes as its arguments. None for a mere conjunct. */
  #targets({ parts: [part], logic }: Clause): (string | undefined)[] {
    if (logic.kind !== "atom") return [];
    const [target, other] = sidesOf(part);
    if (this.#around.connective(part))
      return isEvent(target) || isEvent(other) ? [target, other] : [];
    if (isEvent(target)) return english.modifiers.has(this.#around.name(part)) ? [target] : [];
    const lemma = /^_([^_/]+)(?:_a_|_a$|\/jj)/.exec(this.#around.name(part))?.[1];
    return target !== undefined && english.adjectives.has(lemma ?? "") ? [target] : [];
  }

  /** Takes out the clause of an event with all that modifies it, or a noun with the words between it and `head`. */
  #take(variable: string | undefined, head: Formula): Clause[] {
    const free = this.#clauses.filter(
      (clause) => !this.#waiting.has(clause) && clause.parts[0] !== head,
    );
    const owns = (clause: Clause): boolean =>
      isEvent(variable)
        ? introduced(clause).includes(variable)
        : clause.parts.some((part) => variableAt(part, "ARG0") === variable);
    const taken = new Set(variable === undefined ? [] : free.filter(owns));
    const end = [...taken].at(0)?.parts[0].span?.to ?? -1;
    const isBetween = ({ parts: [part] }: Clause): boolean =>
      variableAt(part, "ARG1") === variable &&
      !!part.span &&
      part.span.to > (head.span?.to ?? end) &&
      part.span.to <= end;
    if (!isEvent(variable)) for (const clause of free.filter(isBetween)) taken.add(clause);
    const joins = ({ parts }: Clause): boolean =>
      /_c(_|$)|_conj$/.test(this.#around.name(parts[0]));
    for (const clause of taken) {
      const events = new Set(introduced(clause));
      // "And" has the event of a conjunct as its argument, but is not a part of that conjunct.
      const modifies = (other: Clause): boolean => mentions(other, events) && !joins(other);
      const isConjunct = (other: Clause): boolean =>
        joins(clause) &&
        sidesOf(clause.parts[0]).some((side) => introduced(other).includes(side ?? ""));
      for (const other of free) if (modifies(other) || isConjunct(other)) taken.add(other);
    }
    this.#clauses = this.#clauses.filter((clause) => !taken.has(clause));
    return free.filter((clause) => taken.has(clause));
  }

  #apply(clause: Clause): void {
    const head = clause.parts[0] as PredicationFormula;
    const targets = this.#targets(clause);
    this.#waiting.delete(clause);
    const groups = targets.map((target) => this.#take(target, head));
    if (groups.every(({ length }) => length === 0) && targets.length === 1 && !isEvent(targets[0]))
      return;

    const operands = groups.map((group) => and(group.map(({ logic }) => logic)));
    const connective = this.#around.connective(head);
    const modifier = english.modifiers.get(this.#around.name(head));
    // "Not" alone may come as a conjunction without a left side.
    const isWhole = groups.every(
      ({ length }, at) => length > 0 || (connective === "left" && at === 0),
    );
    const entails = isWhole && modifier === "denies" ? false : undefined;
    let logic: Logic;
    if (isWhole && connective && connective !== "unknown") logic = connect(connective, operands);
    else if (isWhole && modifier === "not") logic = not(operands[0]);
    else logic = { ...this.#around.operator(head, targets, operands), entails };
    const parts = [head, ...groups.flat().flatMap((each) => each.parts)];
    this.#clauses[this.#clauses.indexOf(clause)] = { parts, logic };
  }
}
