import type { Fault } from "../errors.js";
import type { DominanceGraph } from "../graph/graph.js";
import type { Reading } from "../graph/reading.js";
import type { Template } from "../readings/template.js";
import { codecMetadata, type CodecDeclaration, type CodecMetadata } from "./metadata.js";
import type { OptionSpecs, OptionValues } from "./options.js";

/** A fixed text, or one that depends on the options. */
export type Punctuation<Specs extends OptionSpecs> =
  string | ((options: OptionValues<Specs>) => string);

/** What {@link defineOutputCodec} takes. */
export interface OutputCodecDefinition<Specs extends OptionSpecs> extends CodecDeclaration<Specs> {
  /** Opens every file. */
  readonly header?: Punctuation<Specs>;
  /** Closes every file. */
  readonly footer?: Punctuation<Specs>;
  /** Lets the codec write several readings into one file, between header and footer. */
  readonly list?: {
    readonly start?: Punctuation<Specs>;
    readonly separator?: Punctuation<Specs>;
    readonly end?: Punctuation<Specs>;
    /** The whole file if there is no reading. By default header, start, end and footer. */
    readonly empty?: Punctuation<Specs>;
  };
  /** The text says whether a graph's readings are solved forms or configurations. */
  readonly keepsReadingKind?: boolean;
  /** Each reading is written as one JSON value, which other JSON can hold as it is. */
  readonly json?: boolean;
  /** Writes one graph, without header or footer. */
  encode(graph: DominanceGraph, options: OptionValues<Specs>): string;
  /** Writes one reading. By default, `encode` of the reading as a graph. */
  encodeReading?(reading: Reading, options: OptionValues<Specs>): string;
  /**
   * The fast path for formats that write a tree from the top down. For each reading that is one
   * tree it must give the text that `encodeReading` gives.
   */
  template?(graph: DominanceGraph, options: OptionValues<Specs>): Template | undefined;
  /** What the user should know about the text of a graph or of its readings. */
  warnings?(graph: DominanceGraph, options: OptionValues<Specs>): readonly Fault[];
}

/** The text around what a codec encodes. */
export interface OutputFrame {
  readonly header: string;
  readonly footer: string;
  /** Undefined if a file holds just one graph. */
  readonly list:
    | {
        readonly start: string;
        readonly separator: string;
        readonly end: string;
        readonly empty?: string;
      }
    | undefined;
}

/** Writes graphs and readings in one format. */
export interface OutputCodec<Specs extends OptionSpecs = OptionSpecs> extends CodecMetadata<Specs> {
  readonly kind: "output";
  /** Whether the text says which kind of reading a graph has. */
  readonly keepsReadingKind?: boolean;
  /** Whether each reading is one JSON value. */
  readonly json?: boolean;
  /** One graph, without header or footer. */
  encode(graph: DominanceGraph, options?: Partial<OptionValues<Specs>>): string;
  /** One reading, without header, footer or list punctuation. */
  encodeReading(reading: Reading, options?: Partial<OptionValues<Specs>>): string;
  /** Undefined if the codec has no fast path. */
  template(graph: DominanceGraph, options?: Partial<OptionValues<Specs>>): Template | undefined;
  /** What the user should know about the text of a graph or of its readings. */
  warnings?(graph: DominanceGraph, options?: Partial<OptionValues<Specs>>): readonly Fault[];
  frame(options?: Partial<OptionValues<Specs>>): OutputFrame;
}

/** Checks a definition (error 142) and completes it to a codec. */
export function defineOutputCodec<const Specs extends OptionSpecs = Record<never, never>>(
  definition: OutputCodecDefinition<Specs>,
): OutputCodec<Specs> {
  const metadata = codecMetadata(definition, "encode");
  const defaults = metadata.resolveOptions();
  const resolve = (options?: Partial<OptionValues<Specs>>): OptionValues<Specs> =>
    options ? metadata.resolveOptions(options) : defaults;
  return {
    ...metadata,
    kind: "output",
    keepsReadingKind: definition.keepsReadingKind ?? metadata.formalism !== undefined,
    json: definition.json ?? false,
    encode: (graph, options) => definition.encode(graph, resolve(options)),
    encodeReading: (reading, options) =>
      definition.encodeReading
        ? definition.encodeReading(reading, resolve(options))
        : definition.encode(reading.toGraph(), resolve(options)),
    template: (graph, options) => definition.template?.(graph, resolve(options)),
    warnings: (graph, options) => definition.warnings?.(graph, resolve(options)) ?? [],
    frame(options) {
      const text = (part: Punctuation<Specs> = ""): string =>
        typeof part === "string" ? part : part(resolve(options));
      const { header, footer, list } = definition;
      return {
        header: text(header),
        footer: text(footer),
        list: list && {
          start: text(list.start),
          separator: text(list.separator),
          end: text(list.end),
          ...(list.empty !== undefined && { empty: text(list.empty) }),
        },
      };
    },
  };
}
