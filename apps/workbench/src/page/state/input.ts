import { batch, computed, signal, type ReadonlySignal } from "@preact/signals";
import type { OptionValues } from "@utool/core";
import type { FilterRequest } from "@utool/operations";
import { partOf } from "@utool/operations/internal";
import type { CodecOptions } from "@utool/registry";
import type {
  Choice,
  GraphRequest,
  Problem,
  ReadingsRequest,
  Settings,
  Snapshot,
  Source,
} from "../messages.js";
import { reader } from "./workers.js";

const noChoices: readonly Choice[] = [];

export const source = signal<Source>({ text: "" });
export const item = signal(1);
/** Whether an input of several items is shown as a table, and not by its chosen item. */
export const wantsTable = signal(true);
export const options = signal<CodecOptions>({});
/** One value for each option that is declared for choosing among readings. */
const asked = signal<Settings>({ order: "surface" });
/** Set once the format is known. Only an MRS opens on its likely meanings. */
export const isMrs = signal(true);
export const settings = computed((): Settings => ({
  ...asked.value,
  likely: asked.value.likely ?? (isMrs.value && !asked.value.distinct),
}));
/** Whether the input's text is in view. */
export const showsInput = signal(false);
/** Tells this input's entries in the browser's history from those of others. */
export const opening = signal(0);
export const outscopes = computed(() => settings.value.outscopes ?? noChoices);
export const hasChoices = computed(() => outscopes.value.length > 0);
export const filter = computed(() => settings.value.filter ?? {});
/** The number of the reading to show, from 0. It may be past the last. */
export const wantedReading = signal(0n);
/** The roots of the choice that is being put together; the empty string where none is picked. */
export const draftChoice = signal<Choice>(["", ""]);
/** Why a file or a link could not be opened. */
export const loadProblem = signal<Problem | undefined>(undefined);
/** A format from the menu holds whatever is typed, unlike one that came with a file. */
let isFormatChosen = false;

export const graphRequest = computed((): GraphRequest => ({
  source: source.value,
  item: item.value,
  options: options.value,
}));

/** The request without some options. It stays the same object while only those change. */
function requestWithout(...names: readonly (keyof Settings)[]): ReadonlySignal<ReadingsRequest> {
  const isKept = ([name]: [string, unknown]): boolean => !names.includes(name as keyof Settings);
  const kept = computed(() =>
    JSON.stringify(Object.fromEntries(Object.entries(settings.value).filter(isKept))),
  );
  return computed(() => ({ ...graphRequest.value, ...(JSON.parse(kept.value) as Settings) }));
}

export const allRequest = requestWithout("outscopes", "distinct", "likely", "filter");
export const narrowedRequest = requestWithout("distinct", "likely", "filter");
export const unfilteredRequest = requestWithout("filter");
export const filteredRequest = requestWithout();
/** Whether meanings are browsed, be they distinct or likely ones, and not all readings. */
export const distinct = computed(() => Boolean(settings.value.distinct || settings.value.likely));
export const hasFilter = computed(() =>
  Object.values(filter.value).some((text) => text !== undefined),
);

/** Changes some settings. The readings then have other numbers, so the first is shown. */
export function change(some: Settings): void {
  batch(() => {
    wantedReading.value = 0n;
    asked.value = { ...asked.value, ...some };
  });
}

export function setOutscopes(choices: readonly Choice[]): void {
  batch(() => {
    change({ outscopes: choices });
    draftChoice.value = ["", ""];
  });
}

export const setFilter = (some: FilterRequest): void =>
  change({ filter: { ...filter.value, ...some } });

/** Makes a change after which the choices would name the nodes of another graph. */
function changeGraph(apply: () => void): void {
  batch(() => {
    loadProblem.value = undefined;
    setOutscopes([]);
    apply();
  });
}

/** `optionValues` replaces options given as text, which another format would refuse. */
export function editText(text: string, optionValues: OptionValues): void {
  changeGraph(() => {
    source.value = { ...source.value, text, edited: !isFormatChosen };
    if (typeof options.value === "string") options.value = optionValues;
  });
}

export function chooseFormat(codec: string | undefined): void {
  isFormatChosen = codec !== undefined;
  changeGraph(() => {
    source.value = { ...source.value, codec, edited: !isFormatChosen };
    options.value = {};
  });
}

export function chooseItem(position: number): void {
  changeGraph(() => {
    item.value = position;
    wantsTable.value = false;
  });
}

export const setOptions = (values: OptionValues): void =>
  changeGraph(() => (options.value = values));

/** Replaces the whole state. */
export function restore(snapshot: Snapshot): void {
  const { text, name, codec, ids, edited, ruleSet, rules, equivalences } = snapshot;
  isFormatChosen = false;
  changeGraph(() => {
    source.value = { text, name, codec, ids, edited };
    item.value = snapshot.item ?? 1;
    wantsTable.value = snapshot.item === undefined;
    options.value = snapshot.options ?? {};
    const order = snapshot.order === "solver" ? undefined : "surface";
    // Whoever asks for an order or a filter wants to see all readings.
    const likely =
      snapshot.likely ??
      ((snapshot.order ?? ruleSet ?? rules ?? equivalences) === undefined ? undefined : false);
    const all: Settings = { ...snapshot, likely, order, filter: { ruleSet, rules, equivalences } };
    asked.value = partOf(all, "constrain", "solve");
    opening.value = Math.random();
    wantedReading.value = BigInt(snapshot.reading ?? 0);
  });
}

/** Opens another input with the same meanings and filter. */
export function openInput(input: Snapshot): void {
  const { distinct, likely, quantifiers } = asked.value;
  restore({ ...filter.value, distinct, likely, quantifiers, ...input });
}

export async function openFile(file: File): Promise<void> {
  const { value, problem } = await reader.run("readFile", [file]);
  if (problem) loadProblem.value = { ...problem, message: `${file.name}: ${problem.message}` };
  else openInput({ text: value, name: file.name });
}

/** Has the server parse a sentence, and opens its best parse. */
export async function openSentence(sentence: string): Promise<void> {
  try {
    const response = await fetch("parse", { method: "POST", body: sentence });
    if (response.ok) openInput({ text: await response.text(), codec: "mrs-simple", item: 1 });
    else loadProblem.value = (await response.json()) as Problem;
  } catch {
    loadProblem.value = { message: "the parser cannot be reached; start utool display again" };
  }
}
