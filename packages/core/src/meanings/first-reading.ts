import type { LazyChart } from "../chart/chart.js";
import type { Role } from "./placements.js";

/** A test of the split of a state that has this top and these parts. */
export type SplitTest = (state: number, top: number, parts: readonly number[]) => boolean;

/** Tests whether a split fills the boxes as the chart's first reading does, whose meaning is listed first. */
export function firstReadingTest(chart: LazyChart, roles: readonly Role[]): SplitTest {
  /** For each vertex, the operator that opens its box or -1, and the states of its parts. */
  let places: { opener: number; parts: readonly number[] }[] | undefined;

  function descend(): NonNullable<typeof places> {
    const found = [];
    const pending = chart.splitter.roots.map((state) => ({ state, opener: -1 }));
    for (const { state, opener } of pending) {
      const [top, parts] = [chart.top(chart.first(state)), chart.parts(chart.first(state))];
      found[top] = { opener, parts };
      for (const part of parts)
        pending.push({ state: part, opener: roles[top] === "operator" ? top : opener });
    }
    return found;
  }

  return (state, top, parts) => {
    const first = (places ??= descend())[top];
    if (first.opener >= 0 && chart.splitter.contains(state, first.opener)) return false;
    return roles[top] !== "operator" || parts.every((part, i) => part === first.parts[i]);
  };
}
