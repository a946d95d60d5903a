import { arrayOf } from "../arrays.js";
import { clearBit, hasBit, setBit, wordBelow, type Bits } from "./bits.js";
import type { FragmentGraph, HalfEdge } from "./fragment-graph.js";
import { Parts } from "./parts.js";
import { SetTable } from "./set-table.js";

/**
 * The sets of fragments that solving meets, and how they fall apart. The tag of a set is the
 * vertex that a cross edge makes its top, or -1.
 */
export class Subgraphs {
  readonly graph: FragmentGraph;
  readonly sets: SetTable;
  /** The result of the last successful `hang`. */
  readonly parts: Parts;
  /** For each vertex, those that must lie above it. */
  readonly #dominators: readonly (readonly number[])[];
  readonly #rest: Bits;
  readonly #part: Bits;
  readonly #stack: number[] = [];
  readonly #cyclic: HalfEdge[] = [];

  constructor(graph: FragmentGraph) {
    this.graph = graph;
    this.sets = new SetTable((graph.halfEdges.length + 31) >> 5);
    this.parts = new Parts(graph.order.rank);
    this.#rest = new Int32Array(this.sets.width);
    this.#part = new Int32Array(this.sets.width);
    this.#dominators = arrayOf(graph.halfEdges.length, (vertex) => {
      const above: number[] = [];
      for (const half of graph.halfEdges[vertex]) if (half.node < 0) above.push(half.vertex);
      return above;
    });
  }

  range(start: number, end: number): number {
    const part = this.#part;
    for (let i = 0; i < part.length; i++) part[i] = wordBelow(i, end) & ~wordBelow(i, start);
    return this.sets.intern(part);
  }

  of(vertices: readonly number[]): number {
    const part = this.#part.fill(0);
    for (const vertex of vertices) setBit(part, vertex);
    return this.sets.intern(part);
  }

  /** The union of some of `parts`, by their positions, with the vertex that is to be its top or -1. */
  unionOfParts(isChosen: (part: number) => boolean, plugged: number): number {
    const { parts, sets } = this;
    const union = this.#part;
    let only = -1;
    let count = 0;
    for (let i = 0; i < union.length; i++) union[i] = 0;
    for (let part = 0; part < parts.length; part++) {
      if (!isChosen(part)) continue;
      only = parts.sets[part];
      count++;
      for (let i = 0; i < union.length; i++) union[i] |= sets.word(only, i);
    }
    return count === 1 && plugged < 0 ? only : sets.intern(union, plugged);
  }

  components(set: number): number[] {
    const rest = this.sets.copy(set, this.#rest);
    const components: number[] = [];
    for (let left = this.sets.size(set), vertex = -1; left > 0;) {
      vertex = this.sets.next(set, vertex + 1);
      if (!hasBit(rest, vertex)) continue;
      left -= this.#flood(vertex);
      components.push(this.sets.intern(this.#part));
    }
    return components;
  }

  /** Whether an edge from inside the set, other than a cross edge, enters the vertex. */
  isDominated(set: number, vertex: number): boolean {
    return this.sets.hasAny(set, this.#dominators[vertex]);
  }

  /**
   * Takes an undominated top out of a connected set, and hangs each component from the lowest
   * node with an edge into it. False if some component's nodes do not lie on one path.
   */
  hang(set: number, top: number): boolean {
    const rest = this.sets.copy(set, this.#rest);
    const halfEdges = this.graph.halfEdges[top];
    const cyclic = this.#cyclic;
    let cyclicCount = 0;
    clearBit(rest, top);
    this.parts.length = 0;
    for (let i = 0; i < halfEdges.length; i++) {
      const half = halfEdges[i];
      if (!hasBit(rest, half.vertex)) continue;
      if (half.edge.sideStart === half.edge.sideEnd) cyclic[cyclicCount++] = half;
      else this.parts.add(half.node, this.#cutBridge(half));
    }

    for (let i = 0; i < cyclicCount; i++) {
      if (!hasBit(rest, cyclic[i].vertex)) continue;
      let lowest = cyclic[i].node;
      if (i === cyclicCount - 1) {
        // Every component has an edge from the top, so what is left is the last one.
        this.parts.add(lowest, this.sets.intern(rest));
        break;
      }
      this.#flood(cyclic[i].vertex);
      for (let j = i + 1; j < cyclicCount; j++) {
        const { vertex, node } = cyclic[j];
        if (!hasBit(this.#part, vertex)) continue;
        if (this.graph.order.dominates(lowest, node)) lowest = node;
        else if (!this.graph.order.dominates(node, lowest)) return false;
      }
      this.parts.add(lowest, this.sets.intern(this.#part));
    }
    return true;
  }

  /** Like `hang`, for a set of several components. Those without the top hang from its root. */
  hangAll(components: readonly number[], top: number): boolean {
    const { root } = this.graph.fragments[top];
    let own = components[0];
    for (let i = 1; !this.sets.has(own, top); i++) own = components[i];
    if (this.isDominated(own, top) || !this.hang(own, top)) return false;
    for (const component of components) if (component !== own) this.parts.add(root, component);
    return true;
  }

  /** Maps holes of the top to the vertices that cross edges plug into them. Undefined on a clash. */
  crossPlugs(set: number, top: number): Map<number, number> | undefined {
    const crossPlugs = new Map<number, number>();
    for (const { outgoing, node, vertex } of this.graph.halfEdges[top]) {
      if (outgoing || !this.sets.has(set, vertex)) continue;
      if ((crossPlugs.get(node) ?? vertex) !== vertex) return undefined;
      crossPlugs.set(node, vertex);
    }
    return crossPlugs;
  }

  /** Moves all that lies beyond a bridge out of `rest`, a word at a time. */
  #cutBridge({ vertex, edge: { sideStart, sideEnd } }: HalfEdge): number {
    const rest = this.#rest;
    const part = this.#part;
    const flip = vertex === sideStart ? 0 : -1;
    for (let i = 0; i < rest.length; i++) {
      part[i] = rest[i] & ((wordBelow(i, sideEnd) & ~wordBelow(i, sideStart)) ^ flip);
      rest[i] ^= part[i];
    }
    return this.sets.intern(part);
  }

  /** Moves the component of `start` from `rest` to `part`, and returns its size. */
  #flood(start: number): number {
    const rest = this.#rest;
    const part = this.#part;
    const queue = this.#stack;
    for (let i = 0; i < rest.length; i++) part[i] = rest[i];
    let size = 0;
    queue[size++] = start;
    clearBit(rest, start);
    for (let done = 0; done < size; done++) {
      const halfEdges = this.graph.halfEdges[queue[done]];
      for (let i = 0; i < halfEdges.length; i++) {
        const { vertex } = halfEdges[i];
        if (!hasBit(rest, vertex)) continue;
        clearBit(rest, vertex);
        queue[size++] = vertex;
      }
    }
    for (let i = 0; i < rest.length; i++) part[i] ^= rest[i];
    return size;
  }
}
