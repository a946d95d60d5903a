import { useSignal } from "@preact/signals";
import type { JSX } from "preact";

const mostDigits = 12;

/** A whole number with its thousands marked. */
export const grouped = (count: bigint | number): string => count.toLocaleString("en");

/** As {@link grouped}, but a huge number as 1.2 × 10⁴³. */
export function brief(count: bigint | number): string {
  const digits = String(count);
  if (digits.length <= mostDigits) return grouped(count);
  // The whole number may be too large for a float.
  const [mantissa, carry] = Number(`${digits[0]}.${digits.slice(1, 9)}`)
    .toExponential(1)
    .split("e");
  const exponent = String(digits.length - 1 + Number(carry));
  return `${mantissa} × 10${exponent.replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)])}`;
}

export const counted = (count: bigint | number, noun: string): string =>
  `${brief(count)} ${noun}${String(count) === "1" ? "" : "s"}`;

/** The number that was typed, if it is one. Marks between its digits are allowed. */
export function parseWhole(text: string): bigint | undefined {
  const digits = text.replace(/[\s,_]/g, "");
  return /^\d+$/.test(digits) ? BigInt(digits) : undefined;
}

/** A count of something in brief, with a button for its digits if that leaves some out. */
export function CountWithDigits({ count, label }: { count: bigint; label: string }): JSX.Element {
  const isExact = useSignal(false);
  const isLong = brief(count) !== grouped(count);
  return (
    <>
      <strong class={isLong && isExact.value ? "long" : undefined}>
        {(isExact.value ? grouped : brief)(count)}
      </strong>{" "}
      {count === 1n ? label.replace(/(reading|meaning)s$/, "$1") : label}{" "}
      {isLong && (
        <button class="link digits" onClick={() => (isExact.value = !isExact.value)}>
          {isExact.value ? "Hide digits" : "Show digits"}
        </button>
      )}
    </>
  );
}
