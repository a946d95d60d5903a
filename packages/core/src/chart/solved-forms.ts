import { arrayOf } from "../arrays.js";
import type { Budget } from "../budget.js";
import { Counter } from "../counting/counter.js";
import { unrank } from "../counting/unrank.js";
import type { Reading } from "../graph/reading.js";
import type { FragmentGraph } from "../subgraphs/fragment-graph.js";
import { IntBuffer } from "../subgraphs/int-buffer.js";
import { SetSplitter, type TopTest } from "./set-splitter.js";
import { exhausted, firstPart, writeSplit, type Splitter } from "./splitter.js";

/** Unranking keeps every step of the count, whose size grows with the cube of the number of fragments. */
const largestUnranked = 2001;

/** Splits connected sets at their free fragments, one at a time. */
export class SolvedFormSplitter extends SetSplitter implements Splitter {
  readonly roots: readonly number[];
  readonly hasDeadEnds = false;
  readonly areAllNets = !this.subgraphs.graph.hasCrossEdges;
  readonly #counter: Counter;

  constructor(graph: FragmentGraph, budget: Budget, order: readonly number[] | undefined) {
    super(graph, budget, order);
    this.#counter = new Counter(this.subgraphs, budget);
    const ends = graph.componentEnds;
    this.roots = arrayOf(ends.length, (i) =>
      this.subgraphs.range(i > 0 ? ends[i - 1] : 0, ends[i]),
    );
  }

  get bytes(): number {
    return this.subgraphs.sets.bytes + this.#counter.bytes;
  }

  produce(state: number, cursor: number, out: IntBuffer, allows?: TopTest): number {
    const { subgraphs } = this;
    const { hasCrossEdges } = subgraphs.graph;
    const { parts } = subgraphs;
    const plugged = subgraphs.sets.tag(state);
    if (plugged >= 0) {
      if (this.#plug(state, plugged))
        writeSplit(out, plugged, parts.nodes, parts.sets, parts.length);
      return exhausted;
    }
    for (let at = cursor; (at = this.nextCandidate(state, at)) >= 0; at++) {
      const top = this.candidateAt(at);
      if (allows?.(top) === false) continue;
      if (!subgraphs.hang(state, top) || (hasCrossEdges && !this.#plugsFit(state, top))) continue;
      this.budget.spend();
      if (hasCrossEdges) this.#plug(state, top);
      writeSplit(out, top, parts.nodes, parts.sets, parts.length);
      return at + 1;
    }
    return exhausted;
  }

  isRegular(): boolean {
    return true;
  }

  shortcut(state: number): bigint | undefined {
    return this.#isPlain(state) ? this.#counter.count(state) : undefined;
  }

  /** No free fragment is a dead end, so one greedy descent decides. */
  solvable(): boolean {
    const pending = this.roots.map((root) =>
      this.#isPlain(root) ? this.#counter.core(root) : root,
    );
    const split = new IntBuffer();
    for (let state = pending.pop(); state !== undefined; state = pending.pop()) {
      if (this.size(state) === 1) continue;
      split.length = 0;
      this.produce(state, 0, split);
      if (split.length === 0) return false;
      for (let at = firstPart + 1; at < split.length; at += 2) pending.push(split.data[at]);
    }
    return true;
  }

  unordered(): ((index: bigint) => Reading) | undefined {
    const { graph } = this.subgraphs;
    const isTree = graph.edges.flat().every((edge) => edge.sideStart < edge.sideEnd);
    if (!isTree || this.roots.length !== 1 || graph.hasCrossEdges) return undefined;
    if (graph.halfEdges.length > largestUnranked) return undefined;
    const peelings = this.#counter.peelings(this.roots[0]);
    return (index) => unrank(graph, peelings, index);
  }

  /** Whether no cross edge has a say in the state. */
  #isPlain(state: number): boolean {
    const { graph, sets } = this.subgraphs;
    if (!graph.hasCrossEdges) return true;
    const entersHoleOf = (vertex: number): boolean =>
      graph.halfEdges[vertex].some(
        (half) => !half.outgoing && half.node >= 0 && sets.has(state, half.vertex),
      );
    return !this.isPlugged(state) && !sets.members(state).some(entersHoleOf);
  }

  /** Whether the fragments that cross edges plug into the top, and so on down, are free there. */
  #plugsFit(state: number, top: number): boolean {
    const { parts, sets } = this.subgraphs;
    const pending = [{ state, top }];
    for (const next of pending) {
      if (!this.#plug(next.state, next.top)) return false;
      for (const { set } of parts.list()) {
        if (this.isPlugged(set)) pending.push({ state: set, top: sets.tag(set) });
      }
    }
    return true;
  }

  /** Sets `parts`, with all that lies below a plugged hole joined into one state. */
  #plug(state: number, top: number): boolean {
    const { subgraphs } = this;
    const { parts } = subgraphs;
    if (!subgraphs.hangAll(subgraphs.components(state), top)) return false;
    const crossPlugs = subgraphs.crossPlugs(state, top);
    if (!crossPlugs) return false;
    const joined = Array.from(crossPlugs, ([node, vertex]) => ({
      node,
      set: subgraphs.unionOfParts((part) => parts.nodes[part] === node, vertex),
    }));
    const others = parts.list().filter(({ node }) => !crossPlugs.has(node));
    parts.length = 0;
    for (const { node, set } of others.concat(joined)) parts.add(node, set);
    return true;
  }
}
