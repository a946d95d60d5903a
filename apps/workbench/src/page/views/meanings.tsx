import type { JSX } from "preact";
import { change, settings } from "../state/input.js";
import { catalogue } from "../state/results.js";
import { Checkbox, Menu } from "./controls.js";

const ownRules = "Your own rules";

const likelyHint = "The meanings that a person would consider, the likeliest first";
const distinctHint =
  "One reading for all that differ only in the order of existentials and definites";

const views = [
  ["Likely meanings", { likely: true }, likelyHint],
  ["Distinct meanings", { distinct: true }, distinctHint],
  ["All readings", {}, undefined],
] as const;

export function MeaningsSwitch(): JSX.Element {
  const { distinct, likely } = settings.value;
  const chosen = likely ? 0 : distinct ? 1 : 2;
  return (
    <div class="switch" role="group" aria-label="What to browse">
      {views.map(([name, wanted, title], at) => (
        <button
          key={name}
          aria-pressed={at === chosen}
          title={title}
          onClick={() => change({ distinct: false, likely: false, ...wanted })}
        >
          {name}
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
