import { shownNodes } from "@utool/codec-formula/internal";
import type { Span } from "@utool/core";
import type { ReadingsRequest } from "../messages.js";
import { registry } from "./catalogue.js";
import { clipped } from "./formula.js";
import { isSmall } from "./graph.js";
import { ifTree, readingAt, readingsOf } from "./readings.js";

/** Some readings in words, with the number of the first. */
export interface ReadingList {
  readonly offset: bigint;
  readonly lines: readonly string[];
}

export async function listReadings(
  request: ReadingsRequest,
  offset: bigint,
  limit: number,
): Promise<ReadingList> {
  const readings = await readingsOf(request);
  // Other readings than the likely ones may differ only in words that scope-words leaves out.
  const codec = registry.output(request.likely ? "scope-words" : "scope-order");
  const lines = Array.from(
    readings.range({ offset, limit }),
    (reading, at) =>
      ifTree(() => clipped(codec.encodeReading(reading))) ??
      `Solved form ${offset + BigInt(at + 1)}`,
  );
  return { offset, lines };
}

/** One reading for people. */
export interface Meaning {
  readonly logic: string | undefined;
  /** The words that take scope, from the widest on. */
  readonly phrases: readonly Span[];
}

/** The characters that a line of logic has room for. */
const width = 54;

export async function describeMeaning(request: ReadingsRequest, index: bigint): Promise<Meaning> {
  const reading = await readingAt(request, index);
  const { origin } = reading.graph;
  if (!origin?.formula || !isSmall(reading.graph)) return { logic: undefined, phrases: [] };
  const nodes = ifTree(() => shownNodes(reading.toGraph())) ?? [];
  return {
    logic: ifTree(() => registry.output("logic-text").encodeReading(reading, { width })),
    phrases: nodes.flatMap(
      (node) => origin.account?.phrase(node).span ?? origin.spans?.(node).at(0) ?? [],
    ),
  };
}
