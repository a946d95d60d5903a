import type { Request } from "@utool/core/internal";

/**
 * The existentials that must stay in their box for `outscopes` to be met by a meaning. If "a friend"
 * must be above "Ines", moving it below "every" would take the name out of the top box.
 */
export function pinnedExistentials({ graph, outscopes, classes }: Request): number[] {
  const toDefinites = outscopes.filter(({ target }) => classes?.definite.includes(target));
  const targetsOf = (root: number): number[] =>
    graph.dominanceEdges
      .filter(({ source }) => graph.fragmentOf(source) === graph.fragmentOf(root))
      .map(({ target }) => graph.fragmentOf(target));
  const mayHold = (root: number, definite: number): boolean =>
    graph.dominanceEdges.some(
      ({ source, target }) =>
        source === graph.children(definite)[0] &&
        targetsOf(root).includes(graph.fragmentOf(target)),
    );
  return (classes?.existential ?? []).filter((root) =>
    toDefinites.some(({ source, target }) => source === root || mayHold(root, target)),
  );
}
