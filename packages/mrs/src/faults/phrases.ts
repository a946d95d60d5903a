import type { Fault } from "@utool/core";
import type { Predication } from "../model.js";
import type { Source } from "../source.js";

// However large the MRS, a message stays short. A fault's nodes are complete.
const mostInList = 8;
const mostUnderLabel = 3;
const longestQuote = 40;

/** "a, b and c". Only the first few values are spelled. */
export function list<Value>(
  values: readonly Value[],
  spell: (value: Value) => string = String,
): string {
  const parts = values.slice(0, mostInList).map(spell);
  if (values.length > mostInList) parts.push(`${values.length - mostInList} more`);
  return parts.length < 2 ? parts.join("") : `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}`;
}

/** The messages of the first few faults as one. */
export function summarise(faults: readonly Fault[]): string {
  const messages = faults.slice(0, mostInList).map(({ message }) => message);
  if (faults.length > mostInList) messages.push(`and ${faults.length - mostInList} more faults`);
  return messages.join("; ");
}

/** `_hope_v_1 "hopes"` */
function predicate(source: Source, predication: Predication): string {
  const words = source.words(predication);
  if (!words) return predication.predicate;
  const quote = words.length > longestQuote ? `${cut(words)}…` : words;
  return `${predication.predicate} ${JSON.stringify(quote)}`;
}

const cut = (words: string): string => words.slice(0, longestQuote).replace(/[\uD800-\uDBFF]$/, "");

/** `h1 (_hope_v_1 "hopes")`, for one predication even if others share its label. */
export function describePredication(source: Source, predication: Predication): string {
  return `${predication.label} (${predicate(source, predication)})`;
}

/** `h1 (_hope_v_1 "hopes" & _and_c "and")` or `h9 (ARG2 of _hope_v_1 "hopes")` */
export function describeHandle(source: Source, handle: string): string {
  const predications = source.labelled.get(handle);
  if (predications) {
    const parts = predications.slice(0, mostUnderLabel).map((each) => predicate(source, each));
    if (predications.length > mostUnderLabel) parts.push("…");
    return `${handle} (${parts.join(" & ")})`;
  }
  const slot = source.slots.get(handle)?.[0];
  if (slot) return `${handle} (${slot.role} of ${predicate(source, slot.predication)})`;
  return handle === source.mrs.top ? `${handle} (the top)` : handle;
}

export function listHandles(source: Source, handles: readonly string[]): string {
  return list(handles, (handle) => describeHandle(source, handle));
}
