import { useSignal } from "@preact/signals";
import { ErrorCode } from "@utool/core";
import type { AmbiguousPair } from "@utool/operations";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Choice } from "../messages.js";
import { describeNamed, named, pointsAt } from "../state/highlights.js";
import { distinct, draftChoice, outscopes, setOutscopes } from "../state/input.js";
import { chosen, pairs } from "../state/results.js";
import { current } from "../state/task.js";
import { counted, grouped } from "./numbers.js";
import { ProblemNote } from "./problem.js";

const pairsAtFirst = 50;
/** From here on, shares are easier to compare than counts, and fit their column. */
const manyReadings = 100_000n;

function share(count: bigint, total: bigint): string {
  if (total < manyReadings || count === 0n) return grouped(count);
  const percent = (count * 200n + total) / (2n * total);
  return percent === 0n ? "<1%" : percent === 100n ? ">99%" : `${percent}%`;
}

interface RowProps {
  readonly pair: AmbiguousPair;
  readonly onChoose: (choice: Choice) => void;
}

function Row({ pair, onChoose }: RowProps): JSX.Element {
  const [a, b] = [pair.first.handle, pair.second.handle];
  const [aAbove, bAbove, neither] = [pair.firstAbove, pair.secondAbove, pair.neither].map(BigInt);
  const total = aAbove + bAbove + neither;
  const cell = (choice: Choice, count: bigint): JSX.Element => {
    const noun = distinct.value ? "meaning" : "reading";
    const label = `${choice.map(describeNamed).join(" above ")}: ${counted(count, noun)}`;
    return (
      <td>
        <button
          aria-label={label}
          title={label}
          disabled={count === 0n}
          onClick={() => onChoose(choice)}
        >
          {share(count, total)}
        </button>
      </td>
    );
  };
  return (
    <tr {...pointsAt(() => named([a, b]))}>
      <td>{describeNamed(a)}</td>
      <td>{describeNamed(b)}</td>
      {cell([a, b], aAbove)}
      {cell([b, a], bAbove)}
      <td class="muted">{share(neither, total)}</td>
    </tr>
  );
}

function Failure(): JSX.Element {
  const { problem } = pairs.value;
  if (problem?.code !== ErrorCode.limitExceeded) return <ProblemNote problem={problem} />;
  return (
    <p class="note" role="status">
      Comparing all the words would take too much memory. A choice in the graph may help.
    </p>
  );
}

/** The words whose order varies. With one fragment picked in a drawing, only its pairs. */
export function Pairs(): JSX.Element {
  const region = useRef<HTMLDivElement>(null);
  const showsAll = useSignal(false);
  const [upper, lower] = draftChoice.value;
  const picked = lower ? "" : upper;
  const found =
    current(pairs)?.filter(({ first, second }) =>
      ["", first.handle, second.handle].includes(picked),
    ) ?? [];
  const shown = showsAll.value ? found : found.slice(0, pairsAtFirst);
  // The button that was clicked is about to go.
  const keepFocus = (): void => region.current?.focus({ preventScroll: true });
  const choose = (choice: Choice): void => {
    keepFocus();
    setOutscopes([...outscopes.value, choice]);
  };
  const showAll = (): void => {
    keepFocus();
    showsAll.value = true;
  };
  const isPending = chosen.value.isPending || pairs.value.isPending;
  const isKnown = !isPending && !pairs.value.problem && Boolean(chosen.value.result?.count);
  return (
    <div class="pairs table" ref={region} role="group" aria-label="Ambiguous pairs" tabIndex={-1}>
      {isPending ? <p class="hint">Comparing words…</p> : <Failure />}
      {isKnown && found.length === 0 && (
        <p class="hint">
          {picked
            ? `The scope of ${describeNamed(picked)} does not vary.`
            : "No order of two words varies."}
        </p>
      )}
      {found.length > 0 && (
        <table>
          <thead>
            <tr>
              {["A", "B", "A above", "B above", "Neither"].map((title) => (
                <th key={title}>{title}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((pair, at) => (
              <Row key={at} pair={pair} onChoose={choose} />
            ))}
          </tbody>
        </table>
      )}
      {shown.length < found.length && (
        <button class="link" onClick={showAll}>
          Show all {counted(found.length, "pair")}
        </button>
      )}
    </div>
  );
}
