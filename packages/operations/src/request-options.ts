import type { Fault } from "@utool/core";
import type { CodecOptions } from "@utool/registry";
import type { AnalysisRequest } from "./analyse.js";
import type { ReadingSelection } from "./selection.js";

/** All that a user can ask about one input, in any front end. */
export interface Request extends Omit<AnalysisRequest, "maxSplits" | "signal">, ReadingSelection {
  readonly inputCodec?: string;
  readonly inputCodecOptions?: CodecOptions;
  readonly repair?: boolean;
  readonly item?: number;
  readonly outputCodec?: string;
  readonly outputCodecOptions?: CodecOptions;
}

/** The steps from an input to an answer. Each operation takes some of them. */
export type Step = "read" | "constrain" | "solve" | "select" | "write";

/** What a value is. Each front end has one way to read each type. */
export type OptionType =
  | "flag"
  | "choice"
  | "codec"
  | "codec-options"
  | "position"
  | "natural"
  | "integer"
  | "pairs"
  | "filter"
  | "quantifiers";

/** The declaration of one option. */
export interface RequestOption {
  readonly step: Step;
  readonly type: OptionType;
  readonly summary: string;
  /** The values of a choice. */
  readonly values?: readonly string[];
  /** It has no effect without one of these. */
  readonly needs?: readonly (keyof Request)[];
  /** It has no effect together with this one. */
  readonly yieldsTo?: keyof Request;
}

/**
 * The one declaration of each option. The flags and their help, the HTTP schema, the socket's
 * attributes, the workbench's state and links, and the checks of `scope` all come from here.
 */
export const requestOptions = {
  inputCodec: {
    step: "read",
    type: "codec",
    summary: "the input format; else by extension or content",
  },
  inputCodecOptions: { step: "read", type: "codec-options", summary: "name=value,name=value" },
  item: { step: "read", type: "position", summary: "the item at this position, from 1" },
  repair: { step: "read", type: "flag", summary: "mend an MRS that has no reading, with warnings" },
  outscopes: {
    step: "constrain",
    type: "pairs",
    summary: "only readings with A above B, each a handle or a word",
  },
  configurations: {
    step: "solve",
    type: "flag",
    summary: "configurations instead of solved forms",
  },
  order: {
    step: "solve",
    type: "choice",
    values: ["surface"],
    summary: "start with the reading that follows the word order",
    yieldsTo: "likely",
  },
  distinct: { step: "solve", type: "flag", summary: "one reading for each meaning" },
  likely: {
    step: "solve",
    type: "flag",
    summary: "the meanings that a person would consider, the likeliest first",
  },
  quantifiers: {
    step: "solve",
    type: "quantifiers",
    summary: "the rules whose classes sort the quantifiers (default: erg)",
    needs: ["distinct", "likely", "order", "outputCodec"],
  },
  filter: {
    step: "solve",
    type: "filter",
    summary: "filter by a bundled rule set or by your own rules",
  },
  limit: { step: "select", type: "natural", summary: "at most this many readings" },
  offset: {
    step: "select",
    type: "natural",
    summary: "start at the reading with this number, from 0",
  },
  sample: { step: "select", type: "natural", summary: "this many readings, drawn uniformly" },
  seed: { step: "select", type: "integer", summary: "an integer that fixes the sample" },
  outputCodec: { step: "write", type: "codec", summary: "the output format" },
  outputCodecOptions: { step: "write", type: "codec-options", summary: "name=value,name=value" },
} as const satisfies Record<keyof Request, RequestOption>;

/** The names of the options of some steps. */
export type OptionOf<Steps extends Step> = {
  [Name in keyof Request]-?: (typeof requestOptions)[Name]["step"] extends Steps ? Name : never;
}[keyof Request];

/** The options of some steps, each with its declaration. */
export function optionsOf<Steps extends Step>(
  ...steps: readonly Steps[]
): [OptionOf<Steps>, RequestOption][] {
  const all = Object.entries(requestOptions) as [OptionOf<Steps>, RequestOption][];
  return all.filter(([, { step }]) => (steps as readonly Step[]).includes(step));
}

/** The part of a request that belongs to some steps. */
export function partOf<Steps extends Step>(
  request: Request,
  ...steps: readonly Steps[]
): Pick<Request, OptionOf<Steps>> {
  const entries = optionsOf(...steps).map(([name]) => [name, request[name]]);
  return Object.fromEntries(entries) as Pick<Request, OptionOf<Steps>>;
}

const solving = ["read", "constrain", "solve"] as const;

/** The steps that each operation takes. */
export const operationSteps = {
  solve: [...solving, "select", "write"],
  count: solving,
  solvable: solving,
  scopes: solving,
  classify: ["read", "constrain"],
  convert: ["read", "constrain", "write"],
  display: solving,
} as const satisfies Record<string, readonly Step[]>;

/** `inputCodec` as a flag or an attribute: `input-codec`. */
export const hyphenated = (name: string): string =>
  name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

/** The warning for an option that cannot be honoured. */
export const noEffect = (message: string): Fault => ({ kind: "no-effect", message, nodes: [] });

/** Warnings of the options that lack what they need. `spell` gives a name as the user knows it. */
export function idleOptions(request: Request, spell: (name: string) => string = String): Fault[] {
  return optionsOf("solve").flatMap(([name, { needs, yieldsTo }]) => {
    if (!request[name]) return [];
    if (yieldsTo && request[yieldsTo])
      return noEffect(`${spell(name)} has no effect with ${spell(yieldsTo)}`);
    if (!needs || needs.some((other) => request[other])) return [];
    return noEffect(`${spell(name)} has no effect without ${needs.map(spell).join(" or ")}`);
  });
}
