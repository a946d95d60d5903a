import type { DominanceGraph, Fault, Origin } from "@utool/core";
import { MrsAccount } from "./account/account.js";
import { intrinsicWarnings } from "./faults/suspicious.js";
import { labelFormula } from "./formula.js";
import type { Mrs, ParsedMrs, Predication } from "./model.js";
import type { Source } from "./source.js";

/** Read by shape alone, since the graph may come from another copy of this package. */
interface MrsOrigin extends Origin {
  readonly formalism: "mrs";
  mrs(): Mrs;
  readonly labelled: ReadonlyMap<string, readonly Predication[]>;
}

function whole(parsed: ParsedMrs): Mrs {
  const mrs = { ...parsed, properties: parsed.properties() };
  delete mrs.propertiesOf;
  return mrs;
}

export function mrsOrigin(
  source: Source,
  graph: DominanceGraph,
  warnings: readonly Fault[],
  explain: () => Fault[],
): MrsOrigin {
  let mrs: Mrs | undefined;
  const account = new MrsAccount(source, graph);
  return {
    formalism: "mrs",
    mrs: () => (mrs ??= whole(source.mrs)),
    labelled: source.labelled,
    sentence: source.sentence,
    warnings,
    spans: (node) => source.spans(graph.name(node)),
    words: (root) => account.phrase(root).words,
    position: (root) => account.position(root),
    account,
    formula: (node, at) => labelFormula(source, graph, node, at),
    oddities: () => intrinsicWarnings(source),
    explain,
  };
}

function originOf({ origin }: DominanceGraph): MrsOrigin | undefined {
  return origin?.formalism === "mrs" && "labelled" in origin ? (origin as MrsOrigin) : undefined;
}

/** The MRS that a graph was translated from, if it was: after any repairs, and with `lheq` resolved. */
export function mrsOf(graph: DominanceGraph): Mrs | undefined {
  return originOf(graph)?.mrs();
}

/** The predications that a node stands for, in input order. A hole has none. */
export function predicationsOf(graph: DominanceGraph, node: number): readonly Predication[] {
  return originOf(graph)?.labelled.get(graph.name(node)) ?? [];
}
