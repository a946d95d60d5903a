import type { Budget } from "../budget.js";
import type { Subgraphs } from "../subgraphs/subgraphs.js";

export interface SetSplit {
  readonly top: number;
  /** The node that each part hangs from. */
  readonly nodes: readonly number[];
  readonly parts: readonly number[];
}

/**
 * Runs the chart recursion on a connected set, and gives each set that it meets a value from those
 * of its splits' parts. Undefined if the set is unsolvable. A set is not split if it is among
 * `values`, which this adds to, or if `shortcut` gives its value.
 */
export function evaluateChart<Value>(
  subgraphs: Subgraphs,
  budget: Budget,
  core: number,
  combine: (splits: readonly SetSplit[], valueOf: (set: number) => Value, set: number) => Value,
  values = new Map<number, Value>(),
  shortcut?: (set: number) => Value | undefined,
): Value | undefined {
  const valueOf = (set: number): Value => values.get(set) as Value;
  const stack: { set: number; splits?: SetSplit[] }[] = [{ set: core }];
  while (stack.length > 0) {
    const task = stack[stack.length - 1];
    if (values.has(task.set)) {
      stack.pop();
      continue;
    }
    const value = task.splits ? combine(task.splits, valueOf, task.set) : shortcut?.(task.set);
    if (value !== undefined) values.set(task.set, value);
    else {
      task.splits = splitsOf(subgraphs, task.set);
      if (task.splits.length === 0) return undefined;
      budget.spend(task.splits.length);
      for (const { parts } of task.splits) {
        for (const set of parts) if (!values.has(set)) stack.push({ set });
      }
    }
  }
  return valueOf(core);
}

function splitsOf(subgraphs: Subgraphs, set: number): SetSplit[] {
  const splits: SetSplit[] = [];
  for (const top of subgraphs.sets.members(set)) {
    if (subgraphs.isDominated(set, top) || !subgraphs.hang(set, top)) continue;
    const { nodes, sets, length } = subgraphs.parts;
    splits.push({ top, nodes: nodes.slice(0, length), parts: sets.slice(0, length) });
  }
  return splits;
}
