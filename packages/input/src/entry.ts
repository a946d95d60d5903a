import {
  ErrorCode,
  UtoolError,
  type DominanceGraph,
  type Fault,
  type InputCodec,
  type Item,
  type ItemSplitter,
} from "@utool/core";
import { parseOptions, type CodecOptions, type Registry } from "@utool/registry";
import { encodingWarnings } from "./garbled.js";
import { isProse, proseError, sentenceSplitter } from "./prose.js";
import { whyScopeless } from "./scopeless.js";

/** One item of an input, not yet translated. */
export interface Entry {
  /** The file, folder or other name that it came from, if it has one. */
  readonly source: string | undefined;
  /** Its position in the source from 1, or its item id in a profile. */
  readonly id: string;
  /** In a profile, the id of the result, since a sentence may have several. */
  readonly result?: string;
  /** Undefined if the source could not be read, as `item.error` says, and for a sentence to be parsed. */
  readonly codec: InputCodec | undefined;
  readonly item: Item;
  /** What was odd in reading it. */
  readonly warnings?: readonly Fault[];
}

/** How to read an input. */
export interface ReadOptions {
  /** An input codec's name. By default it follows from the extension, or else the content. */
  readonly codec?: string;
  /** The name of the input, for its extension and for messages. */
  readonly name?: string;
  /** Keeps only the entries with this id, and those of a source that cannot be read. */
  readonly id?: string;
  /** For bytes, such as `euc-jp`. By default, as for `decodeText`. */
  readonly encoding?: string;
  /** A text that no codec recognises is one sentence to a line. Its entries have only `item.sentence`. */
  readonly sentences?: boolean;
}

const isSentence = (text: string): boolean =>
  isProse(text) && !/[{[]|:\s*$/.test(text) && /^\p{Lu}.*\s|\p{Lo}|[.!?]$/u.test(text);

/** Translates an entry. Its errors name the source. */
export function decodeEntry(
  { source, codec, item }: Entry,
  options?: CodecOptions,
): DominanceGraph {
  try {
    const { code = ErrorCode.noInputCodec, message = "no input codec" } = item.error ?? {};
    if (!codec) throw new UtoolError(code, message);
    return codec.decodeItem(item, options === undefined ? undefined : parseOptions(codec, options));
  } catch (error) {
    if (!(error instanceof UtoolError) || error.code === ErrorCode.usage) throw error;
    if (error.code !== ErrorCode.input) throw error.with({ source });
    const details = { source, place: { line: item.line, column: item.column } };
    const scopeless = whyScopeless(item.text);
    if (scopeless !== undefined) throw new UtoolError(error.code, scopeless, details);
    if (!isSentence(item.text)) throw error.with({ source });
    throw proseError(error.code, "this looks like a sentence, which").with(details);
  }
}

/** Stands for what is left of a source that cannot be read any further. */
export function failedEntry(source: string | undefined, id: string, error: unknown): Entry {
  if (!(error instanceof UtoolError)) throw error;
  const { code, message } = error;
  const item = { text: "", line: 1, column: 1, error: { code, message } };
  return { source, id, codec: undefined, item };
}

/** How much text is looked at to recognise a format. */
const longestStart = 256 * 1024;

/** Cuts one source's text into entries as it arrives, once it knows the format. */
export class EntryReader {
  readonly #registry: Registry;
  readonly #source: string | undefined;
  readonly #id: string | undefined;
  #codec: InputCodec | undefined;
  #splitter: ItemSplitter | undefined;
  readonly #takesSentences: boolean;
  #start = "";
  count = 0;
  /** Set once some of the text was taken for Windows-1252. */
  isLegacy = false;

  /** Error 152 for an unknown codec. */
  constructor(registry: Registry, { codec, name, id, sentences = false }: ReadOptions) {
    this.#takesSentences = sentences;
    this.#id = id;
    this.#registry = registry;
    this.#source = name;
    if (codec !== undefined) this.#codec = registry.input(codec);
    else if (name !== undefined) this.#codec = registry.inputForFile(name);
  }

  /** Error 151 once it is clear that no codec recognises the text. */
  push(text: string): Entry[] {
    if (!this.#codec && !this.#splitter) {
      const start = (text = this.#start += text);
      this.#codec = this.#registry.inputForContent(start.slice(0, longestStart));
      // Whoever types sentences expects an answer to each.
      const isPlain = this.#takesSentences && start.includes("\n") && isProse(start);
      if (!this.#codec && !isPlain && start.length <= longestStart) return [];
    }
    return this.#entries(this.#splitterOfText().push(text));
  }

  end(): Entry[] {
    const isUndecided = !this.#codec && !this.#splitter && this.#start.trim() !== "";
    const first = isUndecided ? this.#splitterOfText().push(this.#start) : [];
    return this.#entries([...first, ...(this.#splitter?.end() ?? [])]);
  }

  #splitterOfText(): ItemSplitter {
    this.#splitter ??= this.#codec?.splitter();
    if (this.#splitter) return this.#splitter;
    const start = this.#start;
    const scopeless = whyScopeless(start);
    if (this.#takesSentences && !scopeless && !start.includes("\0"))
      return (this.#splitter = sentenceSplitter());
    const message =
      "the format is not recognised from the name or the content; name an input codec";
    if (!scopeless && isProse(start.slice(0, 200)))
      throw proseError(ErrorCode.noInputCodec, `${message}. A sentence`);
    throw new UtoolError(ErrorCode.noInputCodec, scopeless ?? message);
  }

  #entries(items: readonly Item[]): Entry[] {
    const entries = items.map((item) => ({
      source: this.#source,
      id: String(++this.count),
      codec: this.#codec,
      item,
      ...(this.isLegacy && { warnings: encodingWarnings(item) }),
    }));
    return this.#id === undefined ? entries : entries.filter(({ id }) => id === this.#id);
  }
}
