import type { Match, Rest } from "./matcher.js";

/** What is demanded of the subtrees below a fragment: for some rests, whether they succeed. */
export type Case = ReadonlyMap<Rest, boolean>;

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
  const pending = [new Map<Rest, boolean>()];
  for (let known = pending.pop(); known; known = pending.pop()) {
    for (const { rests } of barred)
      if (rests.length === 1 && !known.has(rests[0])) known.set(rests[0], false);
    if (required.length === 0 && barred.every(({ rests }) => rests.length === 1)) return [known];
    const isAlive = ({ rests }: Match): boolean => rests.every((rest) => known.get(rest) !== false);
    const unknown = ({ rests }: Match): Rest | undefined => rests.find((rest) => !known.has(rest));

    const threats = barred.filter(isAlive).map(unknown);
    const needs = required
      .map((matches) => matches.filter(isAlive).map(unknown))
      .filter((open) => !open.includes(undefined));
    if (threats.includes(undefined) || needs.some((open) => open.length === 0)) continue;
    const rest = threats[0] ?? needs[0]?.[0];
    if (!rest) cases.push(known);
    else pending.push(new Map(known).set(rest, true), new Map(known).set(rest, false));
  }
  return cases;
}
