import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Choice } from "../messages.js";
import { describeNamed, named, pointsAt } from "../state/highlights.js";
import { draftChoice, outscopes, setOutscopes } from "../state/input.js";
import { chosen, pairs, preview, showsPairs } from "../state/results.js";
import { current } from "../state/task.js";
import { Action } from "./controls.js";
import { counted } from "./numbers.js";
import { Pairs } from "./pairs.js";
import { ProblemNote } from "./problem.js";

function draftStatus([upper, lower]: Choice): string {
  if (!upper)
    return `Click ${current(pairs)?.length ? "a count, or " : ""}two fragments in the graph.`;
  if (!lower) return `${describeNamed(upper)} above … Click a second fragment.`;
  const [left, before] = [current(preview)?.count, current(chosen)?.count];
  const choice = `${describeNamed(upper)} above ${describeNamed(lower)}`;
  if (left === undefined) return `${choice} …`;
  if (left === 0n) return `${choice} holds in no reading.`;
  return left === before
    ? `${choice} holds in every reading.`
    : `${choice} would leave ${counted(left, "reading")}.`;
}

function Choices(): JSX.Element {
  const choices = outscopes.value;
  const list = useRef<HTMLOListElement>(null);
  const remove = (at: number): void => {
    list.current?.focus({ preventScroll: true });
    setOutscopes(choices.toSpliced(at, 1));
  };
  return (
    <ol class="choices" aria-label="Choices" ref={list} tabIndex={-1}>
      {choices.map((choice, at) => (
        <li key={at} {...pointsAt(() => named(choice))}>
          <span>
            {describeNamed(choice[0])} <em class="muted">above</em> {describeNamed(choice[1])}
          </span>
          <button class="link" aria-label={`Remove choice ${at + 1}`} onClick={() => remove(at)}>
            ×
          </button>
        </li>
      ))}
    </ol>
  );
}

export function NarrowSection(): JSX.Element {
  const [upper, lower] = draftChoice.value;
  const choices = outscopes.value;
  const apply = (): void => setOutscopes([...choices, [upper, lower]]);
  return (
    <details
      class="card"
      aria-label="Narrow down"
      open={showsPairs.value}
      onToggle={(event) => (showsPairs.value = event.currentTarget.open)}
    >
      <summary>Narrow down</summary>
      <Choices />
      <Pairs />
      <div class="row">
        <p class="hint grow" role="status">
          {draftStatus(draftChoice.value)}
        </p>
        <Action isAvailable={choices.length > 0} onClick={() => setOutscopes(choices.slice(0, -1))}>
          Undo
        </Action>
        <Action isAvailable={lower !== ""} onClick={() => (draftChoice.value = [lower, upper])}>
          Swap
        </Action>
        <Action class="primary" isAvailable={lower !== ""} onClick={apply}>
          Apply
        </Action>
      </div>
      <ProblemNote problem={preview.value.problem} />
    </details>
  );
}
