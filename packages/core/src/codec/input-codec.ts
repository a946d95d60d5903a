import { orError } from "../catching.js";
import { ErrorCode, usageError, UtoolError } from "../errors.js";
import type { DominanceGraph } from "../graph/graph.js";
import { limits } from "../limits.js";
import {
  itemTooLong,
  normaliseSplitter,
  wholeText,
  type Item,
  type ItemSplitter,
} from "./items.js";
import { codecMetadata, type CodecDeclaration, type CodecMetadata } from "./metadata.js";
import type { OptionSpecs, OptionValues } from "./options.js";

/** What {@link defineInputCodec} takes. All text arrives with `\n` as its only line end. */
export interface InputCodecDefinition<Specs extends OptionSpecs> extends CodecDeclaration<Specs> {
  /** On the command line the argument is the input itself, not the name of a file. */
  readonly inline?: boolean;
  /** Whether a text that starts like this is in the format. */
  recognise?(start: string): boolean;
  /** For formats whose files may hold many items. */
  splitter?(): ItemSplitter;
  /** Translates one item. The places of its errors count from the start of `text`. */
  decode(text: string, options: OptionValues<Specs>, item: Item): DominanceGraph;
}

/** Turns text in one format into dominance graphs. */
export interface InputCodec<Specs extends OptionSpecs = OptionSpecs> extends CodecMetadata<Specs> {
  readonly kind: "input";
  readonly inline: boolean;
  /** Whether a text that starts like this is in the format. */
  recognise(start: string): boolean;
  /** Translates a text that holds exactly one item. */
  decode(text: string, options?: Partial<OptionValues<Specs>>): DominanceGraph;
  /** The items of a whole text. */
  items(text: string): Item[];
  /** Finds the items of a text that arrives in pieces. */
  splitter(): ItemSplitter;
  /** Translates one item. The places of its errors count from the start of the item's file. */
  decodeItem(item: Item, options?: Partial<OptionValues<Specs>>): DominanceGraph;
  /**
   * Stray text around a description counts as items, and is better reported as a syntax error.
   * If the items of a text are no more than that, this gives the first stray one.
   */
  findStray?(items: readonly Item[]): Item | undefined;
}

/** More items than this are not taken for one description with stray text. */
const mostStrays = 20;

/** Checks a definition (error 142) and completes it to a codec. */
export function defineInputCodec<const Specs extends OptionSpecs = Record<never, never>>(
  definition: InputCodecDefinition<Specs>,
): InputCodec<Specs> {
  const metadata = codecMetadata(definition, "decode");
  const splitter = (): ItemSplitter => normaliseSplitter(definition.splitter?.() ?? wholeText());

  const items = (text: string): Item[] => {
    const pieces = splitter();
    return [...pieces.push(text), ...pieces.end()];
  };

  const decodeItem: InputCodec<Specs>["decodeItem"] = (item, options) => {
    const values = metadata.resolveOptions(options);
    const error = item.text.length > limits.itemLength ? itemTooLong : item.error;
    if (error) {
      const place = item.line > 0 ? { line: item.line, column: item.column } : undefined;
      throw new UtoolError(error.code, error.message, { place });
    }
    try {
      return definition.decode(item.text, values, item);
    } catch (thrown) {
      throw thrown instanceof UtoolError ? placeInFile(thrown, item) : thrown;
    }
  };

  const isStray = (item: Item): boolean => {
    const outcome = !item.sentence && orError(() => decodeItem(item));
    return outcome instanceof UtoolError && outcome.code === ErrorCode.input;
  };

  const findStray = (found: readonly Item[]): Item | undefined => {
    const strays = found.length <= mostStrays ? found.filter(isStray) : [];
    return strays.length >= found.length - 1 ? strays.at(0) : undefined;
  };

  const decode: InputCodec<Specs>["decode"] = (text, options) => {
    const found = items(text);
    const isOverlong = ({ error }: Item): boolean => error?.code === ErrorCode.limitExceeded;
    const item = found.length === 1 ? found[0] : (found.find(isOverlong) ?? findStray(found));
    if (item) return decodeItem(item, options);
    throw found.length === 0
      ? new UtoolError(ErrorCode.input, `the text holds no ${metadata.name} item`)
      : usageError(`the text holds ${found.length} items; use items() and decodeItem()`);
  };

  return {
    ...metadata,
    kind: "input",
    inline: definition.inline ?? false,
    recognise: (start) => definition.recognise?.(start) ?? false,
    decode,
    items,
    splitter,
    decodeItem,
    findStray,
  };
}

function placeInFile(error: UtoolError, item: Item): UtoolError {
  const { place } = error;
  if (!place) return error;
  const column = place.line === 1 ? place.column + item.column - 1 : place.column;
  return error.with({ place: { ...place, line: place.line + item.line - 1, column } });
}
