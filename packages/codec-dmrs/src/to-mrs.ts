import { cached } from "@utool/core/internal";
import type { Argument, HandleConstraint, ParsedMrs, Property } from "@utool/mrs";
import { finalName } from "@utool/mrs/internal";
import { sortOf } from "./check.js";
import type { Dmrs, DmrsLink, DmrsNode } from "./model.js";

/** The MRS that a checked DMRS stands for (Copestake 2009). */
export function toMrs(dmrs: Dmrs): ParsedMrs {
  let count = 0;
  const fresh = (sort: string): string => `${sort}${count++}`;
  const handleConstraints: HandleConstraint[] = [];

  const nodes = new Map(dmrs.nodes.map((node) => [node.id, node]));
  const outgoing = new Map<string, DmrsLink[]>(dmrs.nodes.map(({ id }) => [id, []]));
  for (const link of dmrs.links) if (link.role !== "") outgoing.get(link.from)?.push(link);
  const groupOf = labelGroups(dmrs.links);
  const instances = new Map<string, string | undefined>();
  for (const { id } of dmrs.nodes.filter((node) => sortOf(node) === "x"))
    instances.set(groupOf(id), instances.has(groupOf(id)) ? undefined : id);
  // In a quoted title, RSTR points at some word that shares the label of the one instance.
  const isQuoted = (node: DmrsNode): boolean =>
    sortOf(node) === "i" || /^quoted(?:_rel)?$/.test(node.predicate);
  const boundBy = (target: string): string =>
    (isQuoted(nodes.get(target) as DmrsNode) && instances.get(groupOf(target))) || target;
  const restrictions = new Map(
    dmrs.links.filter(({ role }) => role === "RSTR").map(({ from, to }) => [from, boundBy(to)]),
  );
  const quantified = new Set(restrictions.values());

  const [variables, labels] = [new Map<string, string>(), new Map<string, string>()];
  const ownVariable = (id: string): string => {
    const node = nodes.get(id);
    const sort = (node && sortOf(node)) ?? (quantified.has(id) ? "x" : "u");
    return cached(variables, id, () => fresh(sort));
  };
  const variableOf = (id: string): string => ownVariable(restrictions.get(id) ?? id);
  const labelOf = (id: string): string => cached(labels, groupOf(id), () => fresh("h"));
  const holeAbove = (id: string): string => {
    const high = fresh("h");
    handleConstraints.push({ high, relation: "qeq", low: labelOf(id) });
    return high;
  };
  const valueOf = ({ to, post }: DmrsLink): string =>
    post === "H" ? holeAbove(to) : post === "HEQ" ? labelOf(to) : variableOf(to);

  const argumentsOf = ({ id, constant }: DmrsNode): Argument[] => {
    const all = [argument("ARG0", variableOf(id))];
    for (const link of outgoing.get(id) ?? []) all.push(argument(link.role, valueOf(link)));
    if (restrictions.has(id) && !all.some(({ role }) => role === "BODY")) {
      all.push(argument("BODY", fresh("h")));
    }
    if (constant !== undefined) all.push({ role: "CARG", value: constant, constant: true });
    return all;
  };

  return {
    top: dmrs.top === undefined ? undefined : holeAbove(dmrs.top),
    index: dmrs.index === undefined ? undefined : variableOf(dmrs.index),
    predications: dmrs.nodes.map((node) => ({
      predicate: node.predicate,
      label: labelOf(node.id),
      arguments: argumentsOf(node),
      link: node.span,
      surface: node.surface,
    })),
    handleConstraints,
    individualConstraints: [],
    properties: () =>
      new Map(
        dmrs.nodes
          .filter(({ id }) => !restrictions.has(id))
          .map((node) => [variableOf(node.id), propertiesOf(node)] as const)
          .filter(([, properties]) => properties.length > 0),
      ),
    link: dmrs.span,
    surface: dmrs.surface,
  };
}

const argument = (role: string, value: string): Argument => ({ role, value, constant: false });

function propertiesOf({ properties }: DmrsNode): Property[] {
  return properties
    .map(({ name, value }) => ({ name: name.toUpperCase(), value }))
    .filter(({ name }) => name !== "CVARSORT");
}

/** Gives one and the same node for all that `/EQ` links join. */
function labelGroups(links: readonly DmrsLink[]): (id: string) => string {
  const parents = new Map<string, string>();
  const find = (id: string): string => finalName(parents, id);
  for (const { from, to, post } of links) {
    if (post === "EQ" && find(from) !== find(to)) parents.set(find(from), find(to));
  }
  return find;
}
