import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { wantedReading } from "../state/input.js";
import { list, meaning, readingIndex, remaining, remainingCount } from "../state/results.js";
import { Stepper } from "./controls.js";
import { brief } from "./numbers.js";
import { ProblemNote } from "./problem.js";

/** With 64 bits to spare, the remainder is as good as uniform. */
function randomBelow(count: bigint): bigint {
  let value = 0n;
  for (let range = 1n; range < count << 64n; range <<= 64n) {
    value = (value << 64n) | crypto.getRandomValues(new BigUint64Array(1))[0];
  }
  return value % count;
}

/** Where each key leads from a reading. */
const moves: Partial<Record<string, (index: bigint, count: bigint) => bigint>> = {
  ArrowLeft: (index) => index - 1n,
  ArrowRight: (index) => index + 1n,
  Home: () => 0n,
  End: (_, count) => count - 1n,
  r: (_, count) => randomBelow(count),
};

function onKeyDown(event: KeyboardEvent): void {
  const [index, count] = [readingIndex.value, remainingCount.value];
  const isTyping =
    event.target instanceof Element && event.target.matches("input:not([type]), textarea, select");
  const isModified = event.ctrlKey || event.metaKey || event.altKey || event.shiftKey;
  if (isTyping || isModified || index === undefined || !count) return;
  const next = moves[event.key]?.(index, count);
  if (event.key === "g") document.getElementById("reading-number")?.focus();
  else if (next === undefined) return;
  else if (next >= 0n && next < count) wantedReading.value = next;
  event.preventDefault();
}

/** Stands in for a view that needs readings. */
export function NoReadings(): JSX.Element {
  const { isPending, problem } = remaining.value;
  const reason = problem ? "The readings are not known." : "There is no reading to show.";
  return <p class="placeholder">{isPending ? "Counting…" : reason}</p>;
}

/** Up and down move in the list as left and right do anywhere. */
function moveInList(event: KeyboardEvent): void {
  const next = (readingIndex.value ?? 0n) + ({ ArrowDown: 1n, ArrowUp: -1n }[event.key] ?? 0n);
  if (next === readingIndex.value) return;
  event.preventDefault();
  if (next >= 0n && next < (remainingCount.value ?? 0n)) wantedReading.value = next;
}

/** The readings in words, some at a time. */
export function ReadingList(): JSX.Element | null {
  useEffect(() => {
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);
  const [index, count] = [readingIndex.value, remainingCount.value];
  const { result, problem, isPending } = list.value;
  const frame = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => {
    const box = frame.current;
    const row = box?.querySelector<HTMLElement>("[aria-selected=true]");
    if (!box || !row) return;
    // `scrollIntoView` would move the page too.
    const least = row.offsetTop + row.offsetHeight - box.clientHeight;
    box.scrollTop = Math.min(Math.max(box.scrollTop, least), row.offsetTop);
  }, [index, result]);
  if (index === undefined || !count) return null;
  const { offset = 0n, lines = [] } = result ?? {};
  return (
    <section class="card list" aria-label="Readings in words">
      <ol
        ref={frame}
        role="listbox"
        aria-label="Scope"
        aria-activedescendant={lines[Number(index - offset)] && `reading-${index}`}
        aria-busy={isPending}
        tabIndex={0}
        onKeyDown={moveInList}
      >
        {lines.map((line, at) => {
          const own = offset + BigInt(at);
          return (
            <li
              key={at}
              id={`reading-${own}`}
              role="option"
              aria-selected={own === index}
              data-number={brief(own + 1n)}
              onClick={() => (wantedReading.value = own)}
            >
              {line}
            </li>
          );
        })}
      </ol>
      <ProblemNote problem={problem} />
      {count > 1n && (
        <div class="tools">
          <Stepper
            noun="reading"
            position={index + 1n}
            count={count}
            onChange={(position) => (wantedReading.value = position - 1n)}
          />
          <button onClick={() => (wantedReading.value = randomBelow(count))}>Random</button>
        </div>
      )}
    </section>
  );
}

/** The chosen reading as logic for people. */
export function Logic(): JSX.Element {
  const { result, problem, isPending } = meaning.value;
  if (result?.logic === undefined) return <ProblemNote problem={problem} />;
  return (
    <pre class="card logic" role="region" aria-label="Logic" aria-busy={isPending} tabIndex={0}>
      {result.logic}
    </pre>
  );
}
