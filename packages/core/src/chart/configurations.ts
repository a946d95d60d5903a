import type { Budget } from "../budget.js";
import { NetCounter } from "../counting/nets.js";
import type { FragmentGraph } from "../subgraphs/fragment-graph.js";
import type { IntBuffer } from "../subgraphs/int-buffer.js";
import { distribute, type Piece } from "./distribute.js";
import { SetSplitter } from "./set-splitter.js";
import { exhausted, writeSplit, type Splitter } from "./splitter.js";

/**
 * Splits sets, connected or not, so that each hole of the top gets a set with one hole fewer than
 * fragments. The whole graph must be such a set.
 */
export class ConfigurationSplitter extends SetSplitter implements Splitter {
  readonly roots: readonly number[];
  readonly hasDeadEnds = true;
  readonly #nets: NetCounter | undefined;
  /** For each set, its fragments less its holes. */
  readonly #balances: (number | undefined)[] = [];

  constructor(graph: FragmentGraph, budget: Budget) {
    super(graph, budget);
    this.roots = [this.subgraphs.range(0, graph.links.length)];
    this.#nets = graph.hasCrossEdges ? undefined : new NetCounter(graph, budget);
  }

  get bytes(): number {
    return this.subgraphs.sets.bytes + (this.#nets?.bytes ?? 0);
  }

  produce(state: number, _cursor: number, out: IntBuffer): number {
    const { subgraphs } = this;
    const components = subgraphs.components(state);
    const pinned = subgraphs.sets.tag(state);
    for (const top of pinned < 0 ? subgraphs.sets.members(state) : [pinned]) {
      if (subgraphs.isDominated(state, top) || !subgraphs.hangAll(components, top)) continue;
      this.#fillHoles(state, top, out);
    }
    return exhausted;
  }

  shortcut(state: number): bigint | undefined {
    return this.#nets?.count(this.subgraphs.sets.members(state));
  }

  #fillHoles(state: number, top: number, out: IntBuffer): void {
    const { subgraphs, budget } = this;
    const { graph, parts } = subgraphs;
    const { holes } = graph.fragments[top];
    const pins = graph.hasCrossEdges ? subgraphs.pins(state, top) : noPins;
    if (!pins) return;

    const pieces: Piece[] = [];
    for (let i = 0, firstHole = 0; i < parts.length; i++) {
      const node = parts.nodes[i];
      while (
        firstHole < holes.length &&
        graph.order.rank[holes[firstHole]] < graph.order.rank[node]
      )
        firstHole++;
      let endHole = firstHole;
      while (endHole < holes.length && graph.order.dominates(node, holes[endHole])) endHole++;
      pieces.push({ balance: this.#balance(parts.sets[i]), firstHole, endHole });
    }

    distribute(pieces, holes.length, budget, (holeOfPiece) => {
      const contents = holes.map((): number[] => []);
      holeOfPiece.forEach((hole, piece) => contents[hole].push(parts.sets[piece]));
      const sets = contents.map((members, i) => subgraphs.union(members, pins.get(holes[i]) ?? -1));
      budget.spend();
      writeSplit(out, top, { nodes: holes, sets, length: holes.length });
    });
  }

  #balance(set: number): number {
    const { graph, sets } = this.subgraphs;
    while (this.#balances.length <= set) this.#balances.push(undefined);
    return (this.#balances[set] ??= sets
      .members(set)
      .reduce((balance, vertex) => balance + 1 - graph.fragments[vertex].holes.length, 0));
  }
}

const noPins: ReadonlyMap<number, number> = new Map();
