import type { ItemReport } from "@utool/operations";
import { aligned } from "../columns.js";

const members = ["count", "distinct", "likely", "filtered"] as const;
const percentiles = { least: 0, "25%": 25, median: 50, "75%": 75, "90%": 90, "99%": 99, most: 100 };
/** Each bin of the histogram, with the first count that is past it. */
const bins: readonly (readonly [string, bigint | number])[] = [
  ["1", 2n],
  ["2 to 9", 10n],
  ["10 to 99", 100n],
  ["100 to 999", 1000n],
  ["10^3 to 10^6", 10n ** 6n],
  ["10^6 to 10^9", 10n ** 9n],
  ["10^9 to 10^12", 10n ** 12n],
  ["10^12 or more", Infinity],
];
const longestBar = 30;

/** How many items have each count. */
type Frequencies = Map<bigint, number>;

const total = (numbers: Iterable<number>): number =>
  [...numbers].reduce((sum, each) => sum + each, 0);

function brief(count: bigint): string {
  const digits = String(count);
  return digits.length <= 9 ? digits : `${digits[0]}.${digits[1]}e${digits.length - 1}`;
}

/** By nearest rank, so that each is the count of some item. */
function percentilesOf(frequencies: Frequencies): string[] {
  const sorted = [...frequencies].sort(([a], [b]) => (a < b ? -1 : 1));
  const items = total(frequencies.values());
  return Object.values(percentiles).map((percent) => {
    let rank = Math.ceil((items * percent) / 100);
    const [count] = sorted.find(([, frequency]) => (rank -= frequency) <= 0) as [bigint, number];
    return brief(count);
  });
}

function histogram(member: string, frequencies: Frequencies): string {
  const heights = bins.map(() => 0);
  for (const [count, items] of frequencies)
    heights[bins.findIndex(([, end]) => count < end)] += items;
  const highest = Math.max(...heights);
  const rows = heights
    .slice(0, heights.findLastIndex(Boolean) + 1)
    .map((items, i) => [
      bins[i][0],
      "#".repeat(Math.ceil((longestBar * items) / highest)),
      String(items),
    ]);
  return aligned([[member, "", "items"], ...rows], 2);
}

/** How the counts of the items that have readings are spread. */
export class Spread {
  readonly #frequencies = members.map((member) => [member, new Map<bigint, number>()] as const);

  add(reports: readonly ItemReport[]): void {
    for (const [member, frequencies] of this.#frequencies) {
      for (const report of reports) {
        const count = BigInt(report[member] ?? 0);
        if (count > 0n) frequencies.set(count, (frequencies.get(count) ?? 0) + 1);
      }
    }
  }

  describe(): string {
    const known = this.#frequencies.filter(([, { size }]) => size > 0);
    if (known.length === 0) return "";
    const rows = known.map(([member, frequencies]) => [member, ...percentilesOf(frequencies)]);
    const parts = [
      aligned([["", ...Object.keys(percentiles)], ...rows], 1),
      ...known.map((each) => histogram(...each)),
    ];
    return `\n${parts.join("\n")}`;
  }
}
