import type { DominanceGraph, Fault } from "@utool/core";
import { unlessError } from "@utool/core/internal";
import { hasReading } from "../has-reading.js";
import { Source } from "../source.js";
import { unreachedLabels } from "../translation/unreached.js";
import { blameHandles, mainLast } from "./blame.js";
import { describeHandle } from "./phrases.js";

/** Each suspect costs a translation and a run of the solver. */
const mostSuspects = 8;

/** The MRS without a label, and without all that only its arguments lead to. */
function without({ mrs, sentence, children }: Source, label: string): Source {
  const gone = new Set([label]);
  for (const handle of gone) {
    for (const child of children.get(handle) ?? []) gone.add(child);
    for (const { high, low } of mrs.handleConstraints) {
      const isOnlyWay = (): boolean =>
        mrs.handleConstraints.every((other) => other.low !== low || gone.has(other.high));
      if (high === handle && isOnlyWay()) gone.add(low);
    }
  }
  const predications = mrs.predications.filter((each) => !gone.has(each.label));
  const handleConstraints = mrs.handleConstraints.filter(
    ({ high, low }) => !gone.has(high) && !gone.has(low),
  );
  return new Source({ ...mrs, predications, handleConstraints }, sentence);
}

/** A predication that nothing leads to, and without which the MRS has readings. */
export function strayPredication(
  source: Source,
  translate: (rest: Source) => DominanceGraph,
): Omit<Fault, "kind"> | undefined {
  const label = mainLast(source, unreachedLabels(source))
    .slice(0, mostSuspects)
    .find((each) => unlessError(() => hasReading(translate(without(source, each)))));
  if (label === undefined) return undefined;
  const message = `nothing leads to ${describeHandle(source, label)}, and it fits nowhere; without it the MRS has readings`;
  return { message, ...blameHandles(source, [label]) };
}
