import { stringify } from "csv-stringify/sync";

export type Row = Readonly<Record<string, string | number | undefined>>;

/** Spreadsheets round a number of more than 15 digits, but leave text alone. */
export const exact = (text: string | undefined): string | undefined =>
  text !== undefined && /^\d{16,}$/.test(text) ? `'${text}` : text;

const monthOrTruth =
  /^(?:(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\p{L}{0,6}|am|pm|true|false)$/iu;

/** A spreadsheet takes `(02849)` for a negative number, and `May 3` for a date, unless it is marked as text. */
export function asText(text: string | undefined): string | undefined {
  if (text === undefined || !/\d|^\s*(?:true|false)\s*$/i.test(text)) return text;
  const words = text.match(/\p{L}{2,}|[^\P{L}aept]/giu) ?? [];
  return words.every((word) => monthOrTruth.test(word)) ? `'${text}` : text;
}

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
