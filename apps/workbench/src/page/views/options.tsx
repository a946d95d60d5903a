import type { OptionSpec, OptionSpecs, OptionValue, OptionValues } from "@utool/core";
import type { JSX } from "preact";
import { Checkbox, Field, Menu } from "./controls.js";

interface OptionProps {
  readonly name: string;
  readonly spec: OptionSpec;
  readonly value: OptionValue;
  readonly onChange: (value: OptionValue) => void;
}

function Option({ name, spec, value, onChange }: OptionProps): JSX.Element {
  const field = { label: name };
  if (spec.type === "boolean")
    return <Checkbox {...field} checked={value === true} onChange={onChange} />;
  if (spec.type === "enum")
    return <Menu {...field} value={String(value)} entries={spec.values} onChange={onChange} />;
  const isNumber = spec.type === "number";
  return (
    <Field {...field}>
      {(id) => (
        <input
          id={id}
          inputMode={isNumber ? "decimal" : "text"}
          defaultValue={String(value)}
          onInput={({ currentTarget }) =>
            onChange(isNumber ? Number(currentTarget.value) : currentTarget.value)
          }
        />
      )}
    </Field>
  );
}

interface OptionsFormProps {
  readonly specs: OptionSpecs;
  /** Those that are missing have their defaults. */
  readonly values: Partial<OptionValues>;
  readonly onChange: (name: string, value: OptionValue) => void;
}

/** The form for any codec's options, from their declarations alone. */
export function OptionsForm({ specs, values, onChange }: OptionsFormProps): JSX.Element {
  return (
    <>
      {Object.entries(specs).map(([name, spec]) => (
        <div key={name} class="option">
          <Option
            name={name}
            spec={spec}
            value={values[name] ?? spec.default}
            onChange={(value) => onChange(name, value)}
          />
          {spec.description && <p class="hint">{spec.description}</p>}
        </div>
      ))}
    </>
  );
}
