/** A source of uniform 32-bit integers: the generator sfc32, seeded with any integer. */
function generator(seed: bigint): () => number {
  let [a, b, c, counter] = [0x9e3779b9, 0x243f6a88, 0xb7e15162, 1];
  const next = (): number => {
    const result = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + result) | 0;
    return result >>> 0;
  };
  for (const digit of seed.toString(16)) {
    a ^= digit.charCodeAt(0);
    for (let round = 0; round < 16; round++) next();
  }
  return next;
}

function below(bound: bigint, next: () => number): bigint {
  const bits = bound.toString(2).length;
  for (;;) {
    let value = 0n;
    for (let drawn = 0; drawn < bits; drawn += 32) value = (value << 32n) | BigInt(next());
    value = BigInt.asUintN(bits, value);
    if (value < bound) return value;
  }
}

/** Up to `size` distinct integers below `count`, each drawn uniformly from those not yet drawn. */
export function* distinctBelow(count: bigint, size: bigint, seed: bigint): Generator<bigint> {
  const next = generator(seed);
  // A Fisher-Yates shuffle that stores only the places it has touched.
  const moved = new Map<bigint, bigint>();
  for (let place = 0n; place < size && place < count; place++) {
    const other = place + below(count - place, next);
    yield moved.get(other) ?? other;
    moved.set(other, moved.get(place) ?? place);
    moved.delete(place);
  }
}
