import type { Argument, Predication } from "./model.js";

/** The name that a chain of replacements ends in. The chain is cut short for the next time. */
export function finalName(replacements: Map<string, string>, name: string): string {
  const path = [];
  for (let next; (next = replacements.get(name)) !== undefined; name = next) path.push(name);
  for (const passed of path) replacements.set(passed, name);
  return name;
}

/** A predication with new names for its label and for the variables among its arguments. */
export function renameIn(predication: Predication, name: (old: string) => string): Predication {
  const rename = (argument: Argument): Argument =>
    argument.constant ? argument : { ...argument, value: name(argument.value) };
  const { label, arguments: all } = predication;
  return { ...predication, label: name(label), arguments: all.map(rename) };
}
