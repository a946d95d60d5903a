import type { DominanceGraph, Fault } from "@utool/core";
import { conflictingEdges } from "@utool/core/internal";
import { isQuantifier, ownVariable } from "../model.js";
import { Neighbours } from "../translation/edges.js";
import type { RawGraph } from "../translation/raw-graph.js";
import { blameHandles } from "./blame.js";
import { describeHandle, list } from "./phrases.js";

/** Says what the dominance edge with that index demands, and why. */
function describeEdge(raw: RawGraph, index: number): string {
  const { source, graph } = raw;
  const edge = graph.dominanceEdges[index];
  const high = describeHandle(source, graph.name(edge.source));
  const low = describeHandle(source, graph.name(edge.target));
  if (index < raw.firstBindingEdge) return `${high} needs ${low}`;
  if (index >= raw.firstTopEdge) return `${high} is at the top and must outscope ${low}`;

  const isInTarget = ({ label }: { label: string }): boolean =>
    graph.fragmentOf(graph.node(label) as number) === graph.fragmentOf(edge.target);
  const variable = source.labelled
    .get(graph.name(edge.source))
    ?.filter(isQuantifier)
    .map((quantifier) => ownVariable(quantifier) ?? "")
    .find((name) => raw.variables.users.get(name)?.some(isInTarget));
  return `${high} must outscope ${low} to bind ${variable}`;
}

/** Some edges that no order meets and from which none can be spared, if there is one. */
export function conflict(raw: RawGraph, graph: DominanceGraph): Fault | undefined {
  const needed = conflictingEdges(graph);
  if (!needed) return undefined;
  const ends = needed.flatMap((index) => {
    const { source, target } = raw.graph.dominanceEdges[index];
    return [graph.name(source), graph.name(target)];
  });
  const reasons = list(needed, (index) => describeEdge(raw, index));
  const message = `no order of the predications satisfies all of this: ${reasons}`;
  return { kind: "no-order", message, ...blameHandles(raw.source, [...new Set(ends)]) };
}

/** One way in which a predication would have to outscope itself, if there is any. */
export function cycle(raw: RawGraph): Fault[] {
  const { source, graph } = raw;
  const edges = [...graph.dominanceEdges];
  for (let node = 0; node < graph.size; node++) {
    for (const child of graph.children(node)) edges.push({ source: node, target: child });
  }
  const steps = findCycle(graph, edges);
  if (!steps) return [];

  const from = (index: number): string => graph.name(edges[index].source);
  const [only] = steps.filter((index) => index < graph.dominanceEdges.length);
  const describe = (index: number): string =>
    index < graph.dominanceEdges.length
      ? describeEdge(raw, index)
      : `${describeHandle(source, from(index))} has the argument ${graph.name(edges[index].target)}`;
  const message =
    steps.length === 2 && only < raw.firstBindingEdge && graph.isHole(edges[only].source)
      ? `${describe(only)}, the label of its own predication`
      : list(steps, describe);
  // A top that is a label, or else a constraint, is more likely wrong than a binding.
  const isFromTop = (index: number): boolean =>
    index >= raw.firstTopEdge && index < graph.dominanceEdges.length;
  const suspects = [
    ...steps.filter(isFromTop),
    ...steps.filter((index) => index < raw.firstBindingEdge),
    ...steps,
  ];
  const blamed = blameHandles(source, steps.map(from), suspects.map(from));
  return [{ kind: "cycle", message: `there is a cycle: ${message}`, ...blamed }];
}

/** The indices of the edges of a cycle, found by depth-first search. */
function findCycle(
  graph: DominanceGraph,
  edges: DominanceGraph["dominanceEdges"],
): number[] | undefined {
  const down = new Neighbours(graph.size);
  for (const { source, target } of edges) down.add(source, target);
  /** For each node on the path, how many edges lead to it. */
  const depths = new Array<number>(graph.size).fill(-1);
  const path: number[] = [];
  for (let start = 0; start < graph.size; start++) {
    for (let node = start; ;) {
      depths[node] = path.length;
      const edge = down.first[node];
      if (edge < 0) {
        depths[node] = -1;
        const back = path.pop();
        if (back === undefined) break;
        node = edges[back].source;
        continue;
      }
      down.first[node] = down.next[edge];
      // A node does dominate itself.
      if (edge < graph.dominanceEdges.length && down.node[edge] === node) continue;
      path.push(edge);
      node = down.node[edge];
      if (depths[node] >= 0) return path.slice(depths[node]);
    }
  }
  return undefined;
}
