import type { Entry } from "@utool/input";
import type { ItemReport, ReportRequest } from "@utool/operations";

/** What each worker is started with. */
export interface Setup {
  readonly plugins: readonly string[];
  readonly request: ReportRequest;
}

/** An entry on its way to a worker, with its codec by name. */
export interface Job extends Omit<Entry, "codec"> {
  readonly codec: string | undefined;
}

export interface Tally {
  items: number;
  unsolvable: number;
  failed: number;
}

/** The reports on some jobs, as lines of JSON. */
export interface Result extends Tally {
  readonly text: string;
}

export const summarise = (reports: readonly ItemReport[]): Result => ({
  text: reports.map((report) => `${JSON.stringify(report)}\n`).join(""),
  items: reports.length,
  unsolvable: reports.filter(({ reason }) => reason !== undefined).length,
  failed: reports.filter(({ error }) => error).length,
});
