import {
  defineInputCodec,
  ErrorCode,
  GraphBuilder,
  UtoolError,
  type DominanceGraph,
} from "@utool/core";
import { limitError } from "@utool/core/internal";

const longest = 100_000;

function readLength(text: string): number {
  const digits = text.trim();
  const shown = digits.length > 40 ? `${digits.slice(0, 40)}…` : digits;
  if (!/^[+-]?\d+$/.test(digits)) {
    const message = `expected a whole number as the length of the chain but ${JSON.stringify(shown)} found`;
    throw new UtoolError(ErrorCode.input, message);
  }
  const length = Number(digits);
  if (length < 1) {
    const message = `the length of the chain must be at least 1, not ${shown}`;
    throw new UtoolError(ErrorCode.input + 1, message);
  }
  if (length > longest) {
    const message = `a chain of length ${shown} is longer than the limit of ${longest}`;
    throw limitError(message);
  }
  return length;
}

function pureChain(length: number): DominanceGraph {
  const builder = new GraphBuilder().label("y0", "a0");
  for (let i = 1; i <= length; i++) {
    builder
      .label(`x${i}`, `f${i}`, [`xl${i}`, `xr${i}`])
      .label(`y${i}`, `a${i}`)
      .dominance(`xl${i}`, `y${i - 1}`)
      .dominance(`xr${i}`, `y${i}`);
  }
  return builder.build();
}

/**
 * Reads a number n, from 1 to 100,000, as the pure chain of that length: n upper fragments in a
 * zigzag with n + 1 lower ones. It has Catalan(n) solved forms.
 */
export const chain = defineInputCodec({
  name: "chain",
  description: "The pure chain of the given length",
  inline: true,
  decode: (text) => pureChain(readLength(text)),
});
