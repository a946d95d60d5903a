/**
 * Shrinks requirements that `conflict` to some that still do, and of which none can be spared. Once the
 * trials run out, the result is still a conflict but may not be minimal.
 * @internal
 */
export function minimalConflict<Requirement>(
  requirements: readonly Requirement[],
  conflict: (some: readonly Requirement[]) => boolean,
  trials = Infinity,
): readonly Requirement[] {
  let needed = requirements;
  // Leave out runs, ever shorter ones, for as long as the rest still cannot be met.
  for (let run = needed.length; run > 1;) {
    run = Math.ceil(run / 2);
    for (let end = needed.length; end > 0 && trials-- > 0; end -= run) {
      const rest = needed.slice(0, Math.max(0, end - run)).concat(needed.slice(end));
      if (conflict(rest)) needed = rest;
    }
  }
  return needed;
}
