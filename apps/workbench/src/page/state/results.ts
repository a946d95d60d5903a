import { computed, effect, signal, type ReadonlySignal } from "@preact/signals";
import type { Captions, ReadingsRequest } from "../messages.js";
import type { Tally } from "../worker/readings.js";
import {
  allRequest,
  chooseItem,
  distinct,
  draftChoice,
  filteredRequest,
  graphRequest,
  hasChoices,
  hasFilter,
  isMrs,
  item,
  narrowedRequest,
  outscopes,
  showsInput,
  source,
  unfilteredRequest,
  wantedReading,
  wantsTable,
} from "./input.js";
import { current, task, type Task } from "./task.js";
import { reader, scout, solver, surveyor } from "./workers.js";

export const views = ["Graph", "Tree", "Formula", "MRS", "Chart", "Export"] as const;
export const panel = signal<(typeof views)[number]>("Graph");
export const showsNames = signal(false);
export const showsWords = signal(true);
export const isUnfolded = signal(false);
export const showsPairs = signal(false);

export const hasInput = computed(() => /\S/.test(source.value.text));

export const catalogue = task(reader, "catalogue", () => []);
export const contents = task(reader, "contents", () => hasInput.value && [graphRequest.value]);
export const itemCount = computed(() => contents.value.result?.count ?? 0);
export const showsTable = computed(() => wantsTable.value && itemCount.value > 1);

const request = computed(() => hasInput.value && !showsTable.value && graphRequest.value);

export const graph = task(reader, "describeGraph", () => request.value && [request.value]);
/** What is wrong with the text of the input. */
export const inputProblem = computed(() => graph.value.problem ?? graph.value.result?.refusal);

computed(() => contents.value.result?.isMrs).subscribe((value) => {
  if (value === undefined) return;
  isMrs.value = value;
  // Without words, only its name tells a node from another.
  showsNames.value = !value;
});

// Whoever chooses a style of labels wants to see it.
computed(() => contents.value.result?.options.labelStyle).subscribe((style) => {
  showsWords.value = style === undefined;
  isUnfolded.value = style !== undefined;
});

// A text that gives nothing to show has to be mended.
effect(() => {
  if (graph.value.problem) showsInput.value = true;
});

// Typing can remove the chosen item.
effect(() => {
  const count = current(contents)?.count;
  if (count && source.value.edited && item.value > count) chooseItem(count);
});

const tally = (some: ReadonlySignal<ReadingsRequest>, isWanted = hasInput): Task<Tally> =>
  task(solver, "tally", () => request.value && isWanted.value && [some.value]);

export const all = tally(allRequest);
export const narrowed = tally(narrowedRequest, hasChoices);
export const meanings = tally(unfilteredRequest, distinct);
export const filtered = tally(filteredRequest, hasFilter);

/** The count after the choices, that before the filter, and that of the readings that are browsed. */
export const chosen = computed(() => (hasChoices.value ? narrowed : all).value);
export const unfiltered = computed(() => (distinct.value ? meanings : chosen).value);
export const remaining = computed(() => (hasFilter.value ? filtered.value : unfiltered.value));
export const remainingCount = computed(() => current(remaining)?.count);

const isEmpty = computed(() => current(unfiltered)?.count === 0n);
export const reasons = task(solver, "whyNone", () => isEmpty.value && [unfilteredRequest.value]);

const isAmbiguous = computed(() => (current(chosen)?.count ?? 0n) > 1n);
export const pairs = task(surveyor, "pairs", () =>
  request.value && isAmbiguous.value && showsPairs.value ? [unfilteredRequest.value] : false,
);

/** What would be left after the choice that is being put together. */
export const preview = task(scout, "tally", () => {
  if (draftChoice.value.includes("")) return false;
  return [{ ...narrowedRequest.value, outscopes: [...outscopes.value, draftChoice.value] }];
});

/** The number of the reading shown, from 0, once it is known that there is one. */
export const readingIndex = computed(() => {
  const count = remainingCount.value;
  if (!count) return undefined;
  return wantedReading.value < count ? wantedReading.value : count - 1n;
});

/** The names of the nodes at fault. */
export const faultyNames = computed(() => [
  ...(graph.value.result?.refusal?.nodes ?? []),
  ...(reasons.value.result?.flatMap(({ nodes }) => nodes) ?? []),
]);

const keptNames = computed(() => JSON.stringify([...faultyNames.value, ...outscopes.value.flat()]));
const captions = computed((): Captions => ({
  // A fault speaks of nodes by their names.
  names: showsNames.value || (!isUnfolded.value && isMrs.value && faultyNames.value.length > 0),
  words: showsWords.value,
  foldedBut: isUnfolded.value ? undefined : (JSON.parse(keptNames.value) as string[]),
}));
export const graphDrawing = task(
  reader,
  "drawGraph",
  () => request.value && [request.value, captions.value],
);

const listLength = 20;
const listOffset = computed(() => {
  const index = readingIndex.value;
  return index === undefined ? undefined : index - (index % BigInt(listLength));
});
export const list = task(solver, "listReadings", () =>
  listOffset.value === undefined ? false : [filteredRequest.value, listOffset.value, listLength],
);

const shown = computed((): [ReadingsRequest, bigint] | false =>
  readingIndex.value === undefined ? false : [filteredRequest.value, readingIndex.value],
);
export const meaning = task(solver, "describeMeaning", () => shown.value);
export const readingDrawing = task(solver, "drawReading", () =>
  panel.value === "Tree" && shown.value ? [...shown.value, captions.value] : false,
);
export const formula = task(solver, "spellReading", () => panel.value === "Formula" && shown.value);
export const chart = task(solver, "chartTable", () =>
  panel.value === "Chart" && remainingCount.value ? [filteredRequest.value] : false,
);

// Choices are made and undone beside the table of pairs.
effect(() => {
  if (outscopes.value.length > 0 || draftChoice.value[0] !== "") showsPairs.value = true;
});
