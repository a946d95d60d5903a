/** Longer vectors rarely recur, and keeping all those of a long chain would fill the memory. */
const longestKept = 64;

/**
 * The ancestors that a subgraph gives some vertex in a reading: a sequence of its fragments, which
 * can be interleaved with whatever else lies above the vertex. For each length, it holds the number of ways.
 * Results are remembered, since the sets that one graph meets share most of their subtrees.
 */
export class Ancestors {
  readonly ways: readonly bigint[];
  #tailSums: Ancestors | undefined;
  #shifted: Ancestors | undefined;
  #shuffles: Map<Ancestors, Ancestors> | undefined;

  /** By default there is one way, with no ancestors. */
  constructor(ways: readonly bigint[] = [1n]) {
    this.ways = ways;
  }

  get total(): bigint {
    return this.ways.reduce((total, ways) => total + ways, 0n);
  }

  /** For the source of an edge into the vertex: any upper part of the sequence lies above it too. */
  tailSums(): Ancestors {
    if (this.ways.length === 1) return this;
    const result = this.#tailSums ?? new Ancestors(tailSums(this.ways));
    if (this.ways.length <= longestKept) this.#tailSums = result;
    return result;
  }

  /** For the target of an edge out of the vertex: the whole sequence and the vertex lie above it. */
  shifted(): Ancestors {
    const result = this.#shifted ?? new Ancestors([0n].concat(this.ways));
    if (this.ways.length <= longestKept) this.#shifted = result;
    return result;
  }

  /** All interleavings of a sequence of this and one of the other. */
  shuffle(other: Ancestors): Ancestors {
    if (this.isUnit) return other;
    if (other.isUnit) return this;
    let result = this.#shuffles?.get(other);
    if (result) return result;
    result = new Ancestors(shuffleInto([], this.ways, other.ways));
    if (result.ways.length <= longestKept) (this.#shuffles ??= new Map()).set(other, result);
    return result;
  }

  get isUnit(): boolean {
    return this.ways.length === 1 && this.ways[0] === 1n;
  }
}

/** For each place in a vector, the sum from there to the end. */
export function tailSums(ways: readonly bigint[]): bigint[] {
  const sums = ways.slice();
  for (let i = sums.length - 2; i >= 0; i--) sums[i] += sums[i + 1];
  return sums;
}

/** Adds one vector to another, which grows as needed. */
export function addInto(sum: bigint[], ways: readonly bigint[]): void {
  for (let i = 0; i < ways.length; i++) sum[i] = i < sum.length ? sum[i] + ways[i] : ways[i];
}

/** Pascal's triangle for short vectors: row i holds (i + j) choose i at j. */
const binomialRows: bigint[][] = [];

function binomialRow(i: number): readonly bigint[] {
  while (binomialRows.length <= i) {
    const row = binomialRows.at(-1)?.slice() ?? new Array<bigint>(longestKept).fill(1n);
    if (binomialRows.length > 0) for (let j = 1; j < longestKept; j++) row[j] += row[j - 1];
    binomialRows.push(row);
  }
  return binomialRows[i];
}

/** Adds the interleavings of two vectors to a sum, which grows as needed. */
export function shuffleInto(sum: bigint[], a: readonly bigint[], b: readonly bigint[]): bigint[] {
  if (a.length > b.length) return shuffleInto(sum, b, a);
  if (a.length === 0) return sum;
  while (sum.length < a.length + b.length - 1) sum.push(0n);
  const ownRow = b.length > longestKept ? b.map(() => 1n) : undefined;
  for (let i = 0; i < a.length; i++) {
    if (ownRow && i > 0) for (let j = 1; j < b.length; j++) ownRow[j] += ownRow[j - 1];
    if (a[i] === 0n) continue;
    const binomials = ownRow ?? binomialRow(i);
    const isOne = a[i] === 1n;
    for (let j = 0; j < b.length; j++)
      if (b[j] !== 0n) sum[i + j] += (isOne ? binomials[j] : binomials[j] * a[i]) * b[j];
  }
  return sum;
}
