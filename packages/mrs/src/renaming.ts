import type { Argument, Predication } from "./model.js";

/** The name that a chain of replacements ends in. The chain is cut short for the next time. */
export function finalName(replacements: Map<string, string>, name: string): string {
  const path = [];
  for (let next; (next = replacements.get(name)) !== undefined; name = next) path.push(name);
  for (const passed of path) replacements.set(passed, name);
  return name;
}

/** A predication with another label and other arguments. A spread would change its shape for V8. */
export function changed(old: Predication, label: string, all = old.arguments): Predication {
  return { predicate: old.predicate, label, arguments: all, link: old.link, surface: old.surface };
}

/** A predication with new names for its label and for the variables among its arguments. */
export function renameIn(predication: Predication, name: (old: string) => string): Predication {
  const rename = (each: Argument): Argument =>
    each.constant ? each : { role: each.role, value: name(each.value), constant: false };
  return changed(predication, name(predication.label), predication.arguments.map(rename));
}
