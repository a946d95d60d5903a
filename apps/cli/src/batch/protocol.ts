import type { Entry } from "@utool/input";
import type { ItemReport, ReportRequest } from "@utool/operations";

/** What each worker is started with. */
export interface Setup {
  readonly plugins: readonly string[];
  readonly request: ReportRequest;
  /** Seconds for each item. */
  readonly timeout: number | undefined;
  /** Readings that are JSON are given as values, and not as strings. */
  readonly embedsJson?: boolean;
  /** Set if the workers serve `check`. */
  readonly checks?: boolean;
}

/** An entry on its way to a worker, with its codec by name. */
export interface Job extends Omit<Entry, "codec"> {
  readonly codec: string | undefined;
}

export const jobOf = (entry: Entry): Job => ({ ...entry, codec: entry.codec?.name });

/** Some jobs, and the memory of the journal that their reports go to. */
export interface Task {
  readonly jobs: readonly Job[];
  readonly memory: SharedArrayBuffer;
}

export interface Tally {
  items: number;
  unsolvable: number;
  failed: number;
}

/** The reports on some jobs, as lines of JSON. */
export interface Result extends Tally {
  readonly lines: Buffer;
}

/** A report that may have `jsonReadings`, which are JSON already, in place of `readings`. */
export type Line = ItemReport & { readonly jsonReadings?: readonly string[] };

/** Such readings go in as they are, since `JSON.stringify` would recurse as deep as they nest. */
export function lineOf(line: Line): string {
  if (!line.jsonReadings) return `${JSON.stringify(line)}\n`;
  const { jsonReadings, ...report } = line;
  const members = JSON.stringify(report).slice(0, -1);
  return `${members},"readings":[${jsonReadings.join().replace(/[\r\n]/g, " ")}]}\n`;
}

export const reportsIn = <Report>({ lines }: Result): Report[] =>
  lines
    .toString()
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line) as Report);

export const resultOf = (report: Line): Result => ({
  lines: Buffer.from(lineOf(report)),
  items: 1,
  unsolvable: Number(report.reason !== undefined),
  failed: Number(report.error !== undefined),
});
