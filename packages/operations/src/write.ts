import { ErrorCode, UtoolError, type DominanceGraph, type Fault, type Readings } from "@utool/core";
import type { Registry } from "@utool/registry";
import type { Output } from "./output.js";
import { checkSelection, select, type ReadingSelection } from "./selection.js";

/**
 * What a codec encodes, to be quoted within a line of some other format.
 * @internal
 */
export const withoutFinalNewline = (text: string): string => text.replace(/\n$/, "");

/** A whole file that holds one graph. */
export function writeGraph(graph: DominanceGraph, { codec, options }: Output): string {
  const { header, footer } = codec.frame(options);
  return header + codec.encode(graph, options) + footer;
}

/** What a graph loses if it is written with a codec and then read back. */
export function conversionWarnings(
  registry: Registry,
  graph: DominanceGraph,
  { codec, options }: Output,
): Fault[] {
  const { name, formalism, keepsReadingKind } = codec;
  const warnings = [...(codec.warnings?.(graph, options) ?? [])];
  if (formalism !== undefined || !registry.inputCodecs.some((reader) => reader.name === name))
    return warnings;
  if (graph.readingKind === "configurations" && !keepsReadingKind) {
    const message = `${name} cannot record that the readings are configurations; ask for configurations when you read it back`;
    warnings.push({ kind: "reading-kind-lost", message, nodes: [] });
  }
  if (graph.qeq) {
    const message = `${name} holds qeq as mere dominance, so reading it back can give more readings`;
    warnings.push({ kind: "qeq-lost", message, nodes: [] });
  }
  return warnings;
}

/** Each selected reading by itself, without header, footer or list punctuation. */
export function* encodeReadings(
  readings: Readings,
  { codec, options }: Output,
  selection?: ReadingSelection,
): Generator<string> {
  for (const reading of select(readings, selection)) yield codec.encodeReading(reading, options);
}

/**
 * A whole file of readings in pieces, in constant memory. A piece of bytes is UTF-8, and is
 * overwritten by the next. Error 162 if the codec writes only one graph to a file and the
 * selection does not stop at one.
 */
export function* writeReadings(
  readings: Readings,
  output: Output,
  selection: ReadingSelection = {},
): Generator<string | Uint8Array> {
  const { codec, options } = output;
  const { header, footer, list } = codec.frame(options);
  checkSelection(selection);
  if (!list && selection.limit !== 1n && selection.sample !== 1n) {
    const message = `${codec.name} cannot write several solved forms; convert the graph, or limit them to 1`;
    throw new UtoolError(ErrorCode.singleGraphCodec, message);
  }

  const { start = "", separator = "", end = "" } = list ?? {};
  const template =
    selection.sample === undefined ? codec.template(readings.graph, options) : undefined;
  const spelled = template && readings.spell(template, separator, selection);
  // The opening waits for the first reading, so that a failure there leaves no half-written list.
  let opening: string | undefined = header + start;
  for (const piece of spelled ?? encodeReadings(readings, output, selection)) {
    if (opening !== undefined) yield opening;
    else if (!spelled) yield separator;
    opening = undefined;
    yield piece;
  }
  if (opening === undefined) yield end + footer;
  else if (list?.empty !== undefined) yield list.empty;
  // Plug-ins need not declare `empty`, and a lone line end of theirs would pass for a reading.
  else if (list && (opening + end + footer).trim() !== "") yield opening + end + footer;
}
