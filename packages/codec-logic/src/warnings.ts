import { solve, type DominanceGraph, type Fault } from "@utool/core";
import { unlessError } from "@utool/core/internal";
import { mrsOf } from "@utool/mrs";
import { doubtful } from "./english.js";
import { subformulas, type Logic } from "./logic.js";
import { isOpaque, opaqueName, type Opaque } from "./opaque.js";
import { translate } from "./translate.js";

/** The parts of one reading. All readings have the same words, so any will do. */
function partsOfAReading(graph: DominanceGraph): Logic[] {
  // Writing the readings will report any error.
  const reading = graph.origin?.formula && unlessError(() => solve(graph).at(0));
  return (reading && unlessError(() => subformulas(translate(reading.toGraph())))) ?? [];
}

const listed = (names: readonly string[]): string =>
  [...new Set(names)]
    .map((name) => (/^[^\s\p{C},]+$/u.test(name) ? name : JSON.stringify(name)))
    .join(", ");

function opaque(graph: DominanceGraph, parts: readonly Opaque[]): Fault[] {
  if (parts.length === 0) return [];
  const sorted = parts.toSorted((a, b) => a.node - b.node);
  const message = `made opaque, with all in its scope, for want of a first-order meaning: ${listed(sorted.map(opaqueName))}`;
  const nodes = [...new Set(sorted.map(({ node }) => graph.name(node)))];
  return [{ kind: "opaque", message, nodes }];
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

/** Warns of all doubts, and of the opaque parts whose meaning is lost. */
function warner(isLost: (part: Opaque) => boolean): (graph: DominanceGraph) => Fault[] {
  return (graph) => {
    const parts = partsOfAReading(graph);
    return [...opaque(graph, parts.filter(isOpaque).filter(isLost)), ...doubts(graph, parts)];
  };
}

export const readableWarnings = warner(() => false);
export const firstOrderWarnings = warner(() => true);
/** A proof has axioms for the determiners that are known. */
export const proofWarnings = warner((part) => part.kind === "operator" || !part.determiner);
