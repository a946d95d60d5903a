import { checkArgument, expected } from "@utool/core/internal";
import { entails as prove } from "@utool/entails";
import { readPath } from "@utool/input/node";
import { asUtoolError } from "@utool/operations";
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

/** The options of `scope`, and those that choose among the items of a path. */
export type PathOptions = ScopeOptions & {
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

/**
 * Like `scope`, for each item of a file, a folder or an [incr tsdb()] profile, in constant memory.
 * A bad item comes with its error and costs no other. Bad options are thrown at once.
 */
export function scopePath(path: string, options: PathOptions = {}): AsyncIterable<ScopedItem> {
  checkArgument("the path", path, expected.text);
  const request = requestOf("scopePath", options, {
    id: expected.text,
    preferred: expected.flag,
    encoding: expected.text,
  });
  if (request.outputCodec !== undefined) registry.output(request.outputCodec);
  const { id, preferred, encoding } = options;
  const entries = readPath(registry, path, { codec: request.inputCodec, id, preferred, encoding });

  async function* items(): AsyncGenerator<ScopedItem> {
    let position = 0;
    for await (const entry of entries) {
      if (++position !== (request.item ?? position)) continue;
      const { source, id, result, item } = entry;
      let scoped: ScopedItem;
      try {
        const readings = scopeEntry(entry, request);
        const sentence = item.sentence ?? readings.graph.origin?.sentence;
        scoped = { source, id, result, sentence, readings };
      } catch (thrown) {
        request.signal?.throwIfAborted();
        const error = asUtoolError(thrown);
        scoped = { source, id, result, sentence: item.sentence ?? error.sentence, error };
      }
      yield scoped;
    }
  }
  return items();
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
