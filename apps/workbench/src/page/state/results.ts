import { computed, effect, signal } from "@preact/signals";
import type { GraphRequest } from "../messages.js";
import {
  allRequest,
  chooseItem,
  draftChoice,
  filteredRequest,
  graphRequest,
  hasFilter,
  item,
  narrowedRequest,
  outscopes,
  source,
  wantedReading,
} from "./input.js";
import { current, task } from "./task.js";
import { reader, scout, solver } from "./workers.js";

export const showsNames = signal(true);
export const panel = signal<"Readings" | "Chart" | "Export">("Readings");

export const hasInput = computed(() => /\S/.test(source.value.text));
const request = computed((): GraphRequest | undefined =>
  hasInput.value ? graphRequest.value : undefined,
);

export const catalogue = task(reader, "catalogue", () => []);
export const contents = task(reader, "contents", () => request.value && [request.value]);
export const graph = task(reader, "describeGraph", () => request.value && [request.value]);
export const graphDrawing = task(
  reader,
  "drawGraph",
  () => request.value && [request.value, showsNames.value],
);

// Typing can remove the chosen item.
effect(() => {
  const count = current(contents)?.count;
  if (count && source.value.edited && item.value > count) chooseItem(count);
});

export const all = task(solver, "tally", () => request.value && [allRequest.value]);
export const narrowed = task(solver, "tally", () =>
  outscopes.value.length > 0 ? [narrowedRequest.value] : undefined,
);
export const filtered = task(solver, "tally", () =>
  hasInput.value && hasFilter.value ? [filteredRequest.value] : undefined,
);

/** The count of the readings before the filter, and of those that are browsed. */
export const unfiltered = computed(() => (outscopes.value.length > 0 ? narrowed : all).value);
export const remaining = computed(() => (hasFilter.value ? filtered.value : unfiltered.value));
export const remainingCount = computed(() => current(remaining)?.count);

export const reasons = task(solver, "whyNone", () =>
  current(all)?.count === 0n ? [allRequest.value] : undefined,
);

/** What would be left after the choice that is being put together. */
export const preview = task(scout, "tally", () => {
  if (draftChoice.value.includes("")) return undefined;
  return [{ ...narrowedRequest.value, outscopes: [...outscopes.value, draftChoice.value] }];
});

/** The number of the reading shown, from 0, once it is known that there is one. */
export const readingIndex = computed(() => {
  const count = remainingCount.value;
  if (!count) return undefined;
  return wantedReading.value < count ? wantedReading.value : count - 1n;
});

const shown = computed(() => (panel.value === "Readings" ? readingIndex.value : undefined));
export const readingDrawing = task(solver, "drawReading", () =>
  shown.value === undefined ? undefined : [filteredRequest.value, shown.value, showsNames.value],
);
export const formula = task(solver, "spellReading", () =>
  shown.value === undefined ? undefined : [filteredRequest.value, shown.value],
);
export const chart = task(solver, "chartTable", () =>
  panel.value === "Chart" && remainingCount.value ? [filteredRequest.value] : undefined,
);
