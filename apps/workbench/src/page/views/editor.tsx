import type { Place, Span } from "@utool/core";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Problem } from "../messages.js";
import { ProblemNote } from "./problem.js";

const mostMarks = 200;
/** A text with a longer line was not laid out by hand, so it loses nothing by wrapping. */
const longestLine = 160;

function offsetOf(text: string, { line, column }: Place): number {
  const lines = text.split("\n", line - 1);
  const offset = lines.reduce((sum, { length }) => sum + length + 1, column - 1);
  return Math.min(offset, text.length);
}

/** The token at the place of a problem, or else each mention of a node at fault. */
function marksOf(text: string, problem: Problem | undefined, scope: EditorProps["scope"]): Span[] {
  if (problem?.place) {
    const from = offsetOf(text, problem.place);
    const token = /^(?:\w+|.)/u.exec(text.slice(from, from + 80))?.[0] ?? "";
    return [{ from, to: from + token.length }];
  }
  const names = new Set(problem?.nodes);
  if (names.size === 0 || !scope) return [];
  const start = offsetOf(text, scope);
  return [...text.slice(start, start + scope.text.length).matchAll(/\w+/g)]
    .filter(([word]) => names.has(word))
    .slice(0, mostMarks)
    .map(({ 0: word, index }) => ({ from: start + index, to: start + index + word.length }));
}

function marked(text: string, marks: readonly Span[]): ComponentChildren[] {
  const pieces = marks.flatMap(({ from, to }, at) => [
    text.slice(marks[at - 1]?.to ?? 0, from),
    <mark key={from}>{text.slice(from, to)}</mark>,
  ]);
  return [...pieces, text.slice(marks.at(-1)?.to ?? 0), "\n"];
}

interface EditorProps {
  readonly label: string;
  readonly text: string;
  readonly placeholder?: string;
  readonly problem: Problem | undefined;
  /** The part of the text that the problem is about. */
  readonly scope?: Place & { readonly text: string };
  readonly onInput: (text: string) => void;
}

/** A text area over an invisible copy of its text, which carries the marks and sets the height. */
export function Editor(props: EditorProps): JSX.Element {
  const { label, placeholder, problem, scope, onInput } = props;
  const text = props.text.replace(/\r\n?/g, "\n");
  const marks = marksOf(text, problem, scope);
  const isLaidOut = text.split("\n").every(({ length }) => length <= longestLine);
  const frame = useRef<HTMLDivElement>(null);
  const area = useRef<HTMLTextAreaElement>(null);

  const reveal = (): void => {
    const mark = frame.current?.querySelector("mark");
    if (!mark || !frame.current) return;
    const { clientWidth, clientHeight } = frame.current;
    frame.current.scrollTo(mark.offsetLeft - clientWidth * 0.7, mark.offsetTop - clientHeight / 2);
  };
  useEffect(() => void (document.activeElement !== area.current && reveal()), [problem]);
  const goToError = (): void => {
    area.current?.setSelectionRange(marks[0].from, marks[0].to);
    area.current?.focus({ preventScroll: true });
    reveal();
  };

  return (
    <>
      <div class="editor" ref={frame}>
        <div class={isLaidOut ? "unwrapped" : undefined}>
          <pre aria-hidden>{marked(text, marks)}</pre>
          <textarea
            ref={area}
            aria-label={label}
            aria-invalid={problem !== undefined && !problem.cancelled}
            placeholder={placeholder}
            spellcheck={false}
            autocapitalize="off"
            value={text}
            onInput={(event) => onInput(event.currentTarget.value)}
          />
        </div>
      </div>
      <ProblemNote problem={problem}>
        {problem?.place && (
          <button class="link place" onClick={goToError}>
            Line {problem.place.line}, column {problem.place.column}
          </button>
        )}
      </ProblemNote>
    </>
  );
}
