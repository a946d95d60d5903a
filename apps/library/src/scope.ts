import { standardRegistry } from "@utool/codecs";
import type { DominanceGraph, Fault, Reading, Readings } from "@utool/core";
import { cached, checkArgument, expected } from "@utool/core/internal";
import { readText, type Entry } from "@utool/input";
import {
  ambiguousPairs,
  analyse,
  chooseOutput,
  loadGraph,
  requestWarnings,
  select,
  withoutFinalNewline,
  writeReadings,
  type AmbiguousPair,
  type AnalysisRequest,
  type Output,
} from "@utool/operations";
import { idleOptions, onlyEntry, type Request } from "@utool/operations/internal";
import type { CodecOptions } from "@utool/registry";
import { requestOf, type ScopeOptions } from "./options.js";

/** A reading that can write itself. */
export interface ScopedReading extends Reading {
  /** In the output codec of that name. By default, in `outputCodec` or as `utool solve` would. */
  write(codec?: string, options?: CodecOptions): string;
}

/** The readings of one input. Iteration gives those that `offset`, `limit` and `sample` select. */
export interface ScopedReadings extends Iterable<ScopedReading> {
  readonly graph: DominanceGraph;
  /** The exact number of readings, before any selection. */
  readonly count: bigint;
  readonly warnings: readonly Fault[];
  /** The same readings as `@utool/core` gives them, with their chart. */
  readonly readings: Readings;
  /** The reading with that number, from 0; a negative number counts back from the end. */
  at(index: bigint | number): ScopedReading | undefined;
  /** The pairs of words whose scope varies. */
  scopes(): AmbiguousPair[];
  /** Why there is no reading. Empty if there is one. */
  explain(): readonly Fault[];
  /** All selected readings as one file, as `utool solve` writes it. */
  write(codec?: string, options?: CodecOptions): string;
}

export const registry = standardRegistry();

/** The readings of one entry. */
export function scopeEntry(entry: Entry, request: Request & AnalysisRequest): ScopedReadings {
  const input = { options: request.inputCodecOptions, repair: request.repair };
  const graph = loadGraph(entry, input);
  const analysis = analyse(graph, request);
  const { readings } = analysis;

  const outputs = new Map<string, Output>();
  const outputOf = (codec = request.outputCodec, given?: CodecOptions): Output => {
    if (codec !== undefined) checkArgument("the name of the codec", codec, expected.text);
    const options =
      given ?? (codec === request.outputCodec ? request.outputCodecOptions : undefined);
    const key = JSON.stringify([codec, options]);
    const hints = { inputCodec: entry.codec?.name, formalism: graph.origin?.formalism };
    return cached(outputs, key, () =>
      chooseOutput(registry, { codec, options, ...hints, writes: "readings" }),
    );
  };
  if ((request.outputCodec ?? request.outputCodecOptions) !== undefined) outputOf();

  const writable = (reading: Reading): ScopedReading => ({
    graph,
    edges: () => reading.edges(),
    toGraph: () => reading.toGraph(),
    toString: () => reading.toString(),
    write(name, given) {
      const { codec, options } = outputOf(name, given);
      return withoutFinalNewline(codec.encodeReading(reading, options));
    },
  });
  return {
    graph,
    readings,
    warnings: [...idleOptions(request), ...requestWarnings(entry, input), ...analysis.warnings],
    get count() {
      return readings.count;
    },
    *[Symbol.iterator]() {
      for (const reading of select(readings, request)) yield writable(reading);
    },
    at(index) {
      const reading = readings.at(index);
      return reading && writable(reading);
    },
    scopes: () => ambiguousPairs(readings),
    explain: () => (readings.solvable ? [] : analysis.explain()),
    write(name, given) {
      const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
      return Array.from(writeReadings(readings, outputOf(name, given), request), (piece) =>
        typeof piece === "string" ? piece : decoder.decode(piece, { stream: true }),
      ).join("");
    },
  };
}

/**
 * The readings of a text in any input format, which is recognised. It throws a `UtoolError` for bad
 * input, and error 141 for an unknown option or one of the wrong type.
 */
export function scope(text: string, options: ScopeOptions = {}): ScopedReadings {
  checkArgument("the text", text, expected.text);
  const request = requestOf("scope", options);
  const { item, inputCodec } = request;
  const entries = readText(registry, text, { codec: inputCodec });
  const chosen = item === undefined ? undefined : entries.at(item - 1);
  const entry = chosen ?? onlyEntry(entries, entries.length, item, "with the option item");
  return scopeEntry(entry, request);
}
