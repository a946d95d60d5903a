import { lineOf, type Line, type Result } from "./protocol.js";

const room = 4 * 2 ** 20;
/** The counters: items begun, bytes that wait to be read, and items of two kinds not yet told of. */
const [begun, filled, unsolvable, failed] = [0, 1, 2, 3];
const counters = 4;
const newline = 0x0a;

/**
 * The reports of one task, in a ring of memory that a worker writes and the main thread reads. So a
 * line can go out while the next item runs, and survives the worker, without a message for each.
 */
export class Journal {
  readonly memory: SharedArrayBuffer;
  readonly #counters: Int32Array;
  readonly #ring: Buffer;
  /** Where this side goes on writing, or reading. */
  #at = 0;
  /** What was read of a line that is not yet whole. */
  #unfinished: Buffer[] = [];

  /** The memory of a finished journal may serve another. */
  constructor(memory = new SharedArrayBuffer(4 * counters + room)) {
    this.memory = memory;
    this.#counters = new Int32Array(memory, 0, counters);
    this.#ring = Buffer.from(memory, 4 * counters);
  }

  /** How many items the worker has begun. The count starts again with each call. */
  takeBegun(): number {
    return Atomics.exchange(this.#counters, begun, 0);
  }

  begin(): void {
    Atomics.add(this.#counters, begun, 1);
  }

  /** Waits while the ring is full, which keeps a worker from running far ahead. */
  add(report: Line): void {
    for (let bytes = Buffer.from(lineOf(report)); bytes.length > 0;) {
      Atomics.wait(this.#counters, filled, room);
      const free = room - Atomics.load(this.#counters, filled);
      const length = bytes.copy(this.#ring, this.#at, 0, Math.min(free, bytes.length));
      this.#at = (this.#at + length) % room;
      bytes = bytes.subarray(length);
      Atomics.add(this.#counters, filled, length);
    }
    if (report.reason !== undefined) Atomics.add(this.#counters, unsolvable, 1);
    if (report.error !== undefined) Atomics.add(this.#counters, failed, 1);
  }

  /** The whole lines that were added since the last call. */
  take(): Result {
    const kinds = {
      unsolvable: Atomics.exchange(this.#counters, unsolvable, 0),
      failed: Atomics.exchange(this.#counters, failed, 0),
    };
    const length = Atomics.load(this.#counters, filled);
    const end = this.#at + length;
    const bytes = Buffer.concat([
      this.#ring.subarray(this.#at, end),
      this.#ring.subarray(0, Math.max(0, end - room)),
    ]);
    this.#at = end % room;
    Atomics.sub(this.#counters, filled, length);
    Atomics.notify(this.#counters, filled);

    let [items, whole] = [0, 0];
    for (let next; (next = bytes.indexOf(newline, whole) + 1) > 0; whole = next) items++;
    const lines = Buffer.concat(
      items > 0 ? [...this.#unfinished.splice(0), bytes.subarray(0, whole)] : [],
    );
    if (whole < length) this.#unfinished.push(bytes.subarray(whole));
    return { lines, items, ...kinds };
  }
}
