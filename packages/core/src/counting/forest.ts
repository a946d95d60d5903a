import { UnionFind } from "../graph/union-find.js";
import type { FragmentGraph } from "../subgraphs/fragment-graph.js";
import type { FragmentEdge } from "../subgraphs/preprocess.js";

/** A hole with the vertex of its fragment. */
export interface VertexHole {
  readonly vertex: number;
  readonly hole: number;
}

/**
 * A forest over some fragments that uses at most one edge for each hole. An edge from higher up in
 * a fragment, such as a binding edge, may stand for the fragment's one hole without an edge. If the
 * forest is one tree, the fragments are a net in all but name.
 */
export interface HoleForest {
  /** The hole that each of its edges stands for. */
  readonly holeOf: ReadonlyMap<FragmentEdge, number>;
  readonly unused: readonly VertexHole[];
  /** Names the tree of a vertex. */
  treeOf(vertex: number): number;
}

/**
 * A large forest, though not always the largest, for a set that holds the targets of its edges.
 * Undefined if edges out of holes close a cycle, which no configuration satisfies.
 */
export function holeForest(
  { fragments, order, edges }: FragmentGraph,
  members: readonly number[],
): HoleForest | undefined {
  const trees = new UnionFind(fragments.length);
  const holeOf = new Map<FragmentEdge, number>();
  const unused: VertexHole[] = [];
  let waiting: VertexHole[] = [];
  for (const vertex of members) {
    const open: VertexHole[] = [];
    for (const hole of fragments[vertex].holes) {
      const edge = edges[vertex].find(({ source }) => source === hole);
      if (!edge) open.push({ vertex, hole });
      else if (trees.union(vertex, edge.to)) holeOf.set(edge, hole);
      else return undefined;
    }
    (open.length === 1 ? waiting : unused).push(...open);
  }

  const openHoles = new Array<number>(fragments.length).fill(0);
  for (const { vertex } of waiting.concat(unused)) openHoles[trees.find(vertex)]++;
  const attach = ({ vertex, hole }: VertexHole, onlyToFull: boolean): boolean => {
    const own = trees.find(vertex);
    for (const edge of edges[vertex]) {
      const other = trees.find(edge.to);
      if (other === own || !order.dominates(edge.source, hole)) continue;
      if (onlyToFull && openHoles[other] > 0) continue;
      trees.union(own, other);
      openHoles[other] += openHoles[own] - 1;
      holeOf.set(edge, hole);
      return true;
    }
    return false;
  };
  // Trees without open holes grow first, so that what is left over is as small as can be.
  for (let before = Infinity; waiting.length < before;) {
    before = waiting.length;
    waiting = waiting.filter((open) => !attach(open, true));
  }
  unused.push(...waiting.filter((open) => !attach(open, false)));
  return { holeOf, unused, treeOf: (vertex) => trees.find(vertex) };
}
