import { portOrder, type Segment, type Slot } from "./rows.js";

/** The pairs that are out of order, counted with a Fenwick tree. */
function inversions(values: readonly number[]): number {
  const byValue = values.map((_, index) => index).sort((a, b) => values[a] - values[b]);
  const seen = new Int32Array(values.length + 1);
  let count = 0;
  byValue.forEach((index, smaller) => {
    count += smaller;
    for (let at = index; at > 0; at -= at & -at) count -= seen[at];
    for (let at = index + 1; at < seen.length; at += at & -at) seen[at]++;
  });
  return count;
}

/** How many pairs of edges cross between the rows. */
export function crossings(rows: readonly (readonly Slot[])[]): number {
  let count = 0;
  for (const row of rows) {
    const segments = row
      .flatMap((slot) => slot.down)
      .sort((a, b) => portOrder(a.near) - portOrder(b.near) || portOrder(a.far) - portOrder(b.far));
    count += inversions(segments.map(({ far }) => portOrder(far)));
  }
  return count;
}

function balance(left: readonly Segment[], right: readonly Segment[]): number {
  let sum = 0;
  for (const a of left)
    for (const b of right) sum += Math.sign(portOrder(b.far) - portOrder(a.far));
  return sum;
}

/** How many crossings are added when a slot moves past its neighbour on the right. */
export function swapCost(left: Slot, right: Slot): number {
  return balance(left.up, right.up) + balance(left.down, right.down);
}
