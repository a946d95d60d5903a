import type { Fault } from "@utool/core";
import { blame, blameHandles, type Blame } from "../faults/blame.js";
import { describeHandle, describePredication, list } from "../faults/phrases.js";
import { isQuantifier, type ParsedMrs } from "../model.js";
import { changed } from "../renaming.js";
import type { Source } from "../source.js";

/** An MRS after some repairs, with a warning for each. */
export interface Repaired {
  readonly mrs: ParsedMrs;
  readonly warnings: readonly Fault[];
}

export function repair(kind: string, problem: string, remedy: string, at: Blame): Fault {
  return { ...at, kind, message: `${problem}; repaired: ${remedy}` };
}

/** The warning for an `unbound-variable` fault that is let pass. */
export const freeVariable = (fault: Fault): Fault =>
  repair("free-variable", fault.message, "it stays free", fault);

/** Mends the habits of grammars that rule out every reading, though the meaning is plain. */
export function repairHandles(source: Source): Repaired {
  const [dropped, top] = [dropUnusedHandles(source), repairTop(source)];
  const mrs = { ...top.mrs, predications: dropped.mrs.predications };
  return { mrs, warnings: [...dropped.warnings, ...top.warnings] };
}

function dropUnusedHandles(source: Source): Repaired {
  const { mrs, labelled, slots } = source;
  const holes = [...slots.keys()].filter((handle) => !labelled.has(handle));
  const fragments = [...labelled.keys()].filter((label) => !slots.has(label));
  if (holes.length < fragments.length) return { mrs, warnings: [] };

  const constrained = new Set(mrs.handleConstraints.flatMap(({ high, low }) => [high, low]));
  const warnings: Fault[] = [];
  const predications = mrs.predications.map((predication) => {
    const unused = (isQuantifier(predication) ? [] : source.scopalArguments(predication)).filter(
      ({ role, value }) =>
        role !== "RSTR" && role !== "BODY" && !labelled.has(value) && !constrained.has(value),
    );
    if (unused.length === 0) return predication;
    const handles = list(unused, ({ role, value }) => `${value} (${role})`);
    const problem = `nothing fills ${handles} of ${describePredication(source, predication)}`;
    const remedy = unused.length === 1 ? "it is dropped" : "they are dropped";
    warnings.push(repair("unused-handle", problem, remedy, blame(predication)));
    const kept = predication.arguments.filter((each) => !unused.includes(each));
    return changed(predication, predication.label, kept);
  });
  return { mrs: { ...mrs, predications }, warnings };
}

function repairTop(source: Source): Repaired {
  const { mrs, labelled } = source;
  const { top, handleConstraints } = mrs;
  if (top !== undefined && labelled.has(top)) {
    const high = unusedHandles(source)();
    const problem = `the top is the label ${describeHandle(source, top)}`;
    const remedy = `a new top ${high} is qeq it`;
    const constraints = [{ high, relation: "qeq", low: top }, ...handleConstraints];
    return {
      mrs: { ...mrs, top: high, handleConstraints: constraints },
      warnings: [repair("top-is-label", problem, remedy, blameHandles(source, [top]))],
    };
  }
  const idle = handleConstraints.filter(
    ({ high, relation, low }) => high === top && relation === "qeq" && !labelled.has(low),
  );
  return {
    mrs: { ...mrs, handleConstraints: handleConstraints.filter((each) => !idle.includes(each)) },
    warnings: idle.map(({ high, low }) => {
      const problem = `the top is qeq ${low}, which labels nothing`;
      const at = { nodes: [high, low] };
      return repair("top-qeq-nothing", problem, "the constraint is dropped", at);
    }),
  };
}

/** Gives handles whose number no variable has, since MRX tells variables apart by number alone. */
export function unusedHandles({ mrs }: Source): () => string {
  const names = [
    mrs.top ?? "",
    mrs.index ?? "",
    ...mrs.predications.flatMap((each) => [
      each.label,
      ...each.arguments.map(({ value }) => value),
    ]),
    ...mrs.handleConstraints.flatMap(({ high, low }) => [high, low]),
    ...mrs.individualConstraints.flatMap(({ left, right }) => [left, right]),
  ];
  const taken = new Set(names.map((name) => name.replace(/^\D+/, "")));
  let number = -1;
  return () => {
    do number++;
    while (taken.has(String(number)));
    return `h${number}`;
  };
}
