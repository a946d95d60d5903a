import { SetTable } from "../subgraphs/set-table.js";
import type { LazyChart } from "./chart.js";

/** What the splitters share whose states are those of another chart, each with something added. */
export abstract class DerivedSplitter {
  readonly base: LazyChart;
  /** The tag of an entry is a state of the base, and its words are what has been added. */
  protected readonly states: SetTable;
  /** Where the words of a state are put together. */
  protected readonly words: Int32Array;

  constructor(base: LazyChart, width: number) {
    this.base = base;
    this.states = new SetTable(width);
    this.words = new Int32Array(width);
  }

  get bytes(): number {
    return this.base.bytes + this.states.bytes;
  }

  baseState(state: number): number {
    return this.states.tag(state);
  }

  size(state: number): number {
    return this.base.splitter.size(this.baseState(state));
  }

  contains(state: number, vertex: number): boolean {
    return this.base.splitter.contains(this.baseState(state), vertex);
  }

  isPlugged(state: number): boolean {
    return this.base.splitter.isPlugged(this.baseState(state));
  }

  /** The state that adds one number to a state of the base. */
  protected pair(baseState: number, added: number): number {
    this.words[0] = added;
    return this.states.intern(this.words, baseState);
  }

  protected added(pair: number): number {
    return this.states.word(pair, 0);
  }
}
