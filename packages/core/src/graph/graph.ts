import { filled, mapped } from "../arrays.js";
import type { Forest, Fragment } from "./fragments.js";
import type { Origin } from "./origin.js";

/** Says that `source` is at or above `target` in every reading. */
export interface DominanceEdge {
  readonly source: number;
  readonly target: number;
}

/**
 * The `qeq` constraints of an MRS: dominance with nothing in between but quantifiers, each passed
 * through its body. They narrow the configurations of a graph, and not its solved forms.
 */
export interface Qeq {
  readonly edges: readonly DominanceEdge[];
  /** The nodes that the top of a reading is `qeq`. */
  readonly top: readonly number[];
  /** The children of quantifiers that are their bodies. */
  readonly bodies: readonly number[];
}

/** Solved forms and configurations are the same thing in a net, and differ elsewhere. */
export type ReadingKind = "solved-forms" | "configurations";

/** What a graph knows beyond its nodes and edges. */
export interface GraphInfo {
  readonly origin?: Origin;
  /** What `solve` finds unless told otherwise. By default, solved forms. */
  readonly readingKind?: ReadingKind;
  /** What its configurations must satisfy as well. */
  readonly qeq?: Qeq;
}

/**
 * An immutable labelled dominance graph, made by a `GraphBuilder` or a codec.
 * Nodes are the integers from 0 to `size - 1`, in the order of their first mention.
 */
export interface DominanceGraph {
  /** The number of nodes. */
  readonly size: number;
  readonly dominanceEdges: readonly DominanceEdge[];
  readonly fragments: readonly Fragment[];
  /** False if a node has two tree parents or the tree edges form a cycle. */
  readonly isForest: boolean;
  readonly origin: Origin | undefined;
  readonly readingKind: ReadingKind;
  /** For an MRS, set only where `qeq` may say more than the dominance edges. */
  readonly qeq?: Qeq | undefined;
  /** The node of that name, if there is one. */
  node(name: string): number | undefined;
  name(node: number): string;
  /** Undefined for a hole. */
  label(node: number): string | undefined;
  /** The targets of the node's tree edges, from left to right. */
  children(node: number): readonly number[];
  /** The node's tree parent, or the first of several. Undefined for a root. */
  parent(node: number): number | undefined;
  isHole(node: number): boolean;
  isRoot(node: number): boolean;
  /** The index in `fragments` of the node's fragment. */
  fragmentOf(node: number): number;
  /** A graph with the same nodes and tree edges, which it shares, and other dominance edges. */
  withDominanceEdges(edges: readonly DominanceEdge[], info?: GraphInfo): DominanceGraph;
}

/**
 * Whether an edge between two fragments leads from a root to a hole that the root may fill.
 * @internal
 */
export function isCrossEdge(graph: DominanceGraph, source: number, target: number): boolean {
  return graph.isRoot(source) && graph.isHole(target) && !graph.isRoot(target);
}

export interface Nodes extends Forest {
  /** Shared with the builder, which may add further nodes later. */
  readonly ids: ReadonlyMap<string, number>;
  readonly names: readonly string[];
  readonly labels: readonly (string | undefined)[];
  readonly children: readonly (readonly number[])[];
}

export class Graph implements DominanceGraph {
  readonly size: number;
  readonly dominanceEdges: readonly DominanceEdge[];
  readonly fragments: readonly Fragment[];
  readonly isForest: boolean;
  readonly origin: Origin | undefined;
  readonly readingKind: ReadingKind;
  readonly qeq: Qeq | undefined;
  readonly #nodes: Nodes;

  constructor(nodes: Nodes, edges: readonly DominanceEdge[], info: GraphInfo) {
    this.#nodes = nodes;
    this.size = nodes.names.length;
    // Unlike `slice`, this copy is always one kind of array to V8.
    this.dominanceEdges = mapped(edges, (edge) => edge);
    this.fragments = nodes.fragments;
    this.isForest = nodes.isForest;
    this.origin = info.origin;
    this.readingKind = info.readingKind ?? "solved-forms";
    this.qeq = info.qeq;
    Object.freeze(this);
  }

  node(name: string): number | undefined {
    const node = this.#nodes.ids.get(name);
    return node !== undefined && node < this.size ? node : undefined;
  }

  name(node: number): string {
    return this.#nodes.names[node];
  }

  label(node: number): string | undefined {
    return this.#nodes.labels[node];
  }

  children(node: number): readonly number[] {
    return this.#nodes.children[node];
  }

  parent(node: number): number | undefined {
    const parent = this.#nodes.parents[node];
    return parent < 0 ? undefined : parent;
  }

  isHole(node: number): boolean {
    return this.#nodes.labels[node] === undefined;
  }

  isRoot(node: number): boolean {
    return this.#nodes.parents[node] < 0;
  }

  fragmentOf(node: number): number {
    return this.#nodes.fragmentOf[node];
  }

  withDominanceEdges(edges: readonly DominanceEdge[], info: GraphInfo = {}): DominanceGraph {
    const { origin = this.origin, readingKind = this.readingKind, qeq = this.qeq } = info;
    return new Graph(this.#nodes, edges, { origin, readingKind, qeq });
  }
}

export const rootOf = (graph: DominanceGraph, node: number): number =>
  graph.fragments[graph.fragmentOf(node)].root;

/** The roots of the fragments with holes. */
export const scopalRoots = (graph: DominanceGraph): number[] =>
  graph.fragments.filter(({ holes }) => holes.length > 0).map(({ root }) => root);

/** The number of dominance edges out of each node. */
export function outDegrees(graph: DominanceGraph): number[] {
  const degrees = filled(graph.size, 0);
  for (const { source } of graph.dominanceEdges) degrees[source]++;
  return degrees;
}
