import type { JSX } from "preact";
import {
  download,
  downloadProblem,
  exportPreview,
  mostReadings,
  outputCodec,
  outputOptions,
  subject,
  usableCodecs,
  wantedCodec,
  wantedSubject,
} from "../state/export.js";
import { catalogue, readingIndex } from "../state/results.js";
import { Field, Menu } from "./controls.js";
import { parseWhole } from "./numbers.js";
import { OptionsForm } from "./options.js";
import { ProblemNote } from "./problem.js";

const subjects = [
  ["graph", "The graph"],
  ["reading", "The current reading"],
  ["readings", "The readings"],
] as const;

export function ExportPanel(): JSX.Element {
  const codecs = catalogue.value.result?.outputCodecs ?? [];
  const name = outputCodec.value;
  const codec = codecs.find((each) => each.name === name);
  const { result, problem, isPending } = exportPreview.value;
  return (
    <>
      <div class="tools">
        <button class="primary" disabled={result === undefined} onClick={() => void download()}>
          Download
        </button>
      </div>
      <div class="body export">
        <div class="side">
          <Menu
            label="Write"
            value={subject.value}
            entries={readingIndex.value === undefined ? subjects.slice(0, 1) : subjects}
            onChange={(value) => (wantedSubject.value = value as typeof subject.value)}
          />
          {subject.value === "readings" && (
            <Field label="At most">
              <input
                inputMode="numeric"
                placeholder="all"
                defaultValue={mostReadings.value?.toString()}
                onInput={(event) => (mostReadings.value = parseWhole(event.currentTarget.value))}
              />
            </Field>
          )}
          <div class="option">
            <Menu
              label="Codec"
              value={name}
              entries={usableCodecs.value}
              onChange={(value) => (wantedCodec.value = value)}
            />
            <p class="hint">{codec?.description}</p>
          </div>
          <OptionsForm
            key={name}
            specs={codec?.options ?? {}}
            values={outputOptions.value[name] ?? {}}
            onChange={(own) => (outputOptions.value = { ...outputOptions.value, [name]: own })}
          />
        </div>
        <div class="side">
          <ProblemNote problem={problem ?? downloadProblem.value} />
          <div class="output" role="region" aria-label="Preview" aria-busy={isPending} tabIndex={0}>
            {result?.picture ? <img src={result.picture} alt="The drawing" /> : result?.text}
          </div>
        </div>
      </div>
    </>
  );
}
