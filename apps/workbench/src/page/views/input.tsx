import type { JSX } from "preact";
import { longestText } from "../messages.js";
import {
  chooseFormat,
  chooseItem,
  configurations,
  editText,
  item,
  loadProblem,
  openFile,
  openInput,
  setOptions,
  source,
} from "../state/input.js";
import { catalogue, contents, graph } from "../state/results.js";
import { Checkbox, counted, Menu, Stepper } from "./controls.js";
import { Editor } from "./editor.js";
import { OptionsForm } from "./options.js";
import { ProblemNote } from "./problem.js";

function Sources(): JSX.Element {
  const examples = catalogue.value.result?.examples ?? [];
  return (
    <div class="heading">
      <h2>Input</h2>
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

function Items(): JSX.Element | null {
  const { count = 0, titles = [], skipped = 0 } = contents.value.result ?? {};
  if (count === 0 || (count === 1 && item.value === 1)) return null;
  const following = skipped + titles.length + 1;
  return (
    <div class="items">
      <Stepper
        noun="item"
        position={BigInt(item.value)}
        count={BigInt(count)}
        onChange={(position) => chooseItem(Number(position))}
      />
      <select
        aria-label="Items"
        size={Math.min(Math.max(count, 2), 6)}
        value={item.value}
        onChange={(event) => chooseItem(Number(event.currentTarget.value))}
      >
        {skipped > 0 && <option value={skipped}>Earlier items…</option>}
        {titles.map((title, at) => (
          <option key={skipped + at} value={skipped + at + 1}>
            {skipped + at + 1}. {title}
          </option>
        ))}
        {following <= count && titles.length > 0 && <option value={following}>Later items…</option>}
      </select>
    </div>
  );
}

export function InputSection(): JSX.Element {
  const { text, codec, edited } = source.value;
  const found = contents.value.result;
  const values = found?.options ?? {};
  const codecs = catalogue.value.result?.inputCodecs ?? [];
  const chosen = (!edited && codec) || "";
  const automatic =
    found?.codec && !chosen ? `Recognised: ${found.codec}` : "Recognise automatically";
  return (
    <section aria-label="Input">
      <Sources />
      <ProblemNote problem={loadProblem.value} />
      {text.length > longestText ? (
        <LargeInput />
      ) : (
        <Editor
          label="Input text"
          placeholder="Paste or type here, or drop a file"
          text={text}
          problem={graph.value.problem}
          scope={found?.item}
          onInput={(typed) => editText(typed, values)}
        />
      )}
      <Items />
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
          onChange={(name, value) => setOptions({ ...values, [name]: value })}
        />
        <div class="option">
          <Checkbox
            label="Configurations"
            checked={configurations.value}
            onChange={(on) => (configurations.value = on)}
          />
          <p class="hint">
            Plug each hole with exactly one fragment, even if the graph is not a net
          </p>
        </div>
      </details>
    </section>
  );
}
