import { withRemedy, type Wording } from "@utool/core/internal";
import type { ComponentChildren, JSX } from "preact";
import type { Advice, Problem } from "../messages.js";
import { resume } from "../state/task.js";

/** A remedy in terms of the page. */
const wording: Wording = (message, remedy) => {
  if (remedy.kind === "larger-budget") return "this takes more memory than the page has";
  const changes = Object.entries(remedy.options).map(([name, value]) =>
    name === "repair" ? "repairing the MRS" : `${name}=${value}`,
  );
  return `${message}; ${changes.join(" and ")} would give it a reading`;
};

const howToParse =
  "start the workbench as utool display --grammar FILE, and use the field at the top";

/** Messages start in lower case. A first word that may be the name of a node stays so. */
export function asSentence(advice: Advice): string {
  const text = advice.needsParser
    ? `${advice.message}: ${howToParse}`
    : withRemedy(advice, wording);
  const capitalised = (word: string): string => word[0].toUpperCase() + word.slice(1);
  return text.slice(0, 2000).replace(/^(?:an?|the|this|there|no|expected)\b/, capitalised);
}

interface ProblemProps {
  readonly problem: Problem | undefined;
  /** Goes before the message. */
  readonly children?: ComponentChildren;
}

export function ProblemNote({ problem, children }: ProblemProps): JSX.Element | null {
  if (!problem) return null;
  if (problem.cancelled) {
    return (
      <p class="note" role="status">
        Cancelled.{" "}
        <button class="link" onClick={resume}>
          Resume
        </button>
      </p>
    );
  }
  return (
    <p class="note error" role="alert">
      {children}
      {asSentence(problem)} {problem.code && <span class="muted code">error {problem.code}</span>}
    </p>
  );
}
