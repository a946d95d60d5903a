import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { pointed, pointsAt } from "../state/highlights.js";
import { formula } from "../state/results.js";
import { ProblemNote } from "./problem.js";

/** Scrolls only the formula, where `scrollIntoView` would move the page from under the pointer. */
function reveal(frame: HTMLElement, piece: Element): void {
  const [view, box] = [frame.getBoundingClientRect(), piece.getBoundingClientRect()];
  if (box.top < view.top || box.bottom > view.bottom)
    frame.scrollBy(box.left - view.left - view.width / 4, box.top - view.top - view.height / 2);
}

/** The reading's formula. The words beside it are drawn by the style sheet, so a copy is clean. */
export function Formula(): JSX.Element {
  const { result, problem, isPending } = formula.value;
  const lit = pointed.value;
  const frame = useRef<HTMLPreElement>(null);
  useLayoutEffect(() => {
    const piece = frame.current?.querySelector(".pointed");
    if (piece && frame.current && !frame.current.matches(":hover")) reveal(frame.current, piece);
  }, [lit]);
  return (
    <div class="body side">
      <ProblemNote problem={problem} />
      <pre
        ref={frame}
        class={result?.length === 1 ? "output formula" : "output formula unwrapped"}
        role="region"
        aria-label="Formula"
        aria-busy={isPending}
        tabIndex={0}
      >
        {result?.map(({ text, node, words }, at) =>
          node === undefined ? (
            text
          ) : (
            <span
              key={at}
              class={lit.includes(node) ? "pointed" : undefined}
              data-words={words}
              {...pointsAt(() => [node])}
            >
              {text}
            </span>
          ),
        )}
      </pre>
    </div>
  );
}
