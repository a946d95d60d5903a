import { cloneElement, type JSX } from "preact";
import { useEffect, useId, useRef } from "preact/hooks";
import { brief, grouped, parseWhole } from "./numbers.js";

interface FieldProps {
  readonly label: string;
  readonly hint?: string;
  readonly children: JSX.Element;
}

/** A control with its label beside it. */
export function Field({ label, hint, children }: FieldProps): JSX.Element {
  const id = useId();
  return (
    <div class="field" title={hint}>
      <label for={id}>{label}</label>
      {cloneElement(children, { id })}
    </div>
  );
}

interface MenuProps extends Omit<FieldProps, "children"> {
  readonly value: string;
  /** Values, or pairs of a value and its text. */
  readonly entries: readonly (string | readonly [string, string])[];
  readonly onChange: (value: string) => void;
}

export function Menu({ value, entries, onChange, ...field }: MenuProps): JSX.Element {
  const pairs = entries.map((entry) => (typeof entry === "string" ? [entry, entry] : entry));
  return (
    <Field {...field}>
      <select value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {pairs.map(([key, text]) => (
          <option key={key} value={key}>
            {text}
          </option>
        ))}
      </select>
    </Field>
  );
}

interface CheckboxProps extends Omit<FieldProps, "children"> {
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
}

export function Checkbox({ label, hint, checked, onChange }: CheckboxProps): JSX.Element {
  return (
    <label class="row checkbox" title={hint}>
      <input
        type="checkbox"
        checked={checked}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      {label}
    </label>
  );
}

interface ActionProps extends JSX.ButtonHTMLAttributes {
  readonly isAvailable: boolean;
}

/** A button that keeps the focus when its own click makes it unavailable, as a disabled one does not. */
export function Action({ isAvailable, onClick, ...rest }: ActionProps): JSX.Element {
  const act = isAvailable ? onClick : undefined;
  return <button {...rest} aria-disabled={!isAvailable} onClick={act} />;
}

interface StepperProps {
  /** What is counted, in the singular. */
  readonly noun: string;
  /** From 1 to `count`. */
  readonly position: bigint;
  readonly count: bigint;
  readonly onChange: (position: bigint) => void;
}

/** Previous, next, and a field for any number in between. */
export function Stepper({ noun, position, count, onChange }: StepperProps): JSX.Element {
  // Set by hand, since a redraw of the page must not undo what is being typed.
  const field = useRef<HTMLInputElement>(null);
  const show = (): void => void (field.current && (field.current.value = grouped(position)));
  useEffect(show, [position]);
  const go = (wanted = position): void => {
    const next = wanted < 1n ? 1n : wanted > count ? count : wanted;
    if (next === position) show();
    else onChange(next);
  };
  const arrow = (sign: string, name: string, to: bigint, isAvailable: boolean): JSX.Element => (
    <button aria-label={`${name} ${noun}`} aria-disabled={!isAvailable} onClick={() => go(to)}>
      {sign}
    </button>
  );
  return (
    <div class="row stepper">
      {arrow("‹", "Previous", position - 1n, position > 1n)}
      <input
        ref={field}
        id={`${noun}-number`}
        aria-label={`Go to ${noun} number`}
        inputMode="numeric"
        autocomplete="off"
        size={Math.min(Math.max(grouped(position).length, 3), 24)}
        onFocus={(event) => event.currentTarget.select()}
        onChange={(event) => go(parseWhole(event.currentTarget.value))}
      />
      {arrow("›", "Next", position + 1n, position < count)}
      <span class="muted" title={grouped(count)}>
        of {brief(count)}
      </span>
    </div>
  );
}
