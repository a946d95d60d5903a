import type { Cancellation } from "@utool/core";
import { checkOptions, expected, type Expectation } from "@utool/core/internal";
import {
  checkSelection,
  loadQuantifiers,
  loadRules,
  type AnalysisRequest,
  type FilterRequest,
  type QuantifiersRequest,
} from "@utool/operations";
import {
  expectationOf,
  requestOptions,
  rulesNamed,
  usageError,
  type OptionType,
  type Request,
  type RequestOption,
} from "@utool/operations/internal";

type Counts = "limit" | "offset" | "sample" | "seed";
type Optional<Options> = { readonly [Name in keyof Options]?: Options[Name] | undefined };

/** The options of the command line, in camel case. */
export type ScopeOptions = Optional<
  Omit<Request, Counts | "filter" | "quantifiers"> &
    Record<Counts, number | bigint> & {
      /** The name of a bundled rule set, or the text of a rule file. */
      filter: string | FilterRequest;
      /** The text of an equivalences file of Utool 3.1. */
      equivalences: string;
      /** Like `filter`. */
      quantifiers: string | QuantifiersRequest;
      maxSplits: number;
      /** Polled while the solver works. An `AbortSignal` will do. */
      signal: Cancellation;
    }
>;

const declared = new Map(Object.entries<RequestOption>(requestOptions));

const expectations: Record<string, Expectation> = {
  ...Object.fromEntries([...declared].map(([name, option]) => [name, expectationOf(option)])),
  equivalences: expected.text,
  maxSplits: expected.splits,
  signal: expected.signal,
};

/** A checked value as a request holds it. */
function converted(type: OptionType | undefined, value: unknown): unknown {
  if (value === undefined) return value;
  if (type === "position") return Number(value);
  if (type === "natural" || type === "integer") return BigInt(value as number | bigint);
  const takesRules = type === "filter" || type === "quantifiers";
  return takesRules && typeof value === "string" ? rulesNamed(value) : value;
}

/** Checks the options of a function that also takes some of its `own`, and gives their request. */
export function requestOf(
  owner: string,
  options: ScopeOptions,
  own: Readonly<Record<string, Expectation>> = {},
): Request & AnalysisRequest {
  checkOptions(owner, options, { ...expectations, ...own });
  const entries = Object.entries(options).map(([name, value]) => [
    name,
    converted(declared.get(name)?.type, value),
  ]);
  const given = Object.fromEntries(entries) as Request & AnalysisRequest;
  const { equivalences } = options;
  if (equivalences !== undefined && given.filter?.equivalences !== undefined)
    throw usageError("equivalences are given twice");
  const request =
    equivalences === undefined ? given : { ...given, filter: { ...given.filter, equivalences } };
  // Mistakes in the request come before any work on an item.
  checkSelection(request);
  loadRules(request.filter);
  loadQuantifiers(request.quantifiers);
  return request;
}
