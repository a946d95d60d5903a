import type { Match, Probe } from "./matcher.js";

/** What is demanded of the subtrees below a fragment: for some probes, whether they succeed. */
export type Case = ReadonlyMap<Probe, boolean>;

/**
 * Disjoint cases that together cover just the subtrees in which none of the `barred` matches goes
 * through, and one of each list of `required` ones does. Only a pattern that branches into several
 * holes makes more than one.
 */
export function distinguishCases(
  barred: readonly Match[],
  required: readonly (readonly Match[])[],
): Case[] {
  const cases: Case[] = [];
  const pending = [new Map<Probe, boolean>()];
  for (let known = pending.pop(); known; known = pending.pop()) {
    for (const { probes } of barred)
      if (probes.length === 1 && !known.has(probes[0])) known.set(probes[0], false);
    const isAlive = ({ probes }: Match): boolean =>
      probes.every((probe) => known.get(probe) !== false);
    const unknown = ({ probes }: Match): Probe | undefined =>
      probes.find((probe) => !known.has(probe));

    const threats = barred.filter(isAlive).map(unknown);
    const needs = required
      .map((matches) => matches.filter(isAlive).map(unknown))
      .filter((open) => !open.includes(undefined));
    if (threats.includes(undefined) || needs.some((open) => open.length === 0)) continue;
    const probe = threats[0] ?? needs[0]?.[0];
    if (!probe) cases.push(known);
    else pending.push(new Map(known).set(probe, true), new Map(known).set(probe, false));
  }
  return cases;
}
