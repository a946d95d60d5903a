import { join } from "node:path";
import { ErrorCode, limits, UtoolError } from "@utool/core";
import { limitError } from "@utool/core/internal";
import type { Decoding } from "../encoding.js";
import { decoded } from "../read.js";
import { onlyColumns } from "./columns.js";
import { statsOf } from "./files.js";
import { unpackedFile } from "./unpack.js";

/** One line of a table. A field is undefined if the line is cut short before it. */
export interface Row {
  readonly line: number;
  readonly fields: readonly (string | undefined)[];
  /** Then the fields are only those of the line's start. */
  readonly isTooLong: boolean;
}

/** The columns of each table. */
export type Relations = ReadonlyMap<string, readonly string[]>;

function modified(file: string): number {
  const stats = statsOf(file);
  return stats && !stats.isDirectory() ? stats.mtimeMs : -Infinity;
}

/** As in PyDelphin, the gzipped file counts only if it is newer than the plain one. */
export function tableFile(folder: string, table: string): string | undefined {
  const plain = join(folder, table);
  if (modified(`${plain}.gz`) > modified(plain)) return `${plain}.gz`;
  return modified(plain) > -Infinity ? plain : undefined;
}

/**
 * Some lines at a time. One that passes the limit is given at once, and its tail is dropped. Other
 * fields than the `wanted` ones may come empty.
 */
export async function* readLines(
  folder: string,
  table: string,
  decoding: Decoding = {},
  wanted?: readonly number[],
): AsyncGenerator<string[]> {
  const file = tableFile(folder, table);
  if (file === undefined) return;
  let rest: string | undefined = "";
  // CR ends lines only where the table does not start with LFs, since a field may hold a bare CR.
  let lineEnd: string | undefined;
  // In Shift JIS and its like, the byte of `@` may be part of another character.
  const cuts = wanted && decoding.encoding === undefined;
  const bytes = cuts ? onlyColumns(unpackedFile(file), wanted) : unpackedFile(file);
  try {
    for await (let text of decoded(bytes, decoding)) {
      if (lineEnd === undefined && rest?.endsWith("\r"))
        [text, rest] = [`\r${text}`, rest.slice(0, -1)];
      lineEnd ??= text.includes("\n") ? "\n" : /\r(?=[^\r])/.exec(text)?.[0];
      const lines = text.split(lineEnd ?? "\n");
      if (rest === undefined) lines.shift();
      else lines[0] = rest + lines[0];
      if (lines.length === 0) continue;
      rest = lines[lines.length - 1].length > limits.itemLength ? undefined : lines.pop();
      yield lines.map((line) => (line.endsWith("\r") ? line.slice(0, -1) : line));
    }
  } catch (error) {
    throw error instanceof UtoolError
      ? new UtoolError(error.code, `table ${table}: ${error.message}`)
      : error;
  }
  if (rest) yield [rest.replace(/(?<!\r)\r+$/, "")];
}

/** What a profile's `relations` file declares. */
export async function readRelations(folder: string): Promise<Relations> {
  const tables = new Map<string, string[]>();
  let columns: string[] = [];
  for await (const lines of readLines(folder, "relations")) {
    for (const line of lines) {
      const [name, ...types] = line.replace(/#.*/, "").trim().split(/\s+/);
      if (name.endsWith(":") && types.length === 0) tables.set(name.slice(0, -1), (columns = []));
      else if (name !== "") columns.push(name);
    }
  }
  return tables;
}

const escapes: Readonly<Record<string, string>> = { s: "@", n: "\n", "\\": "\\" };
const unescape = (field: string | undefined): string | undefined =>
  field?.includes("\\")
    ? field.replace(/\\([sn\\])/g, (_, letter: string) => escapes[letter])
    : field;

/** Error 154 for a row that `isTooLong`. */
export const lineTooLong = (table: string, { line }: Row): UtoolError =>
  limitError(
    `line ${line} of table ${table} is longer than the limit of ${limits.itemLength} characters`,
  );

/** The wanted columns of a table, some rows at a time. A missing table has none. */
export async function* readTable(
  folder: string,
  relations: Relations,
  table: string,
  wanted: readonly string[],
  decoding?: Decoding,
): AsyncGenerator<Row[]> {
  if (tableFile(folder, table) === undefined) return;
  const indices = wanted.map((column) => {
    const index = relations.get(table)?.indexOf(column) ?? -1;
    if (index >= 0) return index;
    const message = `the relations file declares no column ${column} in table ${table}`;
    throw new UtoolError(ErrorCode.input, message);
  });
  const needed = Math.max(...indices) + 1;
  let line = 0;
  for await (const lines of readLines(folder, table, decoding, indices)) {
    const rows: Row[] = [];
    for (const text of lines) {
      line++;
      const isTooLong = text.length > limits.itemLength;
      if (!isTooLong && text.trim() === "") continue;
      const all = text.split("@", needed);
      const row = { line, fields: indices.map((index) => unescape(all[index])), isTooLong };
      // A result is one item among many, but all of them depend on the other tables.
      if (isTooLong && table !== "result") throw lineTooLong(table, row);
      rows.push(row);
    }
    yield rows;
  }
}
