import { stringify } from "csv-stringify/sync";

export type Row = Readonly<Record<string, string | number | undefined>>;

/** Spreadsheets round a number of more than 15 digits, but leave text alone. */
export const exact = (text: string | undefined): string | undefined =>
  text !== undefined && /^\d{16,}$/.test(text) ? `'${text}` : text;

/**
 * Writes CSV or TSV that a spreadsheet reads as it is meant. The first rows come after a heading,
 * and after the byte-order mark by which Excel knows UTF-8.
 */
export function rowWriter(
  format: "csv" | "tsv",
  columns: readonly string[],
): (rows: readonly Row[]) => string {
  let calls = 0;
  return (rows) => {
    const isFirst = calls++ === 0;
    return stringify([...rows], {
      columns,
      header: isFirst,
      bom: isFirst,
      delimiter: format === "csv" ? "," : "\t",
      record_delimiter: format === "csv" ? "\r\n" : "\n",
      escape_formulas: true,
      // An import may split at any of these, and would then start a cell in mid-sentence.
      quoted_match: /[,;\t\r\n]/,
    });
  };
}
