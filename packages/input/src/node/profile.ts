import { ErrorCode, UtoolError, type InputCodec, type Item } from "@utool/core";
import { type Entry, type ReadOptions } from "../entry.js";
import { encodingWarnings } from "../garbled.js";
import { LookUp } from "./look-up.js";
import { readPreferences } from "./preferences.js";
import { lineTooLong, readRelations, readTable, tableFile, type Row } from "./tables.js";

/** A sentence of a profile that gave no entry. */
export interface SkippedSentence {
  readonly source: string;
  readonly id: string;
  /** Whether it has results, of which none is preferred. */
  readonly isParsed: boolean;
}

/** How to read a path. */
export interface PathOptions extends Omit<ReadOptions, "name"> {
  /** Of a profile's results, keeps only those that its treebankers chose. */
  readonly preferred?: boolean;
  /** Gets each sentence of a profile that gave no entry, once that profile is read. */
  readonly onSkipped?: (sentence: SkippedSentence) => void;
}

export const isProfile = (folder: string): boolean => tableFile(folder, "relations") !== undefined;

/** How far a sentence got. */
const [parsed, kept] = [1, 2];

function itemOf(row: Row, sentence: string | undefined): Item {
  const text = row.fields[1];
  const item = { text: "", line: row.line, column: 1, sentence };
  const failed = (code: number, message: string): Item => ({ ...item, error: { code, message } });
  if (row.isTooLong) return failed(ErrorCode.limitExceeded, lineTooLong("result", row).message);
  if (text === undefined)
    return failed(ErrorCode.input, "the result has fewer fields than the relations file declares");
  if (text.trim() === "")
    return failed(ErrorCode.input, "the result has no MRS: its mrs field is empty");
  item.text = text;
  return item;
}

/** One entry for each result in an [incr tsdb()] profile, with its item's id and sentence. */
export async function* readProfile(
  source: string,
  codec: InputCodec,
  options: PathOptions,
): AsyncGenerator<Entry> {
  const relations = await readRelations(source);
  if (tableFile(source, "result") === undefined) {
    throw new UtoolError(ErrorCode.fileIo, "the profile has no table of results");
  }
  let isLegacy = false;
  const decoding = { encoding: options.encoding, onLegacy: () => (isLegacy = true) };
  const table = (name: string, ...columns: string[]): AsyncGenerator<Row[]> =>
    readTable(source, relations, name, columns, decoding);
  const isWanted = (id: string): boolean => options.id === undefined || id === options.id;
  const isPreferred = options.preferred ? await readPreferences(source, relations) : undefined;
  const resultIds =
    isPreferred || relations.get("result")?.includes("result-id") ? ["result-id"] : [];
  const parses = new LookUp(() => table("parse", "parse-id", "i-id"));
  const items = new LookUp(() => table("item", "i-id", "i-input"));
  /** For each line of the table of items. */
  const reached: number[] = [];
  try {
    for await (const rows of table("result", "parse-id", "mrs", ...resultIds)) {
      for (const row of rows) {
        const [parseId = "", , result = ""] = row.fields;
        const id = (parses.atHand(parseId) ?? (await parses.find(parseId)))?.fields[1] ?? parseId;
        if (!isWanted(id)) continue;
        const sentence = items.atHand(id) ?? (await items.find(id));
        const isKept = isPreferred?.(parseId, result) ?? true;
        if (sentence && reached[sentence.line] !== kept)
          reached[sentence.line] = isKept ? kept : parsed;
        if (!isKept) continue;
        const entry = { source, id, result, codec, item: itemOf(row, sentence?.fields[1]) };
        yield isLegacy ? { ...entry, warnings: encodingWarnings(entry.item) } : entry;
      }
    }
  } finally {
    await Promise.all([parses.close(), items.close()]);
  }

  if (!options.onSkipped) return;
  for await (const rows of table("item", "i-id")) {
    for (const { line, fields } of rows) {
      const [id = ""] = fields;
      if (reached[line] !== kept && isWanted(id))
        options.onSkipped({ source, id, isParsed: reached[line] === parsed });
    }
  }
}
