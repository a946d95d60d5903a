/** Something that takes up width in a row: a block, or the lane of an edge that passes. */
export interface Slot {
  readonly row: number;
  readonly width: number;
  /** The edges that join it to the row above and to the row below. */
  readonly up: Segment[];
  readonly down: Segment[];
  /** Its place in its row, from 0. */
  order: number;
  /** Its left side. */
  x: number;
}

/** Where an edge meets a slot, measured from the slot's left side. */
export interface Port {
  readonly slot: Slot;
  readonly offset: number;
}

/** The part of an edge between two neighbouring rows, seen from one of its ends. */
export interface Segment {
  readonly near: Port;
  readonly far: Port;
}

/** Adds a slot at the right end of a row. */
export function addSlot(rows: Slot[][], row: number, width: number): Slot {
  while (rows.length <= row) rows.push([]);
  const slot: Slot = { row, width, up: [], down: [], order: rows[row].length, x: 0 };
  rows[row].push(slot);
  return slot;
}

/** Joins two ports in neighbouring rows. */
export function join(a: Port, b: Port): void {
  const [upper, lower] = a.slot.row < b.slot.row ? [a, b] : [b, a];
  upper.slot.down.push({ near: upper, far: lower });
  lower.slot.up.push({ near: lower, far: upper });
}

export const portX = ({ slot, offset }: Port): number => slot.x + offset;

/** Sorts ports as `portX` will, before there are coordinates. */
export const portOrder = ({ slot, offset }: Port): number =>
  slot.order + (offset + 1) / (slot.width + 2);
