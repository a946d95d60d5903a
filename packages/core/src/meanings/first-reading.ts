import type { LazyChart } from "../chart/chart.js";
import { topField } from "../chart/splitter.js";
import type { Role } from "./placements.js";

/** The boxes of the first reading of a chart, whose meaning is listed first. */
export class FirstReading {
  readonly #chart: LazyChart;
  readonly #roles: readonly Role[];
  /** For each vertex, the operator that opens its box or -1, and the states of its parts. */
  #openers: number[] = [];
  #parts: (readonly number[])[] = [];

  constructor(chart: LazyChart, roles: readonly Role[]) {
    this.#chart = chart;
    this.#roles = roles;
  }

  #descend(): void {
    const [chart, roles] = [this.#chart, this.#roles];
    const [openers, parts]: [number[], number[][]] = [[], []];
    const pending = chart.splitter.roots.map((state) => ({ state, opener: -1 }));
    for (const { state, opener } of pending) {
      const split = chart.first(state);
      const top = chart.records.data[split + topField];
      openers[top] = opener;
      parts[top] = chart.parts(split);
      for (const part of parts[top])
        pending.push({ state: part, opener: roles[top] === "operator" ? top : opener });
    }
    [this.#openers, this.#parts] = [openers, parts];
  }

  /** Whether a split of a state, with these parts, puts fragments into the boxes that it does. */
  agrees(state: number, top: number, parts: readonly number[]): boolean {
    if (this.#openers.length === 0) this.#descend();
    const opener = this.#openers[top];
    if (opener >= 0 && this.#chart.splitter.contains(state, opener)) return false;
    return (
      this.#roles[top] !== "operator" || parts.every((part, i) => part === this.#parts[top][i])
    );
  }
}
