import { portX, type Slot } from "./rows.js";

const maxRounds = 60;
const slotBudget = 1_000_000;

/** The lanes of edges may run closer than blocks stand. */
const gapBetween = (a: Slot, b: Slot): number => (a.width > 0 && b.width > 0 ? 24 : 14);

/** Where a slot's edges would be the most upright, and how much that matters. */
function pull(slot: Slot): { x: number; weight: number } {
  let weight = 0.001;
  let sum = slot.x * weight;
  for (const { near, far } of slot.up.concat(slot.down)) {
    // Long edges read best when straight.
    const strength = slot.width === 0 && far.slot.width === 0 ? 4 : 1;
    sum += (portX(far) - near.offset) * strength;
    weight += strength;
  }
  return { x: sum / weight, weight };
}

/** Least squares under the row's order and gaps: slots that would collide move as one pool. */
function settle(row: readonly Slot[], packed: readonly number[]): void {
  const pools: { first: number; shift: number; weight: number }[] = [];
  row.forEach((slot, first) => {
    const { x, weight } = pull(slot);
    let pool = { first, shift: x - packed[first], weight };
    for (let left = pools.at(-1); left && left.shift > pool.shift; left = pools.at(-1)) {
      pools.pop();
      const total = left.weight + pool.weight;
      const shift = (left.shift * left.weight + pool.shift * pool.weight) / total;
      pool = { first: left.first, shift, weight: total };
    }
    pools.push(pool);
  });
  pools.forEach(({ first, shift }, index) => {
    const end = pools.at(index + 1)?.first ?? row.length;
    for (let at = first; at < end; at++) row[at].x = packed[at] + shift;
  });
}

/** Gives each slot an x, from `left` on, that keeps edges short. Returns the right end. */
export function spaceRows(rows: readonly (readonly Slot[])[], left: number): number {
  const packed = rows.map((row) => {
    let x = 0;
    const places = row.map((slot, at) =>
      at === 0 ? 0 : (x += row[at - 1].width + gapBetween(row[at - 1], slot)),
    );
    row.forEach((slot, at) => (slot.x = places[at] - x / 2));
    return places;
  });
  const slots = rows.flat();
  const rounds = Math.min(maxRounds, slotBudget / slots.length);
  for (let round = 0; round < rounds; round++) rows.forEach((row, at) => settle(row, packed[at]));

  const shift = left - slots.reduce((least, { x }) => Math.min(least, x), Infinity);
  for (const slot of slots) slot.x += shift;
  return slots.reduce((most, { x, width }) => Math.max(most, x + width), left);
}
