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

const expectations: Record<string, Expectation> = {
  ...Object.fromEntries(
    Object.entries<RequestOption>(requestOptions).map(([name, each]) => [
      name,
      expectationOf(each),
    ]),
  ),
  equivalences: expected.text,
  maxSplits: expected.splits,
  signal: expected.signal,
};

const conversions: Partial<Record<RequestOption["type"], (value: never) => unknown>> = {
  position: Number,
  natural: BigInt,
  integer: BigInt,
  filter: asRules,
  quantifiers: asRules,
};

function asRules(value: string | FilterRequest): FilterRequest {
  return typeof value === "string" ? rulesNamed(value) : value;
}

/** Checks the options of a function that also takes some of its `own`, and gives their request. */
export function requestOf(
  owner: string,
  options: ScopeOptions,
  own: Readonly<Record<string, Expectation>> = {},
): Request & AnalysisRequest {
  checkOptions(owner, options, { ...expectations, ...own });
  const entries = Object.entries(options).map(([name, value]) => {
    const declared = (requestOptions as Record<string, RequestOption | undefined>)[name];
    const convert = value === undefined ? undefined : declared && conversions[declared.type];
    return [name, convert ? convert(value as never) : value];
  });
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
