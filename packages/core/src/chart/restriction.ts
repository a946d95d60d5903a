import { arrayOf } from "../arrays.js";
import type { Budget } from "../budget.js";
import { usageError } from "../errors.js";
import type { FragmentGraph } from "../subgraphs/fragment-graph.js";
import { IntBuffer } from "../subgraphs/int-buffer.js";
import { none, type LazyChart } from "./chart.js";
import { DerivedSplitter } from "./derived-splitter.js";
import { SetSplitter } from "./set-splitter.js";
import {
  exhausted,
  firstPart,
  partCountField,
  splitEnd,
  topField,
  type Splitter,
} from "./splitter.js";

/** One split as a {@link TreeAutomaton} sees it. Valid only during the call. */
export interface SplitView {
  /** The root of the top fragment. */
  readonly root: number;
  /** How many sets of fragments hang below it. In a tree, one from each hole, left to right. */
  readonly partCount: number;
  /** The node that a part hangs from. */
  source(part: number): number;
  /** Whether a node lies in a part. */
  contains(part: number, node: number): boolean;
}

/** Picks out readings from the top down, split by split. State -1 accepts everything. */
export interface TreeAutomaton {
  readonly start: number;
  /**
   * The ways to go on, each with one state for each part; none to reject the split. No reading
   * may be accepted in two ways, or it is counted twice.
   */
  step(state: number, split: SplitView): readonly (readonly number[])[];
  /** Saves working out splits: false only if `step` rejects each with that root in that state. */
  allowsTop?(state: number, root: number): boolean;
}

export const acceptAll = -1;

function checked(states: readonly number[], { partCount }: SplitView): readonly number[] {
  if (states.length === partCount) return states;
  const message = `a step of the automaton gave ${states.length} states for a split with ${partCount} parts`;
  throw usageError(message);
}

/** A view of the record of a split. */
export class RecordView implements SplitView {
  root = 0;
  top = 0;
  /** The state that is being split. */
  whole = 0;
  partCount = 0;
  #records: Int32Array = new Int32Array(0);
  #firstPart = 0;
  readonly #splitter: Splitter;
  readonly #graph: FragmentGraph;
  readonly #vertexOfNode: readonly number[];

  constructor(splitter: Splitter, fragmentGraph: FragmentGraph) {
    const { graph, vertices } = fragmentGraph;
    this.#splitter = splitter;
    this.#graph = fragmentGraph;
    this.#vertexOfNode = arrayOf(graph.size, (node) => vertices[graph.fragmentOf(node)]);
  }

  moveTo(records: Int32Array, split: number): void {
    this.#records = records;
    this.#firstPart = split + firstPart;
    this.top = records[split + topField];
    this.root = this.#graph.fragments[this.top].root;
    this.partCount = records[split + partCountField];
  }

  source(part: number): number {
    return this.#records[this.#firstPart + 2 * part];
  }

  state(part: number): number {
    return this.#records[this.#firstPart + 2 * part + 1];
  }

  contains(part: number, node: number): boolean {
    return this.#splitter.contains(this.state(part), this.#vertexOfNode[node]);
  }
}

/** The product of a chart and an automaton: each state is a pair of one state of each. */
export class RestrictedSplitter extends DerivedSplitter implements Splitter {
  readonly roots: readonly number[];
  readonly hasDeadEnds = true;
  readonly #automaton: TreeAutomaton;
  readonly #budget: Budget;
  readonly #graph: FragmentGraph;
  readonly #view: RecordView;
  readonly #scratch = new IntBuffer();

  constructor(base: LazyChart, graph: FragmentGraph, automaton: TreeAutomaton, budget: Budget) {
    super(base, 1);
    this.#automaton = automaton;
    this.#budget = budget;
    this.#graph = graph;
    this.#view = new RecordView(base.splitter, graph);
    this.roots = base.splitter.roots.map((root) => this.pair(root, automaton.start));
  }

  produce(pair: number, _cursor: number, out: IntBuffer): number {
    const base = this.base;
    const { splitter } = base;
    const state = this.baseState(pair);
    const own = this.added(pair);
    this.#view.whole = state;
    if (own === acceptAll || !this.#automaton.allowsTop || !(splitter instanceof SetSplitter)) {
      for (let split = base.first(state); split !== none; split = base.next(state, split))
        this.#step(own, base.records.data, split, out);
      return exhausted;
    }
    // Sets split quickly, so only the splits that have a chance are made, and none is kept.
    const scratch = this.#scratch;
    const allows = (top: number): boolean =>
      this.#automaton.allowsTop?.(own, this.#graph.fragments[top].root) ?? true;
    scratch.length = 0;
    for (let cursor = 0; cursor !== exhausted;)
      cursor = splitter.produce(state, cursor, scratch, allows);
    for (let split = 0; split < scratch.length; split = splitEnd(scratch.data, split))
      this.#step(own, scratch.data, split, out);
    return exhausted;
  }

  shortcut(pair: number): bigint | undefined {
    return this.added(pair) === acceptAll ? this.base.count(this.baseState(pair)) : undefined;
  }

  #step(own: number, records: Int32Array, split: number, out: IntBuffer): void {
    const view = this.#view;
    view.moveTo(records, split);
    if (own === acceptAll) return this.#write(out, undefined);
    const ways = this.#automaton.step(own, view);
    for (let i = 0; i < ways.length; i++) this.#write(out, checked(ways[i], view));
  }

  /** Copies the split in view, with its parts paired with the automaton's states. */
  #write(out: IntBuffer, states: readonly number[] | undefined): void {
    const view = this.#view;
    this.#budget.spend();
    const split = out.extend(firstPart + 2 * view.partCount);
    const records = out.data;
    records[split + topField] = view.top;
    records[split + partCountField] = view.partCount;
    for (let part = 0; part < view.partCount; part++) {
      const at = split + firstPart + 2 * part;
      records[at] = view.source(part);
      records[at + 1] = this.pair(view.state(part), states ? states[part] : acceptAll);
    }
  }
}
