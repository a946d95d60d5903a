import { ErrorCode, faultError } from "../errors.js";
import { findFragments } from "./fragments.js";
import { Graph, type DominanceEdge, type DominanceGraph, type GraphInfo } from "./graph.js";

const noChildren: readonly number[] = [];

/** Numbers pairs so that small numbers get small integers, which hash fastest. */
export const pairKey = (a: number, b: number): number => ((a + b) * (a + b + 1)) / 2 + b;

/** Collects nodes and edges by name. A node that is mentioned but never labelled is a hole. */
export class GraphBuilder {
  readonly #ids = new Map<string, number>();
  readonly #names: string[] = [];
  readonly #labels: (string | undefined)[] = [];
  readonly #children: (readonly number[])[] = [];
  readonly #edges = new Map<number, DominanceEdge>();

  /** Adds a node unless it exists, and returns its number in the finished graph. */
  node(name: string): number {
    let node = this.#ids.get(name);
    if (node === undefined) {
      node = this.#names.push(name) - 1;
      this.#ids.set(name, node);
      this.#labels.push(undefined);
      this.#children.push(noChildren);
    }
    return node;
  }

  /** Gives a node its label and its children. Saying something else later is error 193. */
  label(name: string, label: string, children: readonly string[] = []): this {
    const node = this.node(name);
    const below: number[] = [];
    for (const child of children) below.push(this.node(child));
    const earlier = this.#labels[node];
    if (
      earlier !== undefined &&
      (earlier !== label || below.join() !== this.#children[node].join())
    ) {
      const how = earlier === label ? "with different children" : `as ${earlier} and as ${label}`;
      const message = `node ${name} is labelled twice, ${how}`;
      throw faultError(ErrorCode.input + 1, { kind: "labelled-twice", message, nodes: [name] });
    }
    this.#labels[node] = label;
    this.#children[node] = below;
    return this;
  }

  /** Adds a dominance edge unless it exists. */
  dominance(sourceName: string, targetName: string): this {
    const source = this.node(sourceName);
    const target = this.node(targetName);
    this.#edges.set(pairKey(source, target), { source, target });
    return this;
  }

  /** The graph so far. Later calls on the builder do not change it. */
  build(info: GraphInfo = {}): DominanceGraph {
    const labels = this.#labels.slice();
    const children = this.#children.slice();
    const { fragments, fragmentOf, parents, isForest } = findFragments(labels, children);
    const ids = this.#ids;
    const names = this.#names.slice();
    return new Graph(
      { ids, names, labels, children, fragments, fragmentOf, parents, isForest },
      [...this.#edges.values()],
      info,
    );
  }
}
