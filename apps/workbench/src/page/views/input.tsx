import type { Classes as GraphClasses } from "@utool/core";
import type { JSX } from "preact";
import { longestText } from "../messages.js";
import {
  change,
  chooseFormat,
  editText,
  openFile,
  openInput,
  setOptions,
  settings,
  source,
} from "../state/input.js";
import { catalogue, contents, graph, inputProblem } from "../state/results.js";
import { Checkbox, Menu } from "./controls.js";
import { Editor } from "./editor.js";
import { counted } from "./numbers.js";
import { OptionsForm } from "./options.js";
import { ProblemNote } from "./problem.js";

function Sources(): JSX.Element {
  const examples = catalogue.value.result?.examples ?? [];
  return (
    <div class="row">
      <h2 class="grow">Input</h2>
      <select
        class="examples"
        aria-label="Examples"
        onChange={({ currentTarget }) => {
          const example = examples[currentTarget.selectedIndex - 1];
          currentTarget.selectedIndex = 0;
          if (example) openInput(example.input);
        }}
      >
        <option>Examples</option>
        {examples.map(({ title }) => (
          <option key={title}>{title}</option>
        ))}
      </select>
      <label class="button">
        Open file…
        <input
          class="unseen"
          type="file"
          onChange={({ currentTarget }) => {
            const file = currentTarget.files?.item(0);
            if (file) void openFile(file);
            currentTarget.value = "";
          }}
        />
      </label>
    </div>
  );
}

function LargeInput(): JSX.Element {
  const { problem } = graph.value;
  const place = problem?.place;
  return (
    <>
      <p class="note">
        With {counted(source.value.text.length, "character")}, {source.value.name ?? "the input"} is
        too long to edit here.{" "}
        <button class="link" onClick={() => openInput({ text: "" })}>
          Close it
        </button>
      </p>
      <pre
        class={place ? "output excerpt unwrapped" : "output excerpt"}
        tabIndex={0}
        aria-label="Excerpt"
      >
        {place?.excerpt ?? contents.value.result?.item.text.slice(0, longestText / 10)}
      </pre>
      <ProblemNote problem={problem}>
        {place && `Line ${place.line}, column ${place.column}: `}
      </ProblemNote>
    </>
  );
}

const classNames: Record<Exclude<keyof GraphClasses, "bits">, string> = {
  net: "net",
  normal: "normal",
  weaklyNormal: "weakly normal",
  hypernormallyConnected: "hypernormally connected",
  leafLabelled: "leaf-labelled",
  compact: "compact",
  compactifiable: "compactifiable",
};

function Classes(): JSX.Element | null {
  const info = graph.value.result;
  if (!info || info.refusal) return null;
  return (
    <details>
      <summary>Classes of the graph</summary>
      <ul class="classes muted">
        <li class="size">{counted(info.fragmentCount, "fragment")}</li>
        {Object.entries(classNames).map(([key, name]) => {
          const holds = info.classes[key as keyof GraphClasses];
          return (
            <li key={key} class={holds ? "holds" : "fails"}>
              {holds ? name : `not ${key === "net" ? "a net" : name}`}
            </li>
          );
        })}
      </ul>
    </details>
  );
}

export function InputSection(): JSX.Element {
  const { text, codec, edited } = source.value;
  const found = contents.value.result;
  const problem = inputProblem.value;
  const values = found?.options ?? {};
  const codecs = catalogue.value.result?.inputCodecs ?? [];
  const chosen = (!edited && codec) || "";
  const automatic =
    found?.codec && !chosen ? `Recognised: ${found.codec}` : "Recognise automatically";
  return (
    <section aria-label="Input">
      <Sources />
      {text.length > longestText ? (
        <LargeInput />
      ) : (
        <Editor
          label="Input text"
          placeholder="Paste or type here, or drop a file"
          text={text}
          problem={problem}
          scope={found?.item}
          onInput={(typed) => editText(typed, values)}
        />
      )}
      <Menu
        label="Format"
        value={chosen}
        entries={[["", automatic], ...codecs.map(({ name }) => name)]}
        onChange={(name) => chooseFormat(name || undefined)}
      />
      <details>
        <summary>Options</summary>
        <OptionsForm
          key={found?.codec}
          specs={codecs.find(({ name }) => name === found?.codec)?.options ?? {}}
          values={values}
          onChange={setOptions}
        />
        <div class="option">
          <Checkbox
            label="Configurations"
            checked={settings.value.configurations === true}
            onChange={(on) => change({ configurations: on })}
          />
          <p class="hint">
            Plug each hole with exactly one fragment, even if the graph is not a net
          </p>
        </div>
      </details>
      <Classes />
    </section>
  );
}
