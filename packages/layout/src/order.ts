import { crossings, swapCost } from "./crossings.js";
import { portOrder, type Slot } from "./rows.js";

const sweeps = 4;
const maxAttempts = 24;
/** Sifting compares all pairs of edges, so larger graphs get fewer attempts and then none. */
const pairBudget = 400_000;

function renumber(row: readonly Slot[]): void {
  row.forEach((slot, order) => (slot.order = order));
}

function sortBy(row: Slot[], key: (slot: Slot) => number): void {
  const keys = row.map(key);
  renumber(row.sort((a, b) => keys[a.order] - keys[b.order]));
}

/** Orders all rows as a depth-first walk meets them, which straightens out a chain. */
function orderByWalk(rows: Slot[][], start: Slot): void {
  const met = new Map<Slot, number>();
  const pending = rows.flat().reverse().concat(start);
  for (let slot = pending.pop(); slot; slot = pending.pop()) {
    if (met.has(slot)) continue;
    met.set(slot, met.size);
    // A top fragment is next to everything, and says nothing about what belongs together.
    if (rows[slot.row].length === 1 && slot.up.length === 0) continue;
    const next = slot.up.concat(slot.down).map(({ far }) => far.slot);
    // Dead ends go on the stack last, so that they stay beside the slot they hang from.
    next.sort((a, b) => b.up.length + b.down.length - a.up.length - a.down.length);
    for (const neighbour of next) pending.push(neighbour);
  }
  for (const row of rows) sortBy(row, (slot) => met.get(slot) ?? 0);
}

/** Sorts a row by the mean place of its neighbours on one side. Slots with none stay put. */
function orderByNeighbours(row: Slot[], side: "up" | "down"): void {
  const movers = row
    .filter((slot) => slot[side].length > 0)
    .map((slot) => ({
      slot,
      mean: slot[side].reduce((sum, { far }) => sum + portOrder(far), 0) / slot[side].length,
    }))
    .sort((a, b) => a.mean - b.mean);
  let next = 0;
  row.forEach((slot, at) => (row[at] = slot[side].length > 0 ? movers[next++].slot : slot));
  renumber(row);
}

/** Moves each slot in turn to the place in its row where the fewest edges cross. */
function sift(row: Slot[]): void {
  for (const slot of row.slice()) {
    row.splice(slot.order, 1);
    const costs = [0];
    for (const other of row) costs.push(costs[costs.length - 1] + swapCost(slot, other));
    const best = costs.reduce((least, cost, at) => (cost < costs[least] ? at : least), slot.order);
    row.splice(best, 0, slot);
    renumber(row);
  }
}

/** Reorders each row so that few edges cross. Among equals, the input's own order wins. */
export function orderRows(rows: Slot[][]): void {
  const slots = rows.flat();
  const size = slots.reduce((sum, slot) => sum + slot.down.length, slots.length);
  const attempts = Math.min(maxAttempts, slots.length, Math.floor(pairBudget / size ** 2));
  let best = slots.map(({ order }) => order);
  let fewest = crossings(rows);
  const keepIfBetter = (): void => {
    const count = crossings(rows);
    if (count < fewest) [fewest, best] = [count, slots.map(({ order }) => order)];
  };

  for (let attempt = 0; attempt <= Math.max(attempts, 1) && fewest > 0; attempt++) {
    if (attempt > 0) {
      orderByWalk(rows, slots[Math.floor(((attempt - 1) * slots.length) / Math.max(attempts, 1))]);
    }
    for (let sweep = 0; sweep < sweeps; sweep++) {
      for (const row of rows) orderByNeighbours(row, "up");
      keepIfBetter();
      for (const row of rows.toReversed()) orderByNeighbours(row, "down");
      if (attempts > 0 && sweep > 0) rows.forEach(sift);
      keepIfBetter();
    }
  }
  slots.forEach((slot, index) => {
    slot.order = best[index];
    rows[slot.row][slot.order] = slot;
  });
}
