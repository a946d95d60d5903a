import { solve, UtoolError, type DominanceGraph, type Fault } from "@utool/core";
import { mrsOf } from "@utool/mrs";
import { doubtful } from "./english.js";
import { operandsOf, preorder, type Generalised, type Logic, type Operator } from "./logic.js";
import { translate } from "./translate.js";

/** The parts of one reading. All readings have the same words, so any will do. */
function partsOfAReading(graph: DominanceGraph): Logic[] {
  try {
    const reading = graph.origin?.formula && solve(graph).at(0);
    return reading ? preorder(translate(reading.toGraph()), operandsOf) : [];
  } catch (error) {
    // Writing the readings will report this.
    if (error instanceof UtoolError) return [];
    throw error;
  }
}

const listed = (names: readonly string[]): string =>
  [...new Set(names)]
    .map((name) => (/^[^\s\p{C},]+$/u.test(name) ? name : JSON.stringify(name)))
    .join(", ");

function opaque(graph: DominanceGraph, parts: readonly (Operator | Generalised)[]): Fault[] {
  if (parts.length === 0) return [];
  const sorted = parts.toSorted((a, b) => a.node - b.node);
  const names = sorted.map(
    (part) =>
      (part.kind === "generalised" && part.predicate === "udef_q" && part.determiner?.name) ||
      part.predicate,
  );
  const message = `made opaque, with all in its scope, for want of a first-order meaning: ${listed(names)}`;
  return [
    { kind: "opaque", message, nodes: [...new Set(sorted.map(({ node }) => graph.name(node)))] },
  ];
}

/** Where the formula may say more than the sentence. */
function doubts(graph: DominanceGraph, parts: readonly Logic[]): Fault[] {
  const words = parts.flatMap((part) =>
    part.kind === "atom" && doubtful.has(part.predicate) ? part.predicate : [],
  );
  const mrs = mrsOf(graph);
  const force = mrs?.properties
    .get(mrs.index ?? "")
    ?.find(({ name }) => name === "SF")
    ?.value.toLowerCase();
  const messages = [
    words.length > 0 && `read as a plain predicate, so that its object exists: ${listed(words)}`,
    (force === "ques" || force === "comm") &&
      `this ${force === "ques" ? "question" : "command"} is read as a statement`,
  ];
  return messages.flatMap((message) =>
    message ? { kind: "not-understood", message, nodes: [] } : [],
  );
}

const isOpaque = (part: Logic): part is Operator | Generalised =>
  part.kind === "operator" || part.kind === "generalised";

export const readableWarnings = (graph: DominanceGraph): Fault[] =>
  doubts(graph, partsOfAReading(graph));

export function firstOrderWarnings(graph: DominanceGraph): Fault[] {
  const parts = partsOfAReading(graph);
  return [...opaque(graph, parts.filter(isOpaque)), ...doubts(graph, parts)];
}

/** A proof has axioms for the determiners that are known. */
export function proofWarnings(graph: DominanceGraph): Fault[] {
  const parts = partsOfAReading(graph);
  const unknown = parts
    .filter(isOpaque)
    .filter((part) => part.kind === "operator" || !part.determiner);
  return [...opaque(graph, unknown), ...doubts(graph, parts)];
}
