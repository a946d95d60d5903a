import type { DominanceGraph, Item, OptionValues } from "@utool/core";
import { readText, streamText, type Entry } from "@utool/input";
import { asUtoolError, loadGraph, pickEntry } from "@utool/operations";
import { parseOptions, type CodecOptions } from "@utool/registry";
import { itemsPerPage, longestText, type GraphRequest, type Source } from "../messages.js";
import { registry } from "./catalogue.js";
import { memo } from "./memo.js";

/** The text of a file, which may be gzipped and in any encoding. */
export async function readFile(file: File): Promise<string> {
  let text = "";
  for await (const piece of streamText([new Uint8Array(await file.arrayBuffer())])) text += piece;
  return text;
}

const entriesOf = memo(
  1,
  ({ text, name, codec, edited }: Source) => [text, name, codec, edited],
  ({ text, name, codec, edited }) => {
    const recognised = edited ? registry.inputForContent(text.slice(0, longestText)) : undefined;
    return readText(registry, text, { name, codec: recognised?.name ?? codec });
  },
);

export function entryOf({ source, item }: GraphRequest): Promise<Entry> {
  return pickEntry(entriesOf(source), item);
}

/** Values from the form stay set when the format changes, but count only where they apply. */
function applicable({ codec }: Entry, options: CodecOptions): CodecOptions {
  if (typeof options === "string") return options;
  return Object.fromEntries(Object.entries(options).filter(([name]) => codec?.options[name]));
}

const decode = memo(
  1,
  ([entry, options]: [Entry, CodecOptions]) => [entry, JSON.stringify(options)],
  ([entry, options]) => loadGraph(entry, { options: applicable(entry, options) }),
);

export async function graphOf(request: GraphRequest): Promise<DominanceGraph> {
  return decode([await entryOf(request), request.options]);
}

const titleLength = 120;

/** The sentence, or else the labels, which say more than the start of the text does. */
function title(entry: Entry): string {
  if (entry.item.sentence) return entry.item.sentence;
  if (entry.item.text.length > longestText) return entry.item.text;
  try {
    const graph = loadGraph(entry);
    const labels = graph.fragments.slice(0, titleLength).map(({ root }) => graph.label(root));
    return graph.origin?.sentence ?? labels.join(" ");
  } catch (error) {
    return `⚠ ${asUtoolError(error).message}`;
  }
}

const titlesOf = memo(
  1,
  (key: [Entry[], number]) => key,
  ([entries, skipped]) =>
    entries
      .slice(skipped, skipped + itemsPerPage)
      .map((entry) => title(entry).slice(0, titleLength)),
);

/** The options that differ from the codec's defaults. Bad ones are reported with the graph. */
function changedOptions(entry: Entry, options: CodecOptions): OptionValues {
  const { codec } = entry;
  try {
    const values = Object.entries(codec ? parseOptions(codec, applicable(entry, options)) : {});
    return Object.fromEntries(
      values.filter(([name, value]) => value !== codec?.options[name].default),
    );
  } catch {
    return {};
  }
}

/** What an input holds, before any of it is translated. */
export interface Contents {
  readonly codec: string | undefined;
  readonly options: OptionValues;
  readonly count: number;
  /** The chosen item, or the last if there are fewer. */
  readonly item: Item;
  /** The page of titles that has that item, and how many items come before the page. */
  readonly titles: readonly string[];
  readonly skipped: number;
}

export async function contents({ source, item, options }: GraphRequest): Promise<Contents> {
  const entries = entriesOf(source);
  const position = Math.min(item, entries.length);
  const entry = await pickEntry(entries, position);
  const skipped = position - 1 - ((position - 1) % itemsPerPage);
  return {
    codec: entry.codec?.name,
    options: changedOptions(entry, options),
    count: entries.length,
    item: entry.item,
    titles: entries.length > 1 ? titlesOf([entries, skipped]) : [],
    skipped,
  };
}
