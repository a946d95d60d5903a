import type { Entry } from "@utool/input";
import type { PathOptions } from "@utool/input/node";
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
export interface SentEntry extends Omit<Entry, "codec"> {
  readonly codec: string | undefined;
}

/** A file or a profile that a worker reads itself. */
export interface Source {
  readonly path: string;
  readonly bytes: number;
  readonly options: Omit<PathOptions, "onSkipped">;
}

export type Part = SentEntry | Source;

/** Some parts of the input, and the memory of the journal that their reports go to. */
export interface Task {
  readonly parts: readonly Part[];
  readonly memory: SharedArrayBuffer;
  /** The items that an earlier worker has reported on. */
  readonly done: number;
  /** The report on the item after those, if it has cost that worker. */
  readonly error: ItemReport["error"];
}

export interface Tally {
  items: number;
  unsolvable: number;
  failed: number;
}

/** The reports on some items, as lines of JSON. */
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
