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
import { reader, solver } from "./workers.js";

export const showsNames = signal(true);
export const panel = signal<"Readings" | "Chart" | "Export">("Readings");

export const hasInput = computed(() => /\S/.test(source.value.text));
const request = computed((): GraphRequest | undefined =>
  hasInput.value ? graphRequest.value : undefined,
);

export const catalogue = task<"catalogue">(reader, () => ["catalogue"]);
export const contents = task<"contents">(
  reader,
  () => request.value && ["contents", request.value],
);
export const graph = task<"describeGraph">(
  reader,
  () => request.value && ["describeGraph", request.value],
);
export const graphDrawing = task<"drawGraph">(
  reader,
  () => request.value && ["drawGraph", request.value, showsNames.value],
);

// Typing can remove the chosen item.
effect(() => {
  const count = current(contents)?.count;
  if (count && source.value.edited && item.value > count) chooseItem(count);
});

export const all = task<"tally">(solver, () => request.value && ["tally", allRequest.value]);
export const narrowed = task<"tally">(solver, () =>
  outscopes.value.length > 0 ? ["tally", narrowedRequest.value] : undefined,
);
export const filtered = task<"tally">(solver, () =>
  hasInput.value && hasFilter.value ? ["tally", filteredRequest.value] : undefined,
);

/** The count of the readings before the filter, and of those that are browsed. */
export const unfiltered = computed(() => (outscopes.value.length > 0 ? narrowed : all).value);
export const remaining = computed(() => (hasFilter.value ? filtered.value : unfiltered.value));
export const remainingCount = computed(() => current(remaining)?.count);

export const reasons = task<"whyNone">(solver, () =>
  current(all)?.count === 0n ? ["whyNone", allRequest.value] : undefined,
);

/** What would be left after the choice that is being put together. */
export const preview = task<"tally">(solver, () => {
  if (draftChoice.value.includes("")) return undefined;
  return [
    "tally",
    { ...narrowedRequest.value, outscopes: [...outscopes.value, draftChoice.value] },
  ];
});

/** The number of the reading shown, from 0, once it is known that there is one. */
export const readingIndex = computed(() => {
  const count = remainingCount.value;
  if (!count) return undefined;
  return wantedReading.value < count ? wantedReading.value : count - 1n;
});

const shown = computed(() => (panel.value === "Readings" ? readingIndex.value : undefined));
export const readingDrawing = task<"drawReading">(solver, () =>
  shown.value === undefined
    ? undefined
    : ["drawReading", filteredRequest.value, shown.value, showsNames.value],
);
export const formula = task<"spellReading">(solver, () =>
  shown.value === undefined ? undefined : ["spellReading", filteredRequest.value, shown.value],
);
export const chart = task<"chartTable">(solver, () =>
  panel.value === "Chart" && remainingCount.value
    ? ["chartTable", filteredRequest.value]
    : undefined,
);
