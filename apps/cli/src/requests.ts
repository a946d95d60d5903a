import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { UtoolError } from "@utool/core";
import { ruleSets } from "@utool/filter";
import { decodeText } from "@utool/input";
import {
  checkSelection,
  loadQuantifiers,
  loadRules,
  type AnalysisRequest,
  type FilterRequest,
  type OutputRequest,
  type QuantifiersRequest,
  type ReadingSelection,
} from "@utool/operations";
import {
  hyphenated,
  idleOptions,
  optionsOf,
  usageError,
  valueFromText,
  type OptionOf,
  type Request,
  type Step,
  type ValueType,
} from "@utool/operations/internal";
import type { Arguments } from "./arguments.js";
import { attempt } from "./file-errors.js";
import type { OptionName } from "./options.js";
import { outputFile } from "./sink.js";
import { warn, warnThat } from "./terminal.js";

type RuleCheck = (request: FilterRequest, path: string) => unknown;

/** Reads and checks a file of rules, so that its mistakes are reported under its name. */
function ruleFile(path: string, field: "rules" | "equivalences", check: RuleCheck): FilterRequest {
  const names =
    field === "rules" ? ` (the bundled rule sets are ${Object.keys(ruleSets).join(", ")})` : "";
  const bytes = attempt(`read ${path}${names}`, () => readFileSync(path));
  try {
    const request = { [field]: decodeText(bytes) };
    check(request, path);
    return request;
  } catch (error) {
    throw error instanceof UtoolError ? error.with({ source: path }) : error;
  }
}

/** The value of an option that takes a bundled name or a file. */
function namedRules(name: string, check: RuleCheck): FilterRequest {
  return Object.hasOwn(ruleSets, name) ? { ruleSet: name } : ruleFile(name, "rules", check);
}

function filterRequest(args: Arguments): FilterRequest | undefined {
  if (args.all("filter").length > 1 || args.all("equivalences").length > 1) {
    throw usageError("-f and -e may each be given once; join the rules in one file");
  }
  const rules = args.text("filter");
  const equivalences = args.text("equivalences");
  if (rules === undefined && equivalences === undefined) return undefined;
  const check = (request: FilterRequest, path: string): void => {
    const isEmpty = loadRules(request).some(({ size }) => size === 0);
    // The other commands pass on the warnings of each item.
    if (isEmpty && (args.command === "batch" || args.command === "display"))
      warnThat(`${path} holds no rule`);
  };
  return {
    ...(rules !== undefined && namedRules(rules, check)),
    ...(equivalences !== undefined && ruleFile(equivalences, "equivalences", check)),
  };
}

function quantifiersRequest(name: string): QuantifiersRequest {
  const request = namedRules(name, loadQuantifiers);
  // Not every bundled set has the classes.
  loadQuantifiers(request);
  return request;
}

function fromText(flag: OptionName, option: ValueType, text: string): unknown {
  return valueFromText(option, text, (wanted) => {
    const verb = option.type === "choice" ? "must be" : "needs";
    throw usageError(`--${flag} ${verb} ${wanted}, not "${text}"`);
  });
}

function valueOf(args: Arguments, flag: OptionName, option: ValueType): unknown {
  if (option.type === "filter") return filterRequest(args);
  if (!args.has(flag)) return undefined;
  if (option.type === "flag") return true;
  if (option.type === "quantifiers") return quantifiersRequest(args.text(flag) as string);
  const values = args.all(flag).map((text) => fromText(flag, option, text));
  return option.type === "pairs" ? values.flat() : values.at(-1);
}

/** What the command line asks of some steps. */
export function requestOf<Steps extends Step>(
  args: Arguments,
  ...steps: readonly Steps[]
): Pick<Request, OptionOf<Steps>> {
  const entries = optionsOf(...steps).map(([name, option]) => [
    name,
    valueOf(args, hyphenated(name) as OptionName, option),
  ]);
  return Object.fromEntries(entries) as Pick<Request, OptionOf<Steps>>;
}

/** Whether `batch` writes readings. */
export const isListing = (args: Arguments): boolean => args.has("limit") || args.has("sample");

export function analysisRequest(args: Arguments): AnalysisRequest {
  if (args.has("nochart") && args.has("dump-chart"))
    throw usageError("--dump-chart does not go with --nochart");
  const lists = args.command === "solve" || args.command === "display" || isListing(args);
  if (args.has("order") && !lists && !args.has("dump-chart"))
    warnThat("--order has no effect where no reading is written");
  const request = requestOf(args, "constrain", "solve");
  const outputCodec = args.text("output-codec") ?? (lists ? args.text("output") : undefined);
  // The workbench can switch on what is missing.
  if (args.command !== "display")
    warn(idleOptions({ ...request, outputCodec }, (name) => `--${hyphenated(name)}`));
  return { ...request, maxSplits: args.number("max-splits", 0) };
}

export function selectionOf(args: Arguments): ReadingSelection {
  const selection = requestOf(args, "select");
  checkSelection(selection);
  return selection;
}

export const outputRequest = (args: Arguments): Pick<OutputRequest, "codec" | "options"> => ({
  codec: args.text("output-codec"),
  options: args.text("output-codec-options"),
});

/** The format that `--format` names, or else the extension of `-o`, or else the first. */
export function formatOf<Format extends string>(args: Arguments, values: Format[]): Format {
  const text = args.text("format");
  if (text !== undefined) return fromText("format", { type: "choice", values }, text) as Format;
  const extension = extname(outputFile(args) ?? "").toLowerCase();
  return values.find((format) => extension === `.${format}`) ?? values[0];
}
