import type { JSX } from "preact";
import { change, distinct, settings } from "../state/input.js";
import { catalogue } from "../state/results.js";
import { Checkbox, Menu } from "./controls.js";

const ownRules = "Your own rules";

export function MeaningsSwitch(): JSX.Element {
  return (
    <div class="switch" role="group" aria-label="What to browse">
      {[false, true].map((on) => (
        <button
          key={on}
          aria-pressed={distinct.value === on}
          title={
            on
              ? "One reading for all that differ only in the order of existentials and definites"
              : undefined
          }
          onClick={() => change({ distinct: on })}
        >
          {on ? "Distinct meanings" : "All readings"}
        </button>
      ))}
    </div>
  );
}

export function MeaningsSection(): JSX.Element {
  const { ruleSet = "erg", rules } = settings.value.quantifiers ?? {};
  const sets = catalogue.value.result?.quantifierSets ?? [];
  return (
    <section aria-label="Meanings">
      <h2>Meanings</h2>
      <Menu
        label="Quantifiers"
        hint="The grammar whose existentials and definites decide the meanings and the natural reading"
        value={rules === undefined ? ruleSet : ownRules}
        entries={rules === undefined ? sets : [...sets, ownRules]}
        onChange={(name) => change({ quantifiers: { ruleSet: name } })}
      />
      <Checkbox
        label="Natural reading first"
        hint="Definites widest, and the other words from left to right"
        checked={settings.value.order === "surface"}
        onChange={(on) => change({ order: on ? "surface" : undefined })}
      />
    </section>
  );
}
