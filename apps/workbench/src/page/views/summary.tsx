import type { Fault } from "@utool/core";
import type { JSX } from "preact";
import { named, pointsAt } from "../state/highlights.js";
import { distinct, hasChoices, hasFilter, settings } from "../state/input.js";
import { all, filtered, graph, meanings, narrowed, reasons, remaining } from "../state/results.js";
import { current, type Task } from "../state/task.js";
import type { Tally } from "../worker/readings.js";
import { MeaningsSwitch } from "./meanings.js";
import { CountWithDigits } from "./numbers.js";
import { asSentence, ProblemNote } from "./problem.js";
import { RepairSwitch } from "./repair.js";

const mostFaults = 20;

function Count({ tally, label }: { tally: Task<Tally>; label: string }): JSX.Element {
  const count = current(tally)?.count;
  return (
    <span class="count">
      {count === undefined ? (
        <>
          <strong>{tally.value.isPending ? "…" : "?"}</strong> {label}
        </>
      ) : (
        <CountWithDigits count={count} label={label} />
      )}
    </span>
  );
}

interface FaultListProps {
  readonly title: string;
  readonly faults: readonly Fault[] | undefined;
  readonly kind: "error" | "warning";
}

function FaultList({ title, faults, kind }: FaultListProps): JSX.Element | null {
  if (!faults?.length) return null;
  return (
    <div class={`note faults ${kind}`} role="status">
      <strong>{title}</strong>
      <ul>
        {faults.slice(0, mostFaults).map((fault, at) => (
          <li key={at} {...pointsAt(() => named(fault.nodes))}>
            {asSentence(fault)}
          </li>
        ))}
        {faults.length > mostFaults && <li>… and {faults.length - mostFaults} more</li>}
      </ul>
    </div>
  );
}

/** Whatever stands in the way of the readings. */
export function Faults(): JSX.Element {
  const refusal = graph.value.result?.refusal;
  const title =
    current(all)?.count === 0n || !distinct.value ? "There is no reading." : "Nothing is left.";
  return (
    <>
      <ProblemNote
        problem={refusal ?? all.value.problem ?? remaining.value.problem ?? reasons.value.problem}
      />
      <FaultList kind="error" title={title} faults={reasons.value.result} />
      <RepairSwitch faults={refusal ? [refusal] : (reasons.value.result ?? [])} />
    </>
  );
}

export const Warnings = (): JSX.Element => (
  <FaultList
    kind="warning"
    title="Warning"
    faults={(remaining.value.result ?? all.value.result)?.warnings}
  />
);

/** The count at each stage, and the switch between readings and meanings. */
export function Summary(): JSX.Element | null {
  if (graph.value.result?.refusal) return null;
  const hasReadings = current(all)?.count !== 0n;
  return (
    <section class="summary" aria-label="Summary">
      <p class="counts muted" role="status">
        <Count tally={all} label="readings" />
        {hasChoices.value && <Count tally={narrowed} label="after your choices" />}
        {distinct.value && hasReadings && (
          <Count tally={meanings} label={settings.value.likely ? "likely meanings" : "meanings"} />
        )}
        {hasFilter.value && <Count tally={filtered} label="after the filter" />}
      </p>
      {hasReadings && <MeaningsSwitch />}
    </section>
  );
}
