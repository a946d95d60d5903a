import { arrayOf } from "../arrays.js";

/** The first coefficients of a power series. */
export type Series = readonly bigint[];

export function catalan(length: number): Series {
  const numbers = [1n];
  for (let n = 1; n < length; n++)
    numbers.push((numbers[n - 1] * BigInt(4 * n - 2)) / BigInt(n + 1));
  return numbers;
}

export const derivative = (series: Series): Series =>
  arrayOf(series.length - 1, (power) => series[power + 1] * BigInt(power + 1));

/** Adds the product of one or more series to a sum, as far as that goes. None may be shorter. */
export function addProduct(sum: bigint[], factors: readonly Series[]): void {
  const { length } = sum;
  if (factors.length === 1) {
    for (let i = 0; i < length; i++) sum[i] += factors[0][i];
    return;
  }
  const half = factors.length >> 1;
  const a = half === 1 ? factors[0] : product(factors.slice(0, half), length);
  const b = factors.length === 2 ? factors[1] : product(factors.slice(half), length);
  for (let i = 0; i < length; i++) for (let j = 0; i + j < length; j++) sum[i + j] += a[i] * b[j];
}

export function product(factors: readonly Series[], length: number): Series {
  const sum = new Array<bigint>(length).fill(0n);
  addProduct(sum, factors);
  return sum;
}
