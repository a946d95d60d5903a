import type { Rewrite } from "./rewrite.js";

/** How annotations pass down a reading. */
export interface Annotations {
  readonly start: string;
  readonly neutral: string;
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

export class RuleSet implements Rules {
  readonly size: number;
  readonly rewrites: readonly Rewrite[];
  /** Undefined if no rule asks for an annotation. */
  readonly annotations: Annotations | undefined;
  readonly #byTopLabel = new Map<string, Rewrite[]>();
  readonly #withAnyTop: Rewrite[] = [];

  constructor(rewrites: readonly Rewrite[], annotations?: Annotations) {
    this.size = new Set(rewrites.map(({ source }) => source)).size;
    this.rewrites = rewrites;
    this.annotations = rewrites.some(({ annotation }) => annotation !== undefined)
      ? annotations
      : undefined;
    for (const rewrite of rewrites) {
      const labels = rewrite.elements[0].test?.labels;
      if (!labels) this.#withAnyTop.push(rewrite);
      for (const label of labels ?? []) {
        if (this.#byTopLabel.get(label)?.push(rewrite) === undefined)
          this.#byTopLabel.set(label, [rewrite]);
      }
    }
  }

  /** The rewrites that may start at a node with that label. */
  startingAt(label: string): readonly Rewrite[] {
    return this.#byTopLabel.get(label)?.concat(this.#withAnyTop) ?? this.#withAnyTop;
  }
}
