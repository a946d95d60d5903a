import { ErrorCode, UtoolError, type Fault, type Readings } from "@utool/core";
import { NormalForms } from "./automaton.js";
import type { Rewrite } from "./rewrite.js";
import { RuleSet, type Rules } from "./rules.js";

/** What a filter leaves. It is used like any other set of readings. */
export interface FilteredReadings extends Readings {
  /** Not empty if the rules would have left no reading. Then all readings were kept. */
  readonly warnings: readonly Fault[];
}

function combine(sets: readonly RuleSet[]): RuleSet {
  if (sets.length === 1) return sets[0];
  const annotated = sets.filter(({ annotations }) => annotations);
  if (annotated.length > 1) {
    throw new UtoolError(
      ErrorCode.badRules,
      "only one of several rule sets may use annotations; join them in one file",
    );
  }
  return new RuleSet(
    sets.flatMap(({ rewrites }) => rewrites),
    annotated[0]?.annotations,
  );
}

/**
 * Keeps the readings that no single application of a rule turns into another reading of the same
 * graph. It works on the chart, under the budget that `solve` was given (error 154).
 */
export function filter(readings: Readings, rules: Rules | readonly Rules[]): FilteredReadings {
  const ruleSet = combine([rules].flat() as RuleSet[]);
  const automaton = new NormalForms(readings.graph, ruleSet);
  const kept = readings.restrict(automaton);
  if (kept.solvable || !readings.solvable) return Object.assign(kept, { warnings: [] });

  const everything = readings.restrict({ start: -1, step: () => [] });
  return Object.assign(everything, {
    warnings: [blame(readings, ruleSet, [...automaton.tried])],
  });
}

/** Names some rules that leave no reading, none of which can be spared. */
function blame(readings: Readings, { annotations }: RuleSet, tried: readonly Rewrite[]): Fault {
  let suspects = tried;
  for (const { source } of tried) {
    const others = suspects.filter((rewrite) => rewrite.source !== source);
    if (others.length === suspects.length) continue;
    const automaton = new NormalForms(readings.graph, new RuleSet(others, annotations));
    if (!readings.restrict(automaton).solvable) suspects = others;
  }
  const sources = [...new Set(suspects.map(({ source }) => source))].sort(
    (a, b) => a.line - b.line,
  );
  const list = sources.map(({ line, text }) => `line ${line}: ${text.trim()}`).join("; ");
  const message = `the rules rewrite the readings in a circle and would leave none, so all are kept (${list})`;
  return { kind: "circular-rules", message, nodes: [] };
}
