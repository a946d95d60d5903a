import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { loadProblem, openFile, openInput, showsInput } from "../state/input.js";
import { all, graph, hasInput, showsTable } from "../state/results.js";
import { FilterSection } from "./filter.js";
import { Header, ThemeMenu } from "./header.js";
import { InputSection } from "./input.js";
import { ItemBar, ItemTable } from "./items.js";
import { MeaningsSection } from "./meanings.js";
import { NarrowSection } from "./narrow.js";
import { Panels } from "./panels.js";
import { ProblemNote } from "./problem.js";
import { Logic, ReadingList } from "./readings.js";
import { Sentence } from "./sentence.js";
import { Faults, Summary, Warnings } from "./summary.js";

function Results(): JSX.Element {
  const hasReadings = !graph.value.result?.refusal && all.value.result?.count !== 0n;
  return (
    <>
      <Sentence />
      <Faults />
      {!hasReadings && <Warnings />}
      <Summary />
      <div class="results">
        {hasReadings && (
          <div class="meanings">
            <ReadingList />
            <Logic />
            <Warnings />
            <NarrowSection />
            <FilterSection />
          </div>
        )}
        <Panels />
      </div>
    </>
  );
}

function whyNoGraph(): string {
  if (!hasInput.value)
    return "Paste an MRS, a Hole Semantics formula or a dominance constraint, drop a file, or pick an example.";
  return graph.value.problem ? "This input gives no graph." : "Reading the input…";
}

/** Text that is pasted outside any field is a new input. */
function openPasted({ target, clipboardData }: ClipboardEvent): void {
  const text = clipboardData?.getData("text/plain");
  if (text && !(target instanceof Element && target.matches("input, textarea")))
    openInput({ text });
}

const isFileOver = signal(false);

/** Follows a file that is dragged over the window. Dropping it opens it. */
function followDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  isFileOver.value = event.type === "dragover";
  const file = event.type === "drop" ? event.dataTransfer.files.item(0) : null;
  if (file) void openFile(file);
}

addEventListener("paste", openPasted);
for (const type of ["dragover", "dragleave", "drop"] as const) addEventListener(type, followDrag);

export function App(): JSX.Element {
  return (
    <div class={isFileOver.value ? "app dropping" : "app"}>
      <Header />
      <main>
        <ProblemNote problem={loadProblem.value} />
        {showsTable.value ? (
          <ItemTable />
        ) : (
          <>
            <ItemBar />
            {graph.value.result ? <Results /> : <p class="placeholder">{whyNoGraph()}</p>}
          </>
        )}
      </main>
      {showsInput.value && (
        <aside aria-label="Input and options">
          <InputSection />
          <MeaningsSection />
          <section aria-label="Appearance">
            <ThemeMenu />
          </section>
        </aside>
      )}
    </div>
  );
}
