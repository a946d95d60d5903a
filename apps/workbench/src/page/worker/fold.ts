import { visibility } from "@utool/codec-formula/internal";
import { GraphBuilder, pluggedTrees, type DominanceGraph, type Span } from "@utool/core";
import { addTo, rootOf, scopalRoots, type Binding } from "@utool/core/internal";
import { spokenWords } from "./words.js";

/** With more fragments than this, a quantifier's noun is left to its caption too. */
const roomy = 12;
const longestCaption = 34;
const longestWord = 3;

/** Leaves out of an MRS the names, definites and transparent words, whose place tells a reader nothing. */
export class Folding {
  readonly #graph: DominanceGraph;
  readonly #builder = new GraphBuilder();
  /** The roots that stay in any case. */
  readonly #kept: Set<number>;
  readonly #targets = new Map<number, number[]>();
  /** For a folded quantifier and its nouns, the fragment that they go with. */
  readonly #hosts = new Map<number, number>();
  /** For a node that stays, the folded ones whose words it shows. */
  readonly #guests = new Map<number, number[]>();

  /** The nodes of these `names` stay, whether they take scope or not. */
  constructor(graph: DominanceGraph, names: readonly string[]) {
    this.#graph = graph;
    const takesScope = (node: number): boolean =>
      graph.children(node).length > 0 &&
      (visibility(graph, node) === "always" ||
        (graph.children(node).length > 1 && !this.#binding(node)));
    const needed = graph.fragments.filter(({ nodes }) =>
      nodes.some((node) => names.includes(graph.name(node)) || takesScope(node)),
    );
    // A short sentence in which nothing takes scope would shrink to one node.
    const staysWhole = needed.length === 0 && graph.fragments.length <= roomy;
    this.#kept = new Set(staysWhole ? scopalRoots(graph) : needed.map(({ root }) => root));
    for (const { source, target } of graph.dominanceEdges)
      addTo(this.#targets, source, rootOf(graph, target));
    this.#gatherGuests();
  }

  #fragment(node: number): DominanceGraph["fragments"][number] {
    return this.#graph.fragments[this.#graph.fragmentOf(node)];
  }

  /** Undefined unless the node is a quantifier. */
  #binding(node: number): Binding | undefined {
    return this.#graph.origin?.account?.binding(node, () => "operator");
  }

  /** Each noun of a folded quantifier goes with the fragment that uses its variable. */
  #gatherGuests(): void {
    const graph = this.#graph;
    for (const { root } of graph.fragments) {
      const binding = this.#kept.has(root) ? undefined : this.#binding(root);
      if (!binding) continue;
      const user = binding.uses.at(0);
      const nouns = (this.#targets.get(graph.children(root)[0]) ?? []).filter(
        (noun) => !this.#kept.has(noun) && this.#fragment(noun).holes.length === 0,
      );
      for (const folded of [root, ...nouns]) this.#hosts.set(folded, rootOf(graph, user ?? root));
    }
    for (const guest of this.#hosts.keys()) {
      const host = this.#shownAs(guest);
      if (host !== undefined) addTo(this.#guests, host, guest);
    }
  }

  /** The fragment that shows a leaf or a folded quantifier, if any does. */
  #shownAs(root: number): number | undefined {
    const hosts = this.#hosts;
    const passed = new Set<number>();
    while (hosts.has(root) && passed.size < passed.add(root).size) root = hosts.get(root) as number;
    if (hosts.has(root)) return undefined;
    return this.#kept.has(root) || this.#fragment(root).holes.length === 0 ? root : undefined;
  }

  /** A leaf shows its own words, and as many of the nearest folded ones as fit. */
  #caption(node: number): string {
    const { origin } = this.#graph;
    const sentence = origin?.sentence;
    const plain = spokenWords(this.#graph, node);
    if (sentence === undefined || this.#graph.children(node).length > 0) return plain;
    const spansOf = (some: readonly number[]): Span[] =>
      some
        .flatMap((each) => origin?.spans?.(each) ?? [])
        .filter(({ from, to }) => sentence.slice(from, to).split(" ").length <= longestWord);
    const own = spansOf([node]);
    if (own.length === 0) return plain;
    const distance = ({ from }: Span): number => Math.abs(from - own[0].from);
    const spell = (spans: readonly Span[]): string => {
      let [text, end] = ["", -1];
      for (const { from, to } of spans.toSorted((a, b) => a.from - b.from)) {
        const gap = end < 0 ? "" : sentence.slice(end, from);
        text += (gap.length > 5 ? " … " : gap) + sentence.slice(Math.max(from, end), to);
        end = Math.max(end, to);
      }
      return text.replace(/^\p{P}+|\p{P}+$/gu, "");
    };
    const all = [...own, ...spansOf(this.#guests.get(node) ?? [])].sort(
      (a, b) => distance(a) - distance(b),
    );
    const tooMany = all.findIndex((_, at) => spell(all.slice(0, at + 1)).length > longestCaption);
    return tooMany < 0 ? spell(all) : `${spell(all.slice(0, Math.max(1, tooMany)))} …`;
  }

  #label(node: number, children: readonly number[]): void {
    const names = children.map((child) => this.#graph.name(child));
    this.#builder.label(this.#graph.name(node), this.#caption(node), names);
  }

  /** The graph with only what takes scope. Its nodes keep their names, but not their numbers. */
  graph(): DominanceGraph {
    const graph = this.#graph;
    /** The fragments that stay, and are the first below a node. */
    const below = (node: number): Set<number> => {
      const [found, reached] = [new Set<number>(), new Set(this.#targets.get(node))];
      for (const root of reached) {
        const shown = this.#shownAs(root);
        if (shown !== undefined) found.add(shown);
        else
          for (const inner of this.#fragment(root).nodes)
            for (const target of this.#targets.get(inner) ?? []) reached.add(target);
      }
      found.delete(rootOf(graph, node));
      return found;
    };
    const shown = graph.fragments.filter(({ root }) => this.#shownAs(root) === root);
    const nodes = shown.flatMap((fragment) => fragment.nodes);
    const edges = nodes.flatMap((source) =>
      [...below(source)].map((target) => ({ source, target })),
    );

    const hidden = new Set<number>();
    for (const root of shown.length > roomy ? this.#kept : []) {
      const hole = graph.children(root)[0];
      const [noun, other] = this.#binding(root) ? [...below(hole)] : [];
      const isAlone =
        other === undefined && edges.filter(({ target }) => target === noun).length === 1;
      if (isAlone && !this.#kept.has(noun)) hidden.add(hole).add(noun);
    }
    const isVisible = (node: number): boolean => !hidden.has(node);
    for (const node of nodes.filter(isVisible))
      if (!graph.isHole(node)) this.#label(node, graph.children(node).filter(isVisible));
    for (const { source, target } of edges)
      if (isVisible(target)) this.#builder.dominance(graph.name(source), graph.name(target));
    return this.#builder.build({ origin: graph.origin });
  }

  /** The same for a reading, given as the graph with its edges. Error 225 if it is no tree. */
  tree(reading: DominanceGraph): DominanceGraph {
    const trees = pluggedTrees(reading);
    const plugs = (node: number): number[] =>
      reading.children(node).map((child) => trees.fill(child));
    const order = [...trees.tops];
    for (const node of order) order.push(...plugs(node));
    /** For each node, the one that stands for its subtree. */
    const standIns = new Map<number, number>();
    const childrenOf = (node: number): number[] =>
      plugs(node).map((plug) => standIns.get(plug) as number);
    for (const node of order.toReversed()) {
      const children = childrenOf(node);
      const hasScope = children.slice(0, -1).some((child) => plugs(child).length > 0);
      const stays = children.length === 0 || hasScope || this.#kept.has(rootOf(this.#graph, node));
      standIns.set(node, stays ? node : children[children.length - 1]);
    }
    const shown = trees.tops.map((top) => standIns.get(top) as number);
    for (const node of shown) {
      this.#label(node, childrenOf(node));
      shown.push(...childrenOf(node));
    }
    return this.#builder.build({ origin: reading.origin });
  }
}
