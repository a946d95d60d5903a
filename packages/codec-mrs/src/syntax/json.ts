import { JsonValue, parseJson, readRewritten, rewrite, visibleName } from "@utool/syntax";
import {
  isVariable,
  type Argument,
  type Link,
  type ParsedMrs,
  type Predication,
  type Property,
} from "@utool/mrs";
import { parseSimpleMrs } from "./simple.js";

/** Members that an MRS has, and no object inside it. */
export const jsonOpeners = ["top", "relations", "constraints"];

/** Whether a text starts with an object that has the members of an MRS. */
export function startsLikeJsonMrs(start: string): boolean {
  return (
    /^\s*(?:\[\s*)?\{/.test(start) &&
    /"(?:relations|constraints)"\s*:\s*\[|"top"\s*:\s*"h\d|"mrs"\s*:\s*"\s*\[|"input"\s*:[^]*"results"\s*:\s*\[\s*\]/.test(
      start,
    ) &&
    !/"format"\s*:\s*"domgraph"/.test(start)
  );
}

/** Reads one MRS in the JSON of PyDelphin, or a string of SimpleMRS, as the DELPH-IN web API gives it. */
export function parseJsonMrs(text: string): ParsedMrs {
  if (text.startsWith('"')) {
    parseJson(text);
    const unquoted = rewrite(text, /^"|"$|\\(?:u.{4}|.)/g, ([part]) =>
      part === '"' ? "" : (JSON.parse(`"${part}"`) as string),
    );
    return readRewritten(text, unquoted, parseSimpleMrs);
  }
  const mrs = JsonValue.parse(text, "the MRS");
  const predications = mrs.member("relations").elements().map(predication);
  const constraints = mrs.optional("constraints")?.elements() ?? [];
  // Individual constraints have a list of their own, or stand among the others.
  const individual = constraints.filter((each) => each.optional("left"));
  const variables = properties(mrs.optional("variables"));
  const [top, index] = [mrs.optional("top"), mrs.optional("index")];
  return {
    top: top && variable(top),
    index: index && variable(index),
    predications,
    handleConstraints: constraints
      .filter((each) => !each.optional("left"))
      .map((constraint) => ({
        high: variable(constraint.member("high")),
        relation: visibleName(constraint.member("relation").string()).toLowerCase(),
        low: variable(constraint.member("low")),
      })),
    individualConstraints: individual
      .concat(mrs.optional("icons")?.elements() ?? [])
      .map((constraint) => ({
        left: variable(constraint.member("left")),
        relation: constraint.member("relation").string(),
        right: variable(constraint.member("right")),
      })),
    properties: () => variables,
    link: link(mrs),
    surface: mrs.optional("surface")?.string(),
  };
}

function predication(relation: JsonValue): Predication {
  return {
    predicate: predicate(relation.member("predicate")),
    label: variable(relation.member("label")),
    arguments: relation.optional("arguments")?.members().map(argument) ?? [],
    link: link(relation),
    surface: relation.optional("surface")?.string(),
  };
}

/** A string, or the parts of a surface predicate. */
function predicate(member: JsonValue): string {
  if (typeof member.value !== "object" || member.value === null) return member.string();
  const parts = [member.member("lemma"), member.member("pos"), member.optional("sense")];
  return parts.map((part) => (part ? `_${part.scalar()}` : "")).join("");
}

function variable(member: JsonValue): string {
  const name = typeof member.value === "string" ? member.value.toLowerCase() : "";
  return isVariable(name) ? name : member.fail("a variable");
}

/** Constants look like variables in JSON: `"CARG": "b52"`. */
function argument([name, member]: [string, JsonValue]): Argument {
  const role = visibleName(name).toUpperCase();
  const text = member.scalar();
  const asVariable = visibleName(text).toLowerCase();
  const constant = role === "CARG" || !isVariable(asVariable);
  return { role, value: constant ? text : asVariable, constant };
}

function properties(variables: JsonValue | undefined): Map<string, Property[]> {
  const found = new Map<string, Property[]>();
  for (const [owner, description] of variables?.members() ?? []) {
    const members = description.optional("properties")?.members() ?? [];
    const list = members.map(([name, value]) => ({ name, value: value.scalar() }));
    if (list.length > 0) found.set(owner.toLowerCase(), list);
  }
  return found;
}

function link(owner: JsonValue): Link | undefined {
  const span = owner.optional("lnk");
  if (!span) return undefined;
  const [from, to] = [span.member("from").integer(), span.member("to").integer()];
  return { kind: "characters", from, to };
}
