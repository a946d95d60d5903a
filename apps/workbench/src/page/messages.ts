import type { Place, Remedy } from "@utool/core";
import type { OptionOf, Request } from "@utool/operations/internal";
import type { CodecOptions } from "@utool/registry";
import type { DisplayInput } from "../input.js";

/** The text of an input, with what is known of its format. */
export interface Source extends Pick<DisplayInput, "text" | "name" | "codec" | "ids"> {
  /** The text has been typed over, so its content counts for more than `name` and `codec`. */
  readonly edited?: boolean;
}

/** Determines one graph. */
export interface GraphRequest {
  readonly source: Source;
  readonly item: number;
  readonly options: CodecOptions;
}

/** The names of two roots, of which the first is to outscope the second. */
export type Choice = readonly [string, string];

/** The options that choose among the readings of a graph. */
export type Settings = Pick<Request, OptionOf<"constrain" | "solve">>;

/** Determines a set of readings. */
export interface ReadingsRequest extends GraphRequest, Settings {}

/** Determines the table of an input's items. */
export type TableRequest = Pick<
  ReadingsRequest,
  "source" | "options" | "configurations" | "quantifiers"
>;

/** What is wrong, and what would help. */
export interface Advice {
  readonly message: string;
  readonly remedy?: Remedy;
  /** The input is prose, and the message leaves it to the page to say how to get a parser. */
  readonly needsParser?: boolean;
}

/** One item in the table. A count is missing until it is known, and null if it cannot be had. */
export interface ItemRow {
  /** From 1. */
  readonly position: number;
  readonly id: string;
  readonly sentence: string;
  readonly readings?: bigint | null;
  readonly meanings?: bigint | null;
  readonly faults?: readonly (Advice & { readonly severity: "error" | "warning" })[];
}

/** What a worker tells of a call before it ends. */
export interface Progress {
  /** Roughly how many steps the solver has taken. */
  readonly steps?: number;
  /** The rows of the table that have changed. */
  readonly rows?: readonly ItemRow[];
}

/** How a drawing shows its nodes. */
export interface Captions {
  readonly names: boolean;
  readonly words: boolean;
  /** Whether to show only what takes scope, and with it the nodes of these names. */
  readonly foldedBut: readonly string[] | undefined;
}

/** Everything that a link restores. */
export interface Snapshot extends Omit<DisplayInput, "options">, Source {
  readonly options?: CodecOptions;
  /** The number of the reading shown, from 0, in decimal. */
  readonly reading?: string;
}

/** An error in a form that can leave a worker. */
export interface Problem extends Advice {
  readonly code?: number;
  readonly source?: string;
  readonly place?: Place;
  /** The names of the nodes at fault. */
  readonly nodes?: readonly string[];
  readonly cancelled?: boolean;
}

/** What a piece of work ends in. */
export type Outcome<Value> =
  | { readonly value: Value; readonly problem?: undefined }
  | { readonly value?: undefined; readonly problem: Problem };

/** A longer text would make the editor slow and a link unusable. */
export const longestText = 200_000;
