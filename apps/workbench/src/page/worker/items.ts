import {
  ErrorCode,
  UtoolError,
  type DominanceGraph,
  type Item,
  type OptionValues,
} from "@utool/core";
import { orError, unlessError } from "@utool/core/internal";
import { readText, streamText, type Entry } from "@utool/input";
import { loadGraph, pickEntry } from "@utool/operations";
import { parseOptions, type CodecOptions } from "@utool/registry";
import { longestText, type GraphRequest, type Problem, type Source } from "../messages.js";
import { registry } from "./catalogue.js";
import { memo } from "./memo.js";
import { problemOf } from "./problem.js";

/** The text of a file, which may be gzipped and in any encoding. */
export async function readFile(file: File): Promise<string> {
  let text = "";
  for await (const piece of streamText([new Uint8Array(await file.arrayBuffer())])) text += piece;
  return text;
}

export const entriesOf = memo(
  1,
  ({ text, name, codec, edited }: Source) => [text, name, codec, edited],
  ({ text, name, codec, edited }) => {
    const recognised = edited ? registry.inputForContent(text.slice(0, longestText)) : undefined;
    return readText(registry, text, { name, codec: recognised?.name ?? codec });
  },
);

/** Ids that came with an input hold for as long as editing leaves the number of its items alone. */
export function idOf(source: Source, position: number, count: number): string {
  return source.ids?.length === count ? source.ids[position - 1] : String(position);
}

function entryOf({ source, item }: GraphRequest): Promise<Entry> {
  return pickEntry(entriesOf(source), item);
}

/** Values from the form stay set when the format changes, but count only where they apply. */
export function applicable({ codec }: Entry, options: CodecOptions): CodecOptions {
  if (typeof options === "string") return options;
  return Object.fromEntries(Object.entries(options).filter(([name]) => codec?.options[name]));
}

const decode = memo(
  1,
  (entry: Entry, options: CodecOptions) => [entry, JSON.stringify(options)],
  (entry, options) => loadGraph(entry, { options: applicable(entry, options) }),
);

export async function graphOf(request: GraphRequest): Promise<DominanceGraph> {
  return decode(await entryOf(request), request.options);
}

/** The graph to show. That of a refused MRS is translated as it stands, and comes with the refusal. */
export async function shownGraph(
  request: GraphRequest,
): Promise<{ graph: DominanceGraph; refusal?: Problem }> {
  const entry = await entryOf(request);
  const graph = orError(() => decode(entry, request.options));
  if (!(graph instanceof UtoolError)) return { graph };
  if (graph.code <= ErrorCode.input || entry.codec?.formalism !== "mrs") throw graph;
  return { graph: loadGraph(entry, { normalisation: "none" }), refusal: problemOf(graph) };
}

/** The options that differ from the codec's defaults. Bad ones are reported with the graph. */
function changedOptions(entry: Entry, options: CodecOptions): OptionValues {
  const { codec } = entry;
  const values = codec && unlessError(() => parseOptions(codec, applicable(entry, options)));
  return Object.fromEntries(
    Object.entries(values ?? {}).filter(([name, value]) => value !== codec?.options[name].default),
  );
}

/** What an input holds, before any of it is translated. */
export interface Contents {
  readonly codec: string | undefined;
  readonly options: OptionValues;
  readonly count: number;
  readonly isMrs: boolean;
  /** Whether all items are parses of one sentence. */
  readonly areParses: boolean;
  /** The chosen item, or the last if there are fewer. */
  readonly item: Item;
  readonly id: string;
}

export async function contents({ source, item, options }: GraphRequest): Promise<Contents> {
  const entries = entriesOf(source);
  const position = Math.min(item, entries.length);
  const entry = await pickEntry(entries, position);
  return {
    codec: entry.codec?.name,
    options: changedOptions(entry, options),
    count: entries.length,
    isMrs: entry.codec?.formalism === "mrs",
    areParses:
      entry.item.sentence !== undefined &&
      entries.every((each) => each.item.sentence === entry.item.sentence),
    item: entry.item,
    id: idOf(source, position, entries.length),
  };
}
