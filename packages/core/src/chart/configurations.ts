import type { Budget } from "../budget.js";
import { ConfigurationCounter } from "../counting/configurations.js";
import { Claims, theTop, type Claim } from "../graph/claims.js";
import type { FragmentGraph } from "../subgraphs/fragment-graph.js";
import type { IntBuffer } from "../subgraphs/int-buffer.js";
import { HoleFiller } from "../subgraphs/hole-filler.js";
import { SetSplitter, type TopTest } from "./set-splitter.js";
import { exhausted, writeSplit, type Splitter } from "./splitter.js";

/**
 * Splits sets, connected or not, so that each hole of the top gets a set with one hole fewer than
 * fragments. The whole graph must be such a set.
 */
export class ConfigurationSplitter extends SetSplitter implements Splitter {
  readonly roots: readonly number[];
  readonly hasDeadEnds = true;
  readonly areAllNets = false;
  readonly #filler: HoleFiller;
  readonly #counter: ConfigurationCounter | undefined;
  readonly #claims: Claims | undefined;

  constructor(graph: FragmentGraph, budget: Budget, order: readonly number[] | undefined) {
    super(graph, budget, order);
    const { qeq } = graph.graph;
    this.roots = [this.subgraphs.range(0, graph.halfEdges.length)];
    this.#filler = new HoleFiller(this.subgraphs, budget);
    this.#counter = graph.hasCrossEdges ? undefined : new ConfigurationCounter(graph, budget);
    this.#claims = qeq && new Claims(graph.graph, qeq);
  }

  get bytes(): number {
    return this.subgraphs.sets.bytes + (this.#counter?.bytes ?? 0);
  }

  produce(state: number, cursor: number, out: IntBuffer, allows?: TopTest): number {
    const position = this.nextCandidate(state, cursor);
    if (position < 0 || this.#claims?.canHold === false) return exhausted;
    const top = this.candidateAt(position);
    const plugged = this.subgraphs.sets.tag(state);
    if ((plugged >= 0 && plugged !== top) || allows?.(top) === false) return position + 1;
    this.#filler.fill(state, top, (sets) => {
      if (this.#claims && !this.#meetsClaims(this.#claims, state, top, sets)) return;
      this.budget.spend();
      writeSplit(out, top, this.subgraphs.graph.fragments[top].holes, sets);
    });
    return position + 1;
  }

  isRegular(state: number): boolean {
    const { graph, sets } = this.subgraphs;
    return this.#claims?.areRegular((each) => sets.has(state, graph.vertices[each])) ?? true;
  }

  shortcutMethod(): string | undefined {
    const [whole] = this.roots;
    if (!this.isRegular(whole)) return undefined;
    return this.#counter?.shortcut(this.subgraphs.sets.members(whole))?.method;
  }

  shortcut(state: number, isPart: boolean): bigint | undefined {
    if (this.#claims?.canHold === false) return 0n;
    if (!this.isRegular(state)) return undefined;
    const members = this.subgraphs.sets.members(state);
    return isPart ? this.#counter?.countNet(members) : this.#counter?.count(members);
  }

  /** A claim whose source lies at or above the top must find its target there, or pass a body. */
  #meetsClaims(claims: Claims, state: number, top: number, sets: readonly number[]): boolean {
    const { vertices, fragments } = this.subgraphs.graph;
    const { holes } = fragments[top];
    const holds = (claim: Claim): boolean => {
      const lower = vertices[claim.lower];
      if (lower === top || !this.contains(state, lower)) return true;
      const upper = claim.upper === theTop ? -1 : vertices[claim.upper];
      if (upper >= 0 && upper !== top && this.contains(state, upper)) return true;
      return holes.some((hole, i) => this.contains(sets[i], lower) && claims.allows(claim, hole));
    };
    return claims.all.every(holds);
  }
}
