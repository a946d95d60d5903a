import { cached } from "@utool/core/internal";
import { computed, signal } from "@preact/signals";
import type { ItemRow, TableRequest } from "../messages.js";
import { options, settings, source } from "./input.js";
import { itemCount } from "./results.js";
import { task } from "./task.js";
import { tabulator } from "./workers.js";

export const rows = signal<readonly ItemRow[]>([]);

const hasItems = computed(() => itemCount.value > 1);
const configurations = computed(() => settings.value.configurations);
const quantifiers = computed(() => settings.value.quantifiers);
const request = computed((): TableRequest => ({
  source: source.value,
  options: options.value,
  configurations: configurations.value,
  quantifiers: quantifiers.value,
}));
request.subscribe(() => (rows.value = []));

export const tabulation = task(
  tabulator,
  "tabulate",
  () => hasItems.value && [request.value],
  (progress) => {
    const next = rows.value.slice();
    for (const row of progress.rows ?? []) next[row.position - 1] = row;
    rows.value = next;
  },
);

export const doneCount = computed(
  () => rows.value.filter((row) => row.meanings !== undefined).length,
);

const collator = new Intl.Collator(undefined, { numeric: true });

/** What each column sorts by. Errors count for more than warnings. */
const sortKeys = {
  Id: (row) => row.id,
  Sentence: (row) => row.sentence,
  Readings: (row) => row.readings,
  Meanings: (row) => row.meanings,
  Faults: (row) =>
    row.faults?.reduce((sum, { severity }) => sum + (severity === "error" ? 1000n : 1n), 0n),
} satisfies Record<string, (row: ItemRow) => string | bigint | null | undefined>;

export type Column = keyof typeof sortKeys;
export const columns = Object.keys(sortKeys) as Column[];

export const search = signal("");
export const sorting = signal<{ column: Column; isDescending: boolean } | undefined>(undefined);
/** From 1. It may be past the last. */
export const wantedPage = signal(1);

export function setSearch(text: string): void {
  search.value = text;
  wantedPage.value = 1;
}

/** Counts and faults start with the most, which is what one looks for. */
export function sortBy(column: Column): void {
  const before = sorting.value;
  const isDescending =
    before?.column === column ? !before.isDescending : column !== "Id" && column !== "Sentence";
  sorting.value = { column, isDescending };
  wantedPage.value = 1;
}

// A search that was meant for another file would hide this one's items.
computed(() => source.value.name).subscribe(() => setSearch(""));

const folded = (text: string): string => text.normalize("NFKC").toLowerCase();
const searchTexts = new WeakMap<ItemRow, string>();

function searchText(row: ItemRow): string {
  const { id, sentence, faults = [] } = row;
  return cached(searchTexts, row, () =>
    folded([id, sentence, ...faults.map(({ message }) => message)].join(" ")),
  );
}

const sorted = computed(() => {
  if (!sorting.value) return rows.value;
  const { column, isDescending } = sorting.value;
  const sign = isDescending ? -1 : 1;
  return rows.value.toSorted((one, other) => {
    const [a, b] = [sortKeys[column](one) ?? undefined, sortKeys[column](other) ?? undefined];
    // What is not known comes last either way.
    if (a === undefined || b === undefined)
      return Number(a === undefined) - Number(b === undefined);
    if (typeof a === "string" || typeof b === "string")
      return sign * collator.compare(String(a), String(b));
    return sign * Math.sign(Number(a - b));
  });
});

/** The rows that have every word of the search, in the chosen order. */
export const foundRows = computed(() => {
  const words = folded(search.value).match(/\S+/g) ?? [];
  return sorted.value.filter((row) => words.every((word) => searchText(row).includes(word)));
});
