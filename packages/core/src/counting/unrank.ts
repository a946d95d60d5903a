import { Plugging, type Reading } from "../graph/reading.js";
import type { FragmentGraph, HalfEdge } from "../subgraphs/fragment-graph.js";
import type { Ancestors } from "./ancestors.js";

/** One step of a count: a leaf's ancestors are passed on, and shuffled into its neighbour's. */
export interface Peeling {
  readonly leaf: number;
  readonly half: HalfEdge;
  readonly own: Ancestors;
  readonly passed: Ancestors;
  readonly before: Ancestors;
  readonly after: Ancestors;
}

/** One of the ways to have ancestors in some number. */
interface Way {
  readonly length: number;
  readonly index: bigint;
}

/** How a step goes in one reading: the length of what is passed, and which interleaving. */
interface Decision {
  readonly passedLength: number;
  readonly interleaving: bigint;
  readonly interleavings: bigint;
}

/**
 * The reading of a tree with that number, by running its count backwards. The numbering is not the
 * order of enumeration, but it needs no further count, so it is what samples use.
 */
export function unrank(tree: FragmentGraph, peelings: readonly Peeling[], index: bigint): Reading {
  const { graph, fragments } = tree;
  const sources = fragments.map(() => -1);
  const last = peelings.at(-1);
  if (!last) return new Plugging(graph, sources);

  const ways = new Array<Way>(fragments.length);
  ways[last.half.vertex] = wayFrom(last.after, 0, index);
  const decisions = peelings.toReversed().map((peeling) => undo(peeling, ways));

  // Each ancestor has the next one below the edge by which it was peeled.
  const ancestors = fragments.map((): number[] => []);
  const exits = fragments.map(() => -1);
  const hang = (path: readonly number[], source: number): void => {
    for (const vertex of path) {
      sources[graph.fragmentOf(fragments[vertex].root)] = source;
      source = exits[vertex];
    }
  };
  for (const { leaf, half } of peelings) {
    const decision = decisions.pop() as Decision;
    const path = ancestors[leaf];
    path.push(leaf);
    if (half.outgoing) exits[leaf] = half.edge.source;
    else hang(path.splice(decision.passedLength), half.edge.source);
    if (path.length > 0)
      ancestors[half.vertex] = interleave(ancestors[half.vertex], path, decision);
  }
  hang([...ancestors[last.half.vertex], last.half.vertex], -1);
  return new Plugging(graph, sources);
}

/** The way with that number among those with at least that many ancestors. */
function wayFrom({ ways }: Ancestors, length: number, index: bigint): Way {
  for (; index >= ways[length]; length++) index -= ways[length];
  return { length, index };
}

/** Takes the neighbour's way apart into its way before the step and the leaf's. */
function undo({ leaf, half, own, passed, before }: Peeling, ways: Way[]): Decision {
  const { length } = ways[half.vertex];
  let { index } = ways[half.vertex];
  for (let kept = 0, interleavings = 1n; ; kept++) {
    const passedLength = length - kept;
    const passedWays = passed.ways[passedLength] ?? 0n;
    const pairs = before.ways[kept] * passedWays;
    if (index < pairs * interleavings) {
      const pair = index % pairs;
      const passedIndex = pair % passedWays;
      ways[half.vertex] = { length: kept, index: pair / passedWays };
      ways[leaf] = half.outgoing
        ? { length: passedLength - 1, index: passedIndex }
        : wayFrom(own, passedLength, passedIndex);
      return { passedLength, interleaving: index / pairs, interleavings };
    }
    index -= pairs * interleavings;
    interleavings = (interleavings * BigInt(passedLength)) / BigInt(kept + 1);
  }
}

function interleave(
  one: number[],
  other: number[],
  { interleaving, interleavings }: Decision,
): number[] {
  const merged: number[] = [];
  let i = 0;
  let j = 0;
  while (i < one.length && j < other.length) {
    const startingWithOne =
      (interleavings * BigInt(one.length - i)) / BigInt(one.length - i + other.length - j);
    if (interleaving < startingWithOne) {
      merged.push(one[i++]);
      interleavings = startingWithOne;
    } else {
      merged.push(other[j++]);
      interleaving -= startingWithOne;
      interleavings -= startingWithOne;
    }
  }
  return merged.concat(one.slice(i), other.slice(j));
}
