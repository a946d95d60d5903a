import { Plugging, type Reading } from "../readings/reading.js";
import type { FragmentGraph, Link } from "../subgraphs/fragment-graph.js";
import type { Streams } from "./streams.js";

/** One step of a count: a leaf's streams are passed on, and shuffled into its neighbour's. */
export interface Peeling {
  readonly leaf: number;
  readonly link: Link;
  readonly own: Streams;
  readonly passed: Streams;
  readonly before: Streams;
  readonly after: Streams;
}

/** One of the ways to have a stream of some length. */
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
export function unpeel(tree: FragmentGraph, peelings: readonly Peeling[], index: bigint): Reading {
  const { graph, fragments } = tree;
  const sources = fragments.map(() => -1);
  const last = peelings.at(-1);
  if (!last) return new Plugging(graph, sources);

  const ways = new Array<Way>(fragments.length);
  ways[last.link.vertex] = wayFrom(last.after, 0, index);
  const decisions = peelings.toReversed().map((peeling) => undo(peeling, ways));

  // Each fragment in a stream has the next one below the edge by which it was peeled.
  const streams = fragments.map((): number[] => []);
  const exits = fragments.map(() => -1);
  const hang = (path: readonly number[], source: number): void => {
    for (const vertex of path) {
      sources[graph.fragmentOf(fragments[vertex].root)] = source;
      source = exits[vertex];
    }
  };
  for (const { leaf, link } of peelings) {
    const decision = decisions.pop() as Decision;
    const path = streams[leaf];
    path.push(leaf);
    if (link.outgoing) exits[leaf] = link.edge.source;
    else hang(path.splice(decision.passedLength), link.edge.source);
    if (path.length > 0) streams[link.vertex] = interleave(streams[link.vertex], path, decision);
  }
  hang([...streams[last.link.vertex], last.link.vertex], -1);
  return new Plugging(graph, sources);
}

/** The way with that number among those for streams of at least that length. */
function wayFrom({ ways }: Streams, length: number, index: bigint): Way {
  for (; index >= ways[length]; length++) index -= ways[length];
  return { length, index };
}

/** Takes the neighbour's way apart into its way before the step and the leaf's. */
function undo({ leaf, link, own, passed, before }: Peeling, ways: Way[]): Decision {
  const { length } = ways[link.vertex];
  let { index } = ways[link.vertex];
  for (let kept = 0, interleavings = 1n; ; kept++) {
    const passedLength = length - kept;
    const passedWays = passed.ways[passedLength] ?? 0n;
    const pairs = before.ways[kept] * passedWays;
    if (index < pairs * interleavings) {
      const pair = index % pairs;
      const passedIndex = pair % passedWays;
      ways[link.vertex] = { length: kept, index: pair / passedWays };
      ways[leaf] = link.outgoing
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
