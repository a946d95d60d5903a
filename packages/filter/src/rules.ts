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

/** A rewrite with, for each node below its top, the labels of which a graph must have one. */
interface Candidate {
  readonly rewrite: Rewrite;
  readonly needs: readonly (readonly string[])[];
}

export class RuleSet implements Rules {
  readonly size: number;
  readonly rewrites: readonly Rewrite[];
  /** Undefined if no rule asks for an annotation. */
  readonly annotations: Annotations | undefined;
  readonly #byTopLabel = new Map<string, Candidate[]>();
  readonly #withAnyTop: Candidate[] = [];

  constructor(rewrites: readonly Rewrite[], annotations?: Annotations) {
    this.size = new Set(rewrites.map(({ source }) => source)).size;
    this.rewrites = rewrites;
    this.annotations = rewrites.some(({ annotation }) => annotation !== undefined)
      ? annotations
      : undefined;
    for (const rewrite of rewrites) {
      const [top, ...below] = rewrite.elements.map(({ test }) => test?.labels);
      const candidate = {
        rewrite,
        needs: below.flatMap((labels) => (labels ? [[...labels]] : [])),
      };
      if (!top) this.#withAnyTop.push(candidate);
      for (const label of top ?? []) {
        if (this.#byTopLabel.get(label)?.push(candidate) === undefined)
          this.#byTopLabel.set(label, [candidate]);
      }
    }
  }

  /** The rewrites that may start at a node with that label, in a graph with those labels. */
  startingAt(label: string, present: ReadonlySet<string | undefined>): Rewrite[] {
    const isPresent = (wanted: string): boolean => present.has(wanted);
    const isMet = (labels: readonly string[]): boolean => labels.some(isPresent);
    const rewrites: Rewrite[] = [];
    for (const candidates of [this.#byTopLabel.get(label) ?? [], this.#withAnyTop]) {
      for (const { rewrite, needs } of candidates) if (needs.every(isMet)) rewrites.push(rewrite);
    }
    return rewrites;
  }
}
