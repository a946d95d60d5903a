import { computed } from "@preact/signals";
import type { JSX } from "preact";
import type { Choice } from "../messages.js";
import { describeNode, named, nodes, pointsAt } from "../state/highlights.js";
import { draftChoice, outscopes, setOutscopes } from "../state/input.js";
import { preview, unfiltered } from "../state/results.js";
import { current } from "../state/task.js";
import { counted, grouped, Menu } from "./controls.js";
import { ProblemNote } from "./problem.js";

/** A menu entry for each fragment. */
const fragments = computed(() => {
  const all = nodes.value;
  const withHoles = new Set(all.filter(({ label }) => label === undefined).map(({ root }) => root));
  const roots = [...new Set(all.map(({ root }) => root))];
  const entry = (root: number): Choice => [all[root].name, describeNode(root)];
  // Choices are mostly between quantifiers, so they come first.
  return roots.sort((a, b) => Number(withHoles.has(b)) - Number(withHoles.has(a))).map(entry);
});

const describe = (name: string): string => named([name]).map(describeNode).at(0) ?? name;

function Preview(): JSX.Element {
  const [left, before] = [current(preview)?.count, current(unfiltered)?.count];
  let text = "Or click two in the graph.";
  if (preview.value.isPending) text = "Counting…";
  else if (left === 0n) text = "This holds in no reading.";
  else if (left !== undefined && left === before) text = "This holds in every reading.";
  else if (left !== undefined) text = `This would leave ${counted(left, "reading")}.`;
  return (
    <p class="hint" role="status">
      {text}
    </p>
  );
}

function Choices(): JSX.Element | null {
  const choices = outscopes.value;
  if (choices.length === 0) return null;
  const count = current(unfiltered)?.count;
  return (
    <>
      <ol class="choices" aria-label="Choices">
        {choices.map((choice, at) => (
          <li key={at} {...pointsAt(() => named(choice))}>
            <span>
              {describe(choice[0])} <em>outscopes</em> {describe(choice[1])}
            </span>
            <button
              class="link"
              aria-label={`Remove choice ${at + 1}`}
              onClick={() => setOutscopes(choices.toSpliced(at, 1))}
            >
              ×
            </button>
          </li>
        ))}
      </ol>
      {count !== undefined && (
        <p class="result">
          {grouped(count)} {count === 1n ? "reading remains" : "readings remain"}.
        </p>
      )}
    </>
  );
}

export function NarrowSection(): JSX.Element {
  const [upper, lower] = draftChoice.value;
  const entries = [["", "—"] as const, ...fragments.value];
  return (
    <section aria-label="Narrow down">
      <div class="heading">
        <h2>Narrow down</h2>
        <button
          disabled={outscopes.value.length === 0}
          onClick={() => setOutscopes(outscopes.value.slice(0, -1))}
        >
          Undo
        </button>
      </div>
      <Menu
        label="Fragment"
        value={upper}
        entries={entries}
        onChange={(name) => (draftChoice.value = [name, lower])}
      />
      <Menu
        label="outscopes"
        value={lower}
        entries={entries}
        onChange={(name) => (draftChoice.value = [upper, name])}
      />
      <div class="actions">
        <Preview />
        <button disabled={!upper && !lower} onClick={() => (draftChoice.value = [lower, upper])}>
          Swap
        </button>
        <button
          class="primary"
          disabled={!upper || !lower}
          onClick={() => setOutscopes([...outscopes.value, [upper, lower]])}
        >
          Apply
        </button>
      </div>
      <ProblemNote problem={preview.value.problem} />
      <Choices />
    </section>
  );
}
