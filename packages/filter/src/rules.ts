import { addTo, usageError } from "@utool/core/internal";
import { normaliseLabel, type Labels, type Matching } from "./labels.js";
import type { Rewrite } from "./rewrite.js";

/** How annotations pass down a reading. */
export interface Annotations {
  readonly start: string;
  readonly neutral: string;
  readonly matching: Matching;
  /** The annotations of a node's children, by `annotationKey`. */
  readonly children: ReadonlyMap<string, readonly string[]>;
}

export const annotationKey = (annotation: string, label: string, arity: number): string =>
  `${annotation} ${arity} ${label}`;

/** A parsed set of rules. It can be used for any number of graphs. */
export interface Rules {
  /** The number of rules. */
  readonly size: number;
}

/** The classes that a rule file defines, by their names with `@`. */
export interface Classes {
  readonly matching: Matching;
  readonly members: ReadonlyMap<string, ReadonlySet<string>>;
}

/** A rewrite with, for each node below its top, the labels of which a graph must have one. */
interface Candidate {
  readonly rewrite: Rewrite;
  readonly needs: readonly (readonly string[])[];
}

export class RuleSet implements Rules {
  readonly size: number;
  readonly rewrites: readonly Rewrite[];
  /** The most nodes that one rule matches. */
  span = 0;
  /** Undefined if no rule asks for an annotation. */
  readonly annotations: Annotations | undefined;
  readonly classes: Classes | undefined;
  readonly #matchings: ReadonlySet<Matching>;
  readonly #byTopLabel = new Map<string, Candidate[]>();
  readonly #withAnyTop: Candidate[] = [];

  constructor(rewrites: readonly Rewrite[], annotations?: Annotations, classes?: Classes) {
    this.classes = classes;
    this.size = new Set(rewrites.map(({ source }) => source)).size;
    this.rewrites = rewrites;
    this.#matchings = new Set(rewrites.map(({ matching }) => matching));
    this.annotations = rewrites.some(({ annotation }) => annotation !== undefined)
      ? annotations
      : undefined;
    for (const rewrite of rewrites) {
      const [top, ...below] = rewrite.elements.map(({ test }) => test?.labels);
      const needs = below.flatMap((labels) => (labels ? [[...labels]] : []));
      this.span = Math.max(this.span, rewrite.elements.filter(({ test }) => test).length);
      if (!top) this.#withAnyTop.push({ rewrite, needs });
      for (const label of top ?? []) addTo(this.#byTopLabel, label, { rewrite, needs });
    }
  }

  /** The rewrites that may start at a node, going by the labels in its graph. */
  startingAt(node: number, labels: Labels): Rewrite[] {
    const rewrites: Rewrite[] = [];
    for (const matching of this.#matchings) {
      const own = this.#byTopLabel.get(labels.of(node, matching) ?? "");
      if (!own && this.#withAnyTop.length === 0) continue;
      const present = labels.present(matching);
      const isMet = (wanted: readonly string[]): boolean =>
        wanted.some((label) => present.has(label));
      for (const { rewrite, needs } of own?.concat(this.#withAnyTop) ?? this.#withAnyTop)
        if (rewrite.matching === matching && needs.every(isMet)) rewrites.push(rewrite);
    }
    return rewrites;
  }

  /** Whether no rule finds its labels in a graph, though one would if they were normalised. */
  missesBySpelling(labels: Labels): boolean {
    const finds = (matching: Matching, spell: (label: string) => string): boolean =>
      this.rewrites.some(({ elements }) =>
        elements.every(
          ({ test }) =>
            !test?.labels ||
            [...test.labels].some((label) => labels.present(matching).has(spell(label))),
        ),
      );
    return (
      !this.#matchings.has("predicates") &&
      !finds("exact", String) &&
      finds("predicates", normaliseLabel)
    );
  }
}

/** Error 141 for anything but parsed rules, such as their text. */
export function asRuleSet(rules: Rules): RuleSet {
  if (Array.isArray((rules as Partial<RuleSet> | undefined)?.rewrites)) return rules as RuleSet;
  const found = typeof rules === "string" ? "their text" : typeof rules;
  const message = `expected rules from parseRules or parseEquivalences, not ${found}`;
  throw usageError(message);
}
