import { checkArgument, expected } from "@utool/core/internal";
import { readPath } from "@utool/input/node";
import { asUtoolError } from "@utool/operations";
import type { ScopedReadings, ScopeOptions, UtoolError } from "./index.js";
import { requestOf } from "./options.js";
import { registry, scopeEntry } from "./scope.js";

export * from "./index.js";

/** The options of `scope`, and those that choose among the items of a path. */
export type PathOptions = ScopeOptions & {
  /** Only the items with this id: in a profile the `i-id`, else the position. */
  readonly id?: string | undefined;
  /** Only the results that a profile's treebankers chose. */
  readonly preferred?: boolean | undefined;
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
  const request = requestOf("scopePath", options, { id: expected.text, preferred: expected.flag });
  if (request.outputCodec !== undefined) registry.output(request.outputCodec);
  const { id, preferred } = options;
  const entries = readPath(registry, path, { codec: request.inputCodec, id, preferred });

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
        scoped = { source, id, result, sentence: item.sentence, error: asUtoolError(thrown) };
      }
      yield scoped;
    }
  }
  return items();
}
