import type { OptionSpec, OptionSpecs, OptionValue, OptionValues } from "@utool/core";
import type { JSX } from "preact";
import { Checkbox, Field, Menu } from "./controls.js";

interface OptionsFormProps {
  readonly specs: OptionSpecs;
  /** Those that are missing have their defaults. */
  readonly values: OptionValues;
  readonly onChange: (values: OptionValues) => void;
}

/** The form for any codec's options, from their declarations alone. */
export function OptionsForm({ specs, values, onChange }: OptionsFormProps): JSX.Element {
  const control = (name: string, spec: OptionSpec): JSX.Element => {
    const value = values[name] ?? spec.default;
    const set = (next: OptionValue): void => onChange({ ...values, [name]: next });
    if (spec.type === "boolean")
      return <Checkbox label={name} checked={value === true} onChange={set} />;
    if (spec.type === "enum")
      return <Menu label={name} value={String(value)} entries={spec.values} onChange={set} />;
    const isNumber = spec.type === "number";
    return (
      <Field label={name}>
        <input
          inputMode={isNumber ? "decimal" : "text"}
          defaultValue={String(value)}
          onInput={({ currentTarget: { value: text } }) => set(isNumber ? Number(text) : text)}
        />
      </Field>
    );
  };
  return (
    <>
      {Object.entries(specs).map(([name, spec]) => (
        <div key={name} class="option">
          {control(name, spec)}
          {spec.description && <p class="hint">{spec.description}</p>}
        </div>
      ))}
    </>
  );
}
