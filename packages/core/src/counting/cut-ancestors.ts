import { addInto, shuffleInto, tailSums, type Ancestors } from "./ancestors.js";

export type Term = readonly [CutAncestors, Ancestors];

/**
 * Ancestors of which some fragments must lie below a cut, where a certain fragment will be placed.
 *
 * Let fragments be placed in time, from the top down. A vector of ancestors is then the polynomial
 * Σ ways[j] · tʲ/j! in the time t of its vertex, a shuffle is a product, and a shift is the integral
 * from 0 to t. This is such a polynomial in t and the time s of the cut: row i goes with sⁱ/i!.
 */
export class CutAncestors {
  static readonly none = new CutAncestors([]);
  readonly #rows: readonly (readonly bigint[])[];

  constructor(rows: readonly (readonly bigint[])[]) {
    this.#rows = rows;
  }

  /** The number of coefficients. */
  get size(): number {
    return this.#rows.reduce((size, row) => size + row.length, 0);
  }

  /** Shuffles the two sides of each term, and adds up the results. */
  static combine(...terms: readonly Term[]): CutAncestors {
    const sums: bigint[][] = [];
    for (const [cut, { ways, isUnit }] of terms)
      cut.#rows.forEach((row, i) =>
        isUnit ? addInto((sums[i] ??= []), row) : shuffleInto((sums[i] ??= []), row, ways),
      );
    return new CutAncestors(sums);
  }

  tailSums(): CutAncestors {
    return new CutAncestors(this.#rows.map(tailSums));
  }

  /** With `belowCut`, the fragment that joins the ancestors is placed after the cut. */
  shifted(belowCut: boolean): CutAncestors {
    const rows = this.#rows.map((row) => [0n].concat(row));
    if (!belowCut) return new CutAncestors(rows);
    // The integral from s to t is that from 0 to t, less that from 0 to s.
    const beforeCut = new CutAncestors(rows).atCut();
    return new CutAncestors(beforeCut.map((ways, i) => (rows[i] ?? [0n]).with(0, -ways)));
  }

  /** The plain ancestors of a vertex that is placed at the cut. */
  atCut(): bigint[] {
    const sum: bigint[] = [];
    this.#rows.forEach((row, i) =>
      shuffleInto(sum, row, new Array<bigint>(i + 1).fill(0n).with(i, 1n)),
    );
    return sum;
  }
}
