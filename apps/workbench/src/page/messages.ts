import type { Place } from "@utool/core";
import type { FilterRequest } from "@utool/operations";
import type { CodecOptions } from "@utool/registry";
import type { DisplayInput } from "../input.js";

/** The text of an input, with what is known of its format. */
export interface Source extends Pick<DisplayInput, "text" | "name" | "codec"> {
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

/** Determines a set of readings. */
export interface ReadingsRequest extends GraphRequest {
  readonly configurations: boolean;
  readonly outscopes: readonly Choice[];
  readonly filter: FilterRequest;
}

/** Everything that a link restores. */
export interface Snapshot extends Omit<DisplayInput, "options">, Source {
  readonly options?: CodecOptions;
  readonly outscopes?: readonly Choice[];
  /** The number of the reading shown, from 0, in decimal. */
  readonly reading?: string;
}

/** An error in a form that can leave a worker. */
export interface Problem {
  readonly message: string;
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

/** How many items of a file are listed at a time. */
export const itemsPerPage = 100;
