import { checkArgument, expected, type Expectation } from "@utool/core/internal";
import { entails as prove } from "@utool/entails";
import type { Entry } from "@utool/input";
import { isUnparsed, parseEntry, Parser, readPath, sentenceEntry } from "@utool/input/node";
import { asUtoolError, type AnalysisRequest } from "@utool/operations";
import type { Request } from "@utool/operations/internal";
import type {
  Entailment,
  EntailmentOptions,
  Readings,
  ScopedReadings,
  ScopeOptions,
  UtoolError,
} from "./index.js";
import { requestOf } from "./options.js";
import { registry, scope, scopeEntry } from "./scope.js";

export * from "./index.js";

/** The options of `scope`, and those for the parser ACE, which comes from `PATH` or `UTOOL_ACE`. */
export type SentenceOptions = ScopeOptions & {
  /** A grammar that ACE has compiled. By default, `UTOOL_GRAMMAR`. */
  readonly grammar?: string | undefined;
  /** How many of a sentence's best parses to take. By default, 1. */
  readonly parses?: number | undefined;
};

/** Those options, and those that choose among the items of a path. */
export type PathOptions = SentenceOptions & {
  /** Only the items with this id: in a profile the `i-id`, else the position. */
  readonly id?: string | undefined;
  /** Only the results that a profile's treebankers chose. */
  readonly preferred?: boolean | undefined;
  /** Such as `euc-jp`. By default UTF-8, UTF-16 or Windows-1252, as the bytes suggest. */
  readonly encoding?: string | undefined;
};

/** One item of a path, with its readings or with the error that stands in their way. */
export type ScopedItem = {
  readonly source: string | undefined;
  readonly id: string;
  /** In a profile, the id of the result. */
  readonly result: string | undefined;
  readonly sentence: string | undefined;
} & (
  | { readonly readings: ScopedReadings; readonly error?: undefined }
  | { readonly readings?: undefined; readonly error: UtoolError }
);

const parsing = {
  grammar: expected.text,
  parses: ["a whole number from 1", (value) => Number.isInteger(value) && (value as number) > 0],
} satisfies Record<string, Expectation>;

function scopeItem(entry: Entry, request: Request & AnalysisRequest): ScopedItem {
  const { source, id, result, item } = entry;
  try {
    const readings = scopeEntry(entry, request);
    const sentence = item.sentence ?? readings.graph.origin?.sentence;
    return { source, id, result, sentence, readings };
  } catch (thrown) {
    request.signal?.throwIfAborted();
    const error = asUtoolError(thrown);
    return { source, id, result, sentence: item.sentence ?? error.sentence, error };
  }
}

async function* scopeAll(
  entries: AsyncIterable<Entry> | Iterable<Entry>,
  request: Request & AnalysisRequest,
  { grammar, parses }: SentenceOptions,
): AsyncGenerator<ScopedItem> {
  let parser: Parser | undefined;
  const parse = (entry: Entry): Promise<Entry[]> =>
    parseEntry((parser ??= new Parser({ grammar })), entry, registry.input("mrs-simple"), parses);
  let position = 0;
  try {
    for await (const read of entries) {
      const parsed = isUnparsed(read) ? await parse(read) : [read];
      for (const entry of parsed)
        if (++position === (request.item ?? position)) yield scopeItem(entry, request);
    }
  } finally {
    parser?.close();
  }
}

/**
 * Like `scope`, for each item of a file, a folder or an [incr tsdb()] profile, in constant memory.
 * With a grammar, a file may also be one sentence to a line. A bad item comes with its error and costs
 * no other. Bad options are thrown at once.
 */
export function scopePath(path: string, options: PathOptions = {}): AsyncIterable<ScopedItem> {
  checkArgument("the path", path, expected.text);
  const own = { ...parsing, id: expected.text, preferred: expected.flag, encoding: expected.text };
  const request = requestOf("scopePath", options, own);
  if (request.outputCodec !== undefined) registry.output(request.outputCodec);
  const { id, preferred, encoding, grammar } = options;
  const sentences = Parser.hasGrammar(grammar);
  const reading = { codec: request.inputCodec, id, preferred, encoding, sentences };
  return scopeAll(readPath(registry, path, reading), request, options);
}

/** Like `scopePath`, for sentences that ACE parses. Error 128 if ACE or the grammar is missing. */
export function scopeSentences(
  sentences: readonly string[],
  options: SentenceOptions = {},
): AsyncIterable<ScopedItem> {
  const isList = (value: unknown): boolean => Array.isArray(value) && value.every(expected.text[1]);
  checkArgument("the sentences", sentences, ["a list of strings", isList]);
  const entries = sentences.map((sentence, at) => sentenceEntry(sentence, at + 1));
  return scopeAll(entries, requestOf("scopeSentences", options, parsing), options);
}

/** The options of `utool entails`. */
export type EntailsOptions = EntailmentOptions &
  Pick<ScopeOptions, "inputCodec" | "inputCodecOptions" | "repair" | "quantifiers">;

/** Whether the likely meanings of some texts, each one item, entail those of another. It runs a prover. */
export async function entails(
  premises: readonly string[],
  conclusion: string,
  options: EntailsOptions = {},
): Promise<Entailment> {
  checkArgument("the premises", premises, ["a list of strings", Array.isArray]);
  const { inputCodec, inputCodecOptions, repair, quantifiers, ...rest } = options;
  const meanings = (text: string): Readings =>
    scope(text, { inputCodec, inputCodecOptions, repair, quantifiers, likely: true }).readings;
  return prove(premises.map(meanings), meanings(conclusion), rest);
}
