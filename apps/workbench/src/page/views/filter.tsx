import type { JSX } from "preact";
import { distinct, filter, hasFilter, setFilter } from "../state/input.js";
import { catalogue, filtered, unfiltered } from "../state/results.js";
import { current } from "../state/task.js";
import { Menu } from "./controls.js";
import { Editor } from "./editor.js";
import { brief, counted } from "./numbers.js";

interface RuleTextProps {
  readonly part: "rules" | "equivalences";
  readonly label: string;
  readonly placeholder: string;
}

function RuleText({ part, label, placeholder }: RuleTextProps): JSX.Element {
  const { problem } = filtered.value;
  const text = filter.value[part];
  return (
    <details>
      <summary>
        {label}
        {text !== undefined && <span class="muted"> (in use)</span>}
      </summary>
      <Editor
        label={label}
        placeholder={placeholder}
        text={text ?? ""}
        problem={problem?.source === part ? problem : undefined}
        onInput={(typed) => setFilter({ [part]: typed || undefined })}
      />
    </details>
  );
}

export function FilterSection(): JSX.Element {
  const [before, after] = [current(unfiltered)?.count, current(filtered)?.count];
  return (
    <details class="card" aria-label="Filter">
      <summary>Filter{hasFilter.value && <span class="muted"> (in use)</span>}</summary>
      <Menu
        label="Rule set"
        value={filter.value.ruleSet ?? ""}
        entries={[["", "None"], ...(catalogue.value.result?.ruleSets ?? [])]}
        onChange={(name) => setFilter({ ruleSet: name || undefined })}
      />
      <RuleText
        part="rules"
        label="Your own rules"
        placeholder="a#1(X,a#2(Y,Z)) = a#2(Y,a#1(X,Z))"
      />
      <RuleText
        part="equivalences"
        label="Equivalences in XML"
        placeholder="<equivalences>…</equivalences>"
      />
      {before !== undefined && after !== undefined && (
        <p class="result">
          The filter keeps {brief(after)} of{" "}
          {counted(before, distinct.value ? "meaning" : "reading")}.
        </p>
      )}
    </details>
  );
}
