import type { Fault } from "@utool/core";
import { ownVariable, type Predication } from "../model.js";
import { normalisePredicate } from "../predicate.js";
import type { Source } from "../source.js";

/** Where a fault lies, and which predicate is to blame. */
export type Blame = Pick<Fault, "nodes" | "predicate">;

/** Blames a predication for a fault that lies at its label, or at other nodes. */
export function blame({ label, predicate }: Predication, nodes: Iterable<string> = [label]): Blame {
  return { nodes: [...new Set(nodes)], predicate: normalisePredicate(predicate) };
}

/** Of the predications under a label, the one that bears scope, or else one that modifies no other. */
function headOf(source: Source, predications: readonly Predication[]): Predication | undefined {
  const own = new Set(predications.map(ownVariable));
  const modifies = (each: Predication): boolean =>
    each.arguments.some(({ value }) => value !== ownVariable(each) && own.has(value));
  return (
    predications.find((each) => source.scopalArguments(each).length > 0) ??
    predications.find((each) => !modifies(each)) ??
    predications.at(0)
  );
}

/** Blames the first of the `suspects` that has a predicate: one that it labels or is an argument of. */
export function blameHandles(source: Source, nodes: readonly string[], suspects = nodes): Blame {
  for (const handle of suspects) {
    const predication =
      headOf(source, source.labelled.get(handle) ?? []) ??
      source.slots.get(handle)?.[0].predication;
    if (predication) return { nodes, predicate: normalisePredicate(predication.predicate) };
  }
  return { nodes, predicate: undefined };
}

/** Among fragments that find no hole, that of the index belongs on top, and is the last to blame. */
export function mainLast({ mrs: { index }, labelled }: Source, handles: string[]): string[] {
  const isMain = (handle: string): boolean =>
    index !== undefined && (labelled.get(handle) ?? []).some((each) => ownVariable(each) === index);
  return [...handles.filter((handle) => !isMain(handle)), ...handles.filter(isMain)];
}
