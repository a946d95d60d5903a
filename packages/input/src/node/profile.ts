import { ErrorCode, UtoolError, type InputCodec, type Item } from "@utool/core";
import { failedEntry, type Entry } from "../entry.js";
import { readRelations, readTable, tableFile, type Row } from "./tables.js";

export const isProfile = (folder: string): boolean => tableFile(folder, "relations") !== undefined;

/**
 * Looks up values by key in a table of two columns. Tables are nearly always in the order of the
 * results, so it reads along with them. The first key that is out of order loads the whole table.
 */
function lookUp(open: () => AsyncGenerator<Row>): {
  get(key: string | undefined): Promise<string | undefined>;
  close(): Promise<unknown>;
} {
  const rows = open();
  let current: Row | undefined;
  let all: Map<string | undefined, string | undefined> | undefined;
  return {
    async get(key) {
      while (!all) {
        if (current && current.fields[0] === key) return current.fields[1];
        current = (await rows.next()).value as Row | undefined;
        if (current) continue;
        all = new Map();
        for await (const { fields } of open()) all.set(fields[0], fields[1]);
      }
      return all.get(key);
    },
    close: () => rows.return(undefined),
  };
}

/** One entry for each result in an [incr tsdb()] profile, with its item's id and sentence. */
export async function* readProfile(folder: string, codec: InputCodec): AsyncGenerator<Entry> {
  const relations = await readRelations(folder);
  if (tableFile(folder, "result") === undefined) {
    throw new UtoolError(ErrorCode.fileIo, "the profile has no table of results");
  }
  const hasParses = tableFile(folder, "parse") !== undefined;
  const itemIds = lookUp(() => readTable(folder, relations, "parse", ["parse-id", "i-id"]));
  const sentences = lookUp(() => readTable(folder, relations, "item", ["i-id", "i-input"]));
  try {
    for await (const { line, fields } of readTable(folder, relations, "result", [
      "parse-id",
      "mrs",
    ])) {
      const [parseId = "", text] = fields;
      const id = (hasParses ? await itemIds.get(parseId) : undefined) ?? parseId;
      if (text === undefined) {
        const message = `line ${line} of table result has fewer fields than the relations file declares`;
        yield failedEntry(folder, id, new UtoolError(ErrorCode.input, message));
        continue;
      }
      const item: Item = { text, line, column: 1, sentence: await sentences.get(id) };
      yield { source: folder, id, codec, item };
    }
  } finally {
    await Promise.all([itemIds.close(), sentences.close()]);
  }
}
