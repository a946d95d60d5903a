import { treeOf, type OutputCodec, type Reading, type Tree } from "@utool/core";
import { longestText, type ReadingsRequest } from "../messages.js";
import { registry } from "./catalogue.js";
import { isSmall } from "./graph.js";
import { ifTree, readingAt } from "./readings.js";
import { scopeWords } from "./words.js";

/** A stretch of a formula, with the node that it spells. */
export interface FormulaPiece {
  readonly text: string;
  readonly node?: number;
  /** The words to show beside it. */
  readonly words?: string;
}

/** Below this depth, lines move in by one space and not by two. */
const roomyDepth = 6;
const deepestIndent = 50;

export const clipped = (text: string): string =>
  text.length > longestText ? `${text.slice(0, longestText)}…` : text;

/** Each child starts a line, further in than its parent. */
function indented(reading: Reading, codec: OutputCodec): FormulaPiece[] | undefined {
  const { graph } = reading;
  const template = isSmall(graph) ? codec.template(graph) : undefined;
  if (!template) return undefined;
  const pieces: FormulaPiece[] = [];
  const pending: (FormulaPiece | [Tree, number])[] = [[treeOf(reading), 1]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (!Array.isArray(next)) {
      pieces.push(next);
      continue;
    }
    const [{ node, children }, depth] = next;
    const indent = " ".repeat(Math.min(depth + Math.min(depth, roomyDepth), deepestIndent));
    const own = template(node).flatMap((text, at): typeof pending => {
      if (at === children.length) return [{ node, text }];
      const words = at === 0 ? scopeWords(graph, node) : undefined;
      return [
        { node, text: text.trimEnd(), words },
        { text: `\n${indent}` },
        [children[at], depth + 1],
      ];
    });
    pending.push(...own.reverse());
  }
  return pieces;
}

export async function spellReading(
  request: ReadingsRequest,
  index: bigint,
): Promise<FormulaPiece[]> {
  const reading = await readingAt(request, index);
  const isMrs = reading.graph.origin?.formalism === "mrs";
  const codec = registry.output(isMrs ? "mrs-formula" : "term-prolog");
  // A solved form with open or shared holes is no term.
  const plain = (): string =>
    ifTree(() => codec.encodeReading(reading)) ??
    registry.output("domcon-oz").encodeReading(reading);
  return ifTree(() => indented(reading, codec)) ?? [{ text: clipped(plain()) }];
}
