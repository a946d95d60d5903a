import { groupBy } from "@utool/core/internal";
import { readText, type Entry } from "@utool/input";
import type { Registry } from "@utool/registry";
import {
  emptyInputError,
  inputOptions,
  loadGraph,
  pickEntry,
  type DecodeRequest,
} from "./input.js";
import { chooseOutput } from "./output.js";
import { partOf, type Request } from "./request-options.js";
import type { FilterRequest } from "./rules.js";
import { findFragment } from "./words.js";
import { writeGraph } from "./write.js";

/**
 * An input as one text, with all that it takes to read it elsewhere.
 * @internal
 */
export interface PortableInput {
  readonly text: string;
  readonly codec: string;
  /** As `name=value,…`. */
  readonly options?: string;
  /** Which of the text's items is meant, from 1. */
  readonly item?: number;
  /** The id of each of the text's items, unless that is its position. */
  readonly ids?: readonly string[];
}

/**
 * What {@link portableInput} needs beside the entries.
 * @internal
 */
export interface PortableRequest extends DecodeRequest {
  /** The text that the entries were read from, if they come from just one. */
  readonly text?: string;
  readonly item?: number;
}

/** A profile keeps its sentences apart, and SimpleMRS has a line for them. */
function withSentence({ codec, item: { text, sentence, error } }: Entry): string {
  if (codec?.name !== "mrs-simple") return text;
  const line = sentence?.replaceAll("\n", " ");
  // A result without an MRS keeps its position.
  if (error) return `SKIP: ${line ?? ""}\n\n`;
  return line === undefined ? text : `SENT: ${line}\n${text}\n\n`;
}

/** Ids as `21`, with the result where a sentence has several, and the source where those differ. */
function idsOf(entries: readonly Entry[]): string[] {
  const isOneSource = entries.every(({ source }) => source === entries[0].source);
  const names = entries.map(({ source, id }) => (isOneSource ? id : `${source ?? ""}:${id}`));
  const alike = groupBy(names, (name) => name);
  return entries.map(({ result }, at) =>
    result && alike.get(names[at])?.length !== 1 ? `${names[at]}/${result}` : names[at],
  );
}

const unlessPositions = (ids: string[]): string[] | undefined =>
  ids.every((id, at) => id === String(at + 1)) ? undefined : ids;

/** A damaged entry may be read back as several items or as none, so ids go by the lines. */
function joined(
  known: Registry,
  entries: readonly Entry[],
  codec: string,
  item: number | undefined,
): Pick<PortableInput, "text" | "item" | "ids"> {
  const texts = entries.map((entry) => withSentence(entry).replace(/\r\n?/g, "\n"));
  const text = texts.join("\n");
  const entryAtLine = texts.flatMap((own, at) => own.split("\n").map(() => at));
  const owners = readText(known, text, { codec }).map((read) => entryAtLine[read.item.line - 1]);
  const ids = idsOf(entries);
  return {
    text,
    item: item && (owners.findIndex((owner) => owner >= item - 1) + 1 || owners.length),
    ids: unlessPositions(owners.map((owner) => ids[owner])),
  };
}

/**
 * Packs entries for a reader that has only the codecs in `known`, such as the workbench. They keep
 * their format if they share a known one; otherwise they are translated to domgraph-json.
 * @internal
 */
export async function portableInput(
  known: Registry,
  entries: readonly Entry[],
  request: PortableRequest = {},
): Promise<PortableInput> {
  const { text, item } = request;
  const unreadable = entries.find(({ codec }) => !codec);
  if (unreadable) loadGraph(unreadable);
  if (entries.length === 0) throw emptyInputError();
  const chosen = item === undefined ? entries : [await pickEntry(entries, item)];

  const name = entries[0].codec?.name;
  const codec = known.inputCodecs.find((candidate) => candidate.name === name);
  const holdsAll = text !== undefined || entries.length === 1 || codec?.formalism !== undefined;
  if (codec && holdsAll && entries.every((entry) => entry.codec?.name === name)) {
    const values = inputOptions(codec, request) ?? {};
    const pairs = Object.entries(values).map((pair) => pair.join("=").replaceAll(",", "\\,"));
    return {
      ...(text === undefined ? joined(known, entries, codec.name, item) : { text, item }),
      codec: codec.name,
      options: pairs.join(",") || undefined,
    };
  }
  const json = chooseOutput(known, { codec: "domgraph-json", writes: "graph" });
  const graphs = chosen.map((entry) => writeGraph(loadGraph(entry, request), json));
  return { text: graphs.join(""), codec: json.codec.name, ids: unlessPositions(idsOf(chosen)) };
}

/**
 * All that the workbench needs to show some entries. The words in `outscopes` become handles, so
 * that one that fits no fragment is an error at once.
 */
export async function displayInput(
  known: Registry,
  entries: readonly Entry[],
  input: PortableRequest,
  request: Request,
  howToChoose: string,
): Promise<PortableInput & FilterRequest & Omit<Request, "filter">> {
  const { filter, ...settings } = partOf(request, "solve");
  const shown = { ...(await portableInput(known, entries, input)), ...filter, ...settings };
  if (!request.outscopes?.length) return shown;
  const graph = loadGraph(await pickEntry(entries, input.item, howToChoose), input);
  const handle = (word: string): string => graph.name(findFragment(graph, word));
  return { ...shown, outscopes: request.outscopes.map(([a, b]) => [handle(a), handle(b)]) };
}
