import { plural } from "@utool/core/internal";
import { isTerminal, tell, tellRaw } from "../terminal.js";
import type { Tally } from "./protocol.js";

const clearLine = "\r\x1b[K";
const millisecondsBetweenUpdates = 200;

/** Keeps the tally, shows it on a terminal while the run goes on, and sums it up at the end. */
export class Progress {
  readonly #tally: Tally = { items: 0, unsolvable: 0, failed: 0 };
  readonly #start = performance.now();
  readonly #isShown = isTerminal("stderr");
  #shownAt = -Infinity;
  #isOnScreen = false;

  /** Results that go to the same terminal need the line to themselves. */
  hide(): void {
    if (this.#isOnScreen) tellRaw(clearLine);
    this.#isOnScreen = false;
  }

  add({ items, unsolvable, failed }: Tally): void {
    this.#tally.items += items;
    this.#tally.unsolvable += unsolvable;
    this.#tally.failed += failed;
    const isRecent = performance.now() - this.#shownAt < millisecondsBetweenUpdates;
    if (!this.#isShown || (this.#isOnScreen && isRecent)) return;
    tellRaw(clearLine + this.#describe());
    this.#shownAt = performance.now();
    this.#isOnScreen = true;
  }

  finish(remark: string | undefined): void {
    tell(this.#describe() + (remark === undefined ? "" : `; ${remark}`));
  }

  #describe(): string {
    const { items, unsolvable, failed } = this.#tally;
    const seconds = ((performance.now() - this.#start) / 1000).toFixed(1);
    const kinds = `${items - unsolvable - failed} with readings, ${unsolvable} without, ${failed} failed`;
    return `${plural(items, "item")} in ${seconds} s: ${kinds}`;
  }
}
