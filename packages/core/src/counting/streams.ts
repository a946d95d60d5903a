/** Longer vectors rarely recur, and keeping all those of a long chain would fill the memory. */
const longestKept = 64;

/**
 * For each length, the number of ways to have a stream of that length: a sequence of fragments
 * that lie on the path above some vertex and can be interleaved with whatever else lies there.
 * Results are remembered, since the sets that one graph meets share most of their subtrees.
 */
export class Streams {
  readonly ways: readonly bigint[];
  #tailSums: Streams | undefined;
  #shifted: Streams | undefined;
  #shuffles: Map<Streams, Streams> | undefined;

  /** By default there is just the empty stream. */
  constructor(ways: readonly bigint[] = [1n]) {
    this.ways = ways;
  }

  get total(): bigint {
    let total = 0n;
    for (const ways of this.ways) total += ways;
    return total;
  }

  /** Any top part of each stream. */
  tailSums(): Streams {
    if (this.ways.length === 1) return this;
    if (this.#tailSums) return this.#tailSums;
    const sums = this.ways.slice();
    for (let length = sums.length - 2; length >= 0; length--) sums[length] += sums[length + 1];
    const result = new Streams(sums);
    if (sums.length <= longestKept) this.#tailSums = result;
    return result;
  }

  /** Each stream with one more fragment at its lower end. */
  shifted(): Streams {
    const result = this.#shifted ?? new Streams([0n].concat(this.ways));
    if (this.ways.length <= longestKept) this.#shifted = result;
    return result;
  }

  /** All interleavings of a stream of this and one of the other. */
  shuffle(other: Streams): Streams {
    if (this.#isUnit()) return other;
    if (other.#isUnit()) return this;
    let result = this.#shuffles?.get(other);
    if (result) return result;
    result = new Streams(shuffle(this.ways, other.ways));
    if (result.ways.length <= longestKept) (this.#shuffles ??= new Map()).set(other, result);
    return result;
  }

  #isUnit(): boolean {
    return this.ways.length === 1 && this.ways[0] === 1n;
  }
}

function shuffle(a: readonly bigint[], b: readonly bigint[]): bigint[] {
  const result = new Array<bigint>(a.length + b.length - 1).fill(0n);
  // In round i, binomials[j] is (i + j) choose i.
  const binomials = b.map(() => 1n);
  for (let i = 0; i < a.length; i++) {
    if (i > 0) for (let j = 1; j < b.length; j++) binomials[j] += binomials[j - 1];
    if (a[i] === 0n) continue;
    for (let j = 0; j < b.length; j++) if (b[j] !== 0n) result[i + j] += binomials[j] * a[i] * b[j];
  }
  return result;
}
