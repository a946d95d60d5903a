import type { Fault } from "@utool/core";
import { groupBy, outDegrees } from "@utool/core/internal";
import { argumentOf, isQuantifier, type Predication } from "../model.js";
import type { Source } from "../source.js";
import type { RawGraph } from "../translation/raw-graph.js";
import { blame } from "./blame.js";
import { describeHandle, describePredication, list } from "./phrases.js";

/** What rules out no reading, but is rarely what a grammar meant. */
export function quantifierWarnings({ source, graph, variables, reaches }: RawGraph): Fault[] {
  const degrees = outDegrees(graph);
  const nodeOf = (handle: string): number => graph.node(handle) as number;
  const warnings: Fault[] = [];
  for (const quantifier of source.mrs.predications) {
    if (!isQuantifier(quantifier)) continue;
    const [bound, restriction] = [argumentOf(quantifier, "ARG0"), argumentOf(quantifier, "RSTR")];
    if (!bound || !restriction || restriction.constant) continue;
    const { label } = quantifier;
    const hole = nodeOf(restriction.value);
    const users = variables.users.get(bound.value) ?? [];
    const describe = (predication: Predication): string => describePredication(source, predication);

    if (graph.isHole(hole) && degrees[hole] === 0) {
      const message = `no constraint says what goes into the restriction ${describeHandle(source, restriction.value)}`;
      const blamed = blame(quantifier, [restriction.value]);
      warnings.push({ kind: "unconstrained-restriction", message, ...blamed });
    }
    const isInside = (user: Predication): boolean => reaches(hole, nodeOf(user.label));
    const isBindingKnown = variables.binders.get(bound.value)?.length === 1;
    if (isBindingKnown && degrees[nodeOf(label)] === 0 && users.every(isInside)) {
      const message = `nothing outside the restriction of ${describe(quantifier)} uses ${bound.value}`;
      warnings.push({ kind: "unused-variable", message, ...blame(quantifier) });
    }
    if (source.labelled.get(label)?.length === 1) continue;
    const beside = users.filter((user) => user.label === label);
    if (beside.length > 0) {
      const message = `${bound.value} stays unbound in ${list(beside, describe)}, which shares the label of its quantifier ${quantifier.predicate}`;
      warnings.push({ kind: "use-beside-quantifier", message, ...blame(beside[0]) });
    }
  }
  return warnings;
}

function repeatedRole({ arguments: all }: Predication): string | undefined {
  // A set repays its cost only on more roles than a predication usually has.
  if (all.length > 8) {
    const seen = new Set<string>();
    return all.find(({ role }) => seen.size === seen.add(role).size)?.role;
  }
  for (let i = 1; i < all.length; i++)
    for (let j = 0; j < i; j++) if (all[i].role === all[j].role) return all[i].role;
  return undefined;
}

/** Predications that fill a role twice. */
export function roleWarnings(source: Source): Fault[] {
  const warnings: Fault[] = [];
  for (const predication of source.mrs.predications) {
    const role = repeatedRole(predication);
    if (role === undefined) continue;
    const message = `${describePredication(source, predication)} has ${role} twice, and mrs-json can hold only the last`;
    warnings.push({ kind: "repeated-role", message, ...blame(predication) });
  }
  return warnings;
}

/** Each variable should be the ARG0 of one predication, beside its quantifier. DMRS and EDS rely on that. */
export function intrinsicWarnings(source: Source): Fault[] {
  const { index, predications } = source.mrs;
  const ownVariable = (each: Predication): string | undefined => {
    const own = argumentOf(each, "ARG0");
    return own && !own.constant ? own.value : undefined;
  };
  const owners = groupBy(
    predications.filter((each) => !argumentOf(each, "RSTR")),
    ownVariable,
  );
  const warnings: Fault[] = [];
  for (const [variable, all] of owners) {
    if (variable === undefined || all.length === 1) continue;
    const message = `${variable} is the ARG0 of ${list(all, (each) => describePredication(source, each))}`;
    const labels = all.map(({ label }) => label);
    warnings.push({ kind: "shared-arg0", message, ...blame(all[all.length - 1], labels) });
  }
  if (index !== undefined && !predications.some((each) => ownVariable(each) === index)) {
    const message = `the index ${index} is the ARG0 of no predication`;
    warnings.push({ kind: "stray-index", message, nodes: [] });
  }
  return warnings;
}
