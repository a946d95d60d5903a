import type { AnalysisRequest, FilterRequest } from "@utool/operations";

/** What the workbench is to show. `outscopes` takes the names of nodes. */
export interface DisplayInput
  extends Omit<AnalysisRequest, "order" | "filter" | "maxSplits" | "signal">, FilterRequest {
  readonly text: string;
  /** The input codec. By default, it is recognised from `name` and `text`. */
  readonly codec?: string;
  /** The input codec's options, as `name=value,…`. */
  readonly options?: string;
  /** The name of the file that the text came from. */
  readonly name?: string;
  /** Which of the text's items, from 1. Without it, several items open as a table. */
  readonly item?: number;
  /** The id of each item. By default, its position. */
  readonly ids?: readonly string[];
  /** By default `"surface"`, which starts with the natural reading. */
  readonly order?: "surface" | "solver";
}
