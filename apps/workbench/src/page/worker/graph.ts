import { classify, type Classes, type DominanceGraph, type Span } from "@utool/core";
import { rootOf } from "@utool/core/internal";
import { mrsOf, type Mrs } from "@utool/mrs";
import type { GraphRequest, Problem } from "../messages.js";
import { shownGraph } from "./items.js";
import { nodeWords, scopeWords } from "./words.js";

/** One node, at the index of its number in the graph. */
export interface NodeInfo {
  readonly name: string;
  /** As in the scope line, or else its label in words. Undefined for a hole. */
  readonly words: string | undefined;
  readonly isScopal: boolean;
  /** The root of its fragment. */
  readonly root: number;
  readonly spans: readonly Span[];
}

/** What the page shows of a graph, apart from its drawing. */
export interface GraphInfo {
  readonly classes: Classes;
  readonly fragmentCount: number;
  readonly sentence: string | undefined;
  readonly hasWords: boolean;
  readonly mrs: Mrs | undefined;
  /** Why an MRS gives no graph that could be solved. */
  readonly refusal: Problem | undefined;
  /** Empty if the graph is too large to draw. */
  readonly nodes: readonly NodeInfo[];
}

/** A browser takes too long over a larger drawing. */
const mostElements = 6000;

export const isSmall = (graph: DominanceGraph): boolean =>
  graph.size + graph.dominanceEdges.length <= mostElements;

export async function describeGraph(request: GraphRequest): Promise<GraphInfo> {
  const { graph, refusal } = await shownGraph(request);
  return {
    mrs: isSmall(graph) ? mrsOf(graph) : undefined,
    refusal,
    classes: classify(graph),
    fragmentCount: graph.fragments.length,
    sentence: graph.origin?.sentence,
    hasWords: graph.origin?.words !== undefined,
    nodes: Array.from({ length: isSmall(graph) ? graph.size : 0 }, (_, node) => ({
      name: graph.name(node),
      words: scopeWords(graph, node) ?? nodeWords(graph, node),
      isScopal: graph.children(node).length > 0,
      root: rootOf(graph, node),
      spans: graph.origin?.spans?.(node) ?? [],
    })),
  };
}
