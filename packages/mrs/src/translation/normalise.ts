import { classify, findUnjoinedRoot, sidesOf, type DominanceGraph } from "@utool/core";
import { outDegrees } from "@utool/core/internal";

/** What the MRS codecs add to error 192, in the order of the Utool manual. */
export const ErrorBit = {
  notNormal: 1,
  notWeaklyNormal: 2,
  notHypernormallyConnected: 4,
  notLeafLabelled: 8,
  notWellFormed: 16,
} as const;

/** The outcome of normalisation. */
export interface Normalised {
  /** Its edges are in the same order as before. */
  readonly graph: DominanceGraph;
  /** The error bits: 0 for a net. */
  readonly defects: number;
  /** A root whose dominance edges lead to parts that nothing else holds together. */
  readonly unconnected: ReturnType<typeof findUnjoinedRoot>;
  /** Whether it is a net that is sure to have all readings of the raw graph. Any other net has none. */
  readonly isFaithful: boolean;
}

/** Moves the edges of each root to its fragment's one open hole, and tests for a net. */
export function normalise(raw: DominanceGraph): Normalised {
  const degrees = outDegrees(raw);
  const openHoles = new Array<number>(raw.size).fill(-1);
  for (const { root, holes } of raw.fragments) {
    if (degrees[root] === 0) continue;
    const open = holes.filter((hole) => degrees[hole] === 0);
    if (open.length === 1) openHoles[root] = open[0];
  }
  const edges = raw.dominanceEdges.map((edge) =>
    openHoles[edge.source] < 0 ? edge : { source: openHoles[edge.source], target: edge.target },
  );
  const graph = raw.withDominanceEdges(edges);

  if (sidesOf(graph)) return { graph, defects: 0, unconnected: undefined, isFaithful: true };

  const unconnected = findUnjoinedRoot(raw);
  const classes = classify(graph);
  const defects =
    (classes.normal ? 0 : ErrorBit.notNormal) |
    (classes.weaklyNormal ? 0 : ErrorBit.notWeaklyNormal) |
    (classes.hypernormallyConnected && !unconnected ? 0 : ErrorBit.notHypernormallyConnected) |
    (classes.leafLabelled ? 0 : ErrorBit.notLeafLabelled);
  return { graph, defects, unconnected, isFaithful: false };
}
