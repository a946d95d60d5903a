import { ErrorCode, UtoolError, type DominanceGraph } from "@utool/core";
import { orError, usageError } from "@utool/core/internal";
import type { Entry } from "@utool/input";
import type { AnalysisRequest } from "./analyse.js";
import { loadGraph, type DecodeRequest } from "./input.js";
import type { Output } from "./output.js";
import { describeWord, findFragment, scopeWord } from "./words.js";

/** The graph with a dominance edge for each pair, from the root of one fragment to the other's. */
export function withOutscopes(
  graph: DominanceGraph,
  outscopes: AnalysisRequest["outscopes"] = [],
): DominanceGraph {
  const edges = outscopes.map(([upper, lower]) => {
    const [source, target] = [findFragment(graph, upper), findFragment(graph, lower)];
    if (source !== target) return { source, target };
    // Dominance is reflexive, so no edge can say this.
    throw usageError(`${describeWord(scopeWord(graph, source))} cannot outscope itself`);
  });
  return edges.length === 0 ? graph : graph.withDominanceEdges(graph.dominanceEdges.concat(edges));
}

/**
 * The graph of an entry that is to be converted. A codec that writes the MRS itself also takes one
 * that the translation refuses, unless the request chooses a normalisation, but cannot hold
 * `outscopes` (error 141). `output` is called late, so that mistakes in the input come first.
 */
export function graphToConvert(
  entry: Entry,
  output: () => Output,
  request: DecodeRequest & Pick<AnalysisRequest, "outscopes"> = {},
): DominanceGraph {
  let graph = orError(() => loadGraph(entry, request));
  if (graph instanceof UtoolError) {
    const isRefusedMrs = graph.code > ErrorCode.input && entry.codec?.formalism === "mrs";
    if (!isRefusedMrs || output().codec.formalism !== "mrs") throw graph;
    graph = loadGraph(entry, { ...request, normalisation: request.normalisation ?? "none" });
  }
  const { name, formalism } = output().codec;
  if (formalism !== undefined && request.outscopes?.length) {
    const message = `${name} writes the input as it is, without what outscopes adds; choose a format for graphs, or solve`;
    throw usageError(message);
  }
  return withOutscopes(graph, request.outscopes);
}
