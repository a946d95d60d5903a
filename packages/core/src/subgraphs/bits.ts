/** A set of vertices, 32 to a word. */
export type Bits = Int32Array;

export const hasBit = (bits: Bits, vertex: number): boolean =>
  (bits[vertex >> 5] & (1 << vertex)) !== 0;

export function setBit(bits: Bits, vertex: number): void {
  bits[vertex >> 5] |= 1 << vertex;
}

export function clearBit(bits: Bits, vertex: number): void {
  bits[vertex >> 5] &= ~(1 << vertex);
}

export const lowestBit = (word: number): number => 31 - Math.clz32(word & -word);

export function countBits(word: number): number {
  word -= (word >>> 1) & 0x55555555;
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Word number `index` of the set of all vertices below `end`. */
export function wordBelow(index: number, end: number): number {
  const bits = end - (index << 5);
  if (bits <= 0) return 0;
  return bits >= 32 ? -1 : ~(-1 << bits);
}
