import type { Classes, Fault } from "@utool/core";
import type { JSX } from "preact";
import { named, pointsAt } from "../state/highlights.js";
import { distinct, hasFilter, outscopes } from "../state/input.js";
import { all, filtered, graph, meanings, narrowed, reasons, remaining } from "../state/results.js";
import { current, type Task } from "../state/task.js";
import type { Tally } from "../worker/readings.js";
import { MeaningsSwitch } from "./meanings.js";
import { counted, CountWithDigits } from "./numbers.js";
import { asSentence, ProblemNote } from "./problem.js";
import { RepairSwitch } from "./repair.js";

const classNames: Record<Exclude<keyof Classes, "bits">, string> = {
  net: "net",
  normal: "normal",
  weaklyNormal: "weakly normal",
  hypernormallyConnected: "hypernormally connected",
  leafLabelled: "leaf-labelled",
  compact: "compact",
  compactifiable: "compactifiable",
};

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

function Faults({
  title,
  faults,
  kind,
}: {
  title: string;
  faults: readonly Fault[] | undefined;
  kind: string;
}): JSX.Element | null {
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

/** The counts and classes of the graph, and whatever stands in the way of its readings. */
export function Summary(): JSX.Element | null {
  const info = graph.value.result;
  if (!info) return null;
  return (
    <section class="summary" aria-label="Summary">
      <p class="counts" role="status">
        <Count tally={all} label="readings" />
        {outscopes.value.length > 0 && <Count tally={narrowed} label="after your choices" />}
        {distinct.value && <Count tally={meanings} label="meanings" />}
        {hasFilter.value && <Count tally={filtered} label="after the filter" />}
      </p>
      <MeaningsSwitch />
      <ul class="classes" aria-label="Classes">
        <li class="size">{counted(info.fragmentCount, "fragment")}</li>
        {Object.entries(classNames).map(([key, name]) => {
          const holds = info.classes[key as keyof Classes];
          return (
            <li key={key} class={holds ? "holds" : "fails"}>
              {holds ? name : `not ${key === "net" ? "a net" : name}`}
            </li>
          );
        })}
      </ul>
      <ProblemNote
        problem={all.value.problem ?? remaining.value.problem ?? reasons.value.problem}
      />
      <Faults kind="error" title="There is no reading." faults={reasons.value.result} />
      <Faults
        kind="warning"
        title="Warning"
        faults={(remaining.value.result ?? all.value.result)?.warnings}
      />
      <RepairSwitch faults={reasons.value.result ?? []} />
    </section>
  );
}
