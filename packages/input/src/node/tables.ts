import { existsSync } from "node:fs";
import { join } from "node:path";
import { ErrorCode, limits, UtoolError } from "@utool/core";
import { streamText } from "../read.js";
import { fileBytes } from "./files.js";

/** One line of a table. A field is undefined if the line is cut short before it. */
export interface Row {
  readonly line: number;
  readonly fields: readonly (string | undefined)[];
}

export const tableFile = (folder: string, table: string): string | undefined =>
  [join(folder, table), join(folder, `${table}.gz`)].find((file) => existsSync(file));

async function* lines(folder: string, table: string): AsyncGenerator<string> {
  const file = tableFile(folder, table);
  if (file === undefined) return;
  let rest = "";
  try {
    for await (const text of streamText(fileBytes(file))) {
      const pieces = text.split("\n");
      // The tail of an overlong line is dropped, which leaves it short of fields or over the limit.
      pieces[0] = rest.length > 2 * limits.itemLength ? rest : rest + pieces[0];
      rest = pieces.pop() as string;
      for (const line of pieces) yield line.endsWith("\r") ? line.slice(0, -1) : line;
    }
  } catch (error) {
    throw error instanceof UtoolError
      ? new UtoolError(error.code, `table ${table}: ${error.message}`)
      : error;
  }
  yield rest;
}

/** The columns of each table, as a profile's `relations` file declares them. */
export async function readRelations(folder: string): Promise<Map<string, string[]>> {
  const tables = new Map<string, string[]>();
  let columns: string[] = [];
  for await (const line of lines(folder, "relations")) {
    const [name, ...types] = line.replace(/#.*/, "").trim().split(/\s+/);
    if (name.endsWith(":") && types.length === 0) tables.set(name.slice(0, -1), (columns = []));
    else if (name !== "") columns.push(name);
  }
  return tables;
}

const escapes: Readonly<Record<string, string>> = { s: "@", n: "\n", "\\": "\\" };
const unescape = (field: string | undefined): string | undefined =>
  field?.replace(/\\([sn\\])/g, (_, letter: string) => escapes[letter]);

/** The wanted columns of a table's rows. A missing table has none. */
export async function* readTable(
  folder: string,
  relations: ReadonlyMap<string, readonly string[]>,
  table: string,
  wanted: readonly string[],
): AsyncGenerator<Row> {
  const indices = wanted.map((column) => {
    const index = relations.get(table)?.indexOf(column) ?? -1;
    if (index >= 0) return index;
    throw new UtoolError(
      ErrorCode.input,
      `the relations file declares no column ${column} in table ${table}`,
    );
  });
  let line = 0;
  for await (const text of lines(folder, table)) {
    line++;
    if (text.trim() === "") continue;
    const fields = text.split("@");
    yield { line, fields: indices.map((index) => unescape(fields[index])) };
  }
}
