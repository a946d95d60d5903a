import type { DominanceEdge, DominanceGraph } from "@utool/core";
import type { Binding, ScopeKind } from "@utool/core/internal";

/** For each fragment, those that must lie above it. Lists are made on demand. */
export function dominatorsIn(
  graph: DominanceGraph,
  edges: readonly DominanceEdge[],
): (fragment: number) => ReadonlySet<number> {
  const parents = graph.fragments.map((): number[] => []);
  for (const { source, target } of edges)
    parents[graph.fragmentOf(target)].push(graph.fragmentOf(source));
  const known: Set<number>[] = [];
  return (fragment) => {
    if (known[fragment]) return known[fragment];
    const above = new Set(parents[fragment]);
    for (const each of above) for (const parent of parents[each]) above.add(parent);
    above.delete(fragment);
    return (known[fragment] = above);
  };
}

/**
 * The orders of scope that people keep to, between roots. An edge from B to A says that A is never
 * above B. Where A is narrow, both must lie above its uses, so that puts B above A.
 */
export function preferredEdges(
  graph: DominanceGraph,
  kinds: ReadonlyMap<number, ScopeKind>,
  bindings: ReadonlyMap<number, Binding>,
): DominanceEdge[] {
  const edges: DominanceEdge[] = [];
  const dominators = dominatorsIn(graph, graph.dominanceEdges.concat(graph.qeq?.edges ?? []));
  const rootOf = (fragment: number): number => graph.fragments[fragment].root;
  const hasInBody = (root: number, uses: readonly number[]): boolean =>
    (bindings.get(root)?.uses ?? []).some((own) =>
      uses.some(
        (use) =>
          graph.fragmentOf(use) === graph.fragmentOf(own) ||
          dominators(graph.fragmentOf(use)).has(graph.fragmentOf(own)),
      ),
    );

  for (const [root, { uses, ceilings, anchor }] of bindings) {
    const own = graph.fragmentOf(root);
    const kind = kinds.get(root);
    const mayBeAbove = (fragment: number): boolean =>
      fragment !== own && !dominators(fragment).has(own);
    if (uses.length === 0) {
      const target = anchor();
      if (target !== undefined && graph.fragmentOf(target) !== own)
        edges.push({ source: root, target: rootOf(graph.fragmentOf(target)) });
    } else if (kind === "narrow") {
      const [first, ...others] = uses.map((use) => dominators(graph.fragmentOf(use)));
      for (const fragment of first) {
        const source = rootOf(fragment);
        if (!others.every((above) => above.has(fragment)) || !mayBeAbove(fragment)) continue;
        // Of two narrow quantifiers over one verb, either may be the lower.
        if (kinds.get(source) !== "narrow" || !hasInBody(source, uses))
          edges.push({ source, target: root });
      }
    }
    for (const ceiling of uses.length > 0 ? ceilings().map((node) => graph.fragmentOf(node)) : [])
      if (mayBeAbove(ceiling)) edges.push({ source: rootOf(ceiling), target: root });
  }
  return edges;
}
