import { outDegrees, type DominanceGraph } from "./graph.js";
import { joinedHypernormally } from "./hypernormal.js";
import { sidesOf } from "./sides.js";

/** The classes that a graph belongs to. */
export interface Classes {
  /** Tree edges form a forest, no fragment is a lone hole, every dominance edge ends in a root. */
  readonly weaklyNormal: boolean;
  /** Weakly normal, and every dominance edge starts in a hole. */
  readonly normal: boolean;
  /** No labelled node has a tree parent. */
  readonly compact: boolean;
  /** Every dominance edge starts in a hole or a root. */
  readonly compactifiable: boolean;
  /** Each two nodes are joined by a hypernormal path of tree edges and hole-to-root edges. */
  readonly hypernormallyConnected: boolean;
  /** Every hole has an outgoing dominance edge. */
  readonly leafLabelled: boolean;
  /** Normal, hypernormally connected and leaf-labelled. */
  readonly net: boolean;
  /** The first six as bits, from 1 for weakly normal to 32 for leaf-labelled. */
  readonly bits: number;
}

/** Tests all classes, in polynomial time, whether or not the graph is solvable. */
export function classify(graph: DominanceGraph): Classes {
  const edges = graph.dominanceEdges;
  const weaklyNormal =
    graph.isForest &&
    graph.fragments.every(({ root }) => !graph.isHole(root)) &&
    edges.every(({ target }) => graph.isRoot(target));
  const normal = weaklyNormal && edges.every(({ source }) => graph.isHole(source));
  const compact = graph.fragments.every(({ nodes }) =>
    nodes.every((node) => graph.isHole(node) || graph.isRoot(node)),
  );
  const compactifiable = edges.every(({ source }) => graph.isHole(source) || graph.isRoot(source));

  const hypernormallyConnected = isHypernormallyConnected(graph);
  const degrees = outDegrees(graph);
  const leafLabelled = graph.fragments.every(({ holes }) => holes.every((hole) => degrees[hole]));

  const inBitOrder = {
    weaklyNormal,
    normal,
    compact,
    compactifiable,
    hypernormallyConnected,
    leafLabelled,
  };
  const bits = Object.values(inBitOrder).reduce((sum, holds, i) => sum | (Number(holds) << i), 0);
  return { ...inBitOrder, net: normal && hypernormallyConnected && leafLabelled, bits };
}

function isHypernormallyConnected(graph: DominanceGraph): boolean {
  const edges = graph.dominanceEdges.filter(
    (e) => graph.isHole(e.source) && graph.isRoot(e.target),
  );
  const roots = graph.fragments.map(({ root }) => root);
  return joinedHypernormally(graph.withDominanceEdges(edges), roots);
}

/** Whether there is one hole fewer than fragments, as in any tree. */
export function isBalanced({ fragments }: DominanceGraph): boolean {
  return fragments.reduce((sum, { holes }) => sum + holes.length, 0) === fragments.length - 1;
}

/** Whether a graph is a net but for being normal, so that its solved forms are its configurations. */
export function isNetLike(graph: DominanceGraph): boolean {
  return isBalanced(graph) && (sidesOf(graph) !== undefined || isHypernormallyConnected(graph));
}
