import { usageError } from "../errors.js";

/** Declares one option of a codec. Command line, server and forms are derived from it. */
export type OptionSpec = { readonly description?: string } & (
  | { readonly type: "boolean"; readonly default: boolean }
  | { readonly type: "number"; readonly default: number }
  | { readonly type: "string"; readonly default: string }
  | { readonly type: "enum"; readonly values: readonly string[]; readonly default: string }
);

/** A codec's options by name. */
export type OptionSpecs = Readonly<Record<string, OptionSpec>>;

/** The type of the values of an option. */
export type OptionValue<Spec extends OptionSpec = OptionSpec> = Spec extends { type: "boolean" }
  ? boolean
  : Spec extends { type: "number" }
    ? number
    : Spec extends { values: readonly (infer Value)[] }
      ? Value
      : string;

/** A value for each of the declared options. */
export type OptionValues<Specs extends OptionSpecs = OptionSpecs> = {
  readonly [Name in keyof Specs]: OptionValue<Specs[Name]>;
};

export function accepts(spec: OptionSpec, value: unknown): boolean {
  if (spec.type === "enum") return Array.isArray(spec.values) && spec.values.includes(value);
  if (spec.type === "number") return Number.isFinite(value);
  return (spec.type === "boolean" || spec.type === "string") && typeof value === spec.type;
}

function choices(spec: OptionSpec): string {
  if (spec.type === "enum") return `one of ${spec.values.join(", ")}`;
  return spec.type === "boolean" ? "true or false" : `a ${spec.type}`;
}

/** Returns a function that checks given values and fills in the defaults. */
export function optionResolver<Specs extends OptionSpecs>(
  codec: string,
  specs: Specs,
): (given?: Partial<OptionValues<Specs>>) => OptionValues<Specs> {
  const defaults = Object.fromEntries(Object.entries(specs).map(([name, s]) => [name, s.default]));
  return (given) => {
    const values: Record<string, unknown> = { ...defaults };
    for (const [name, value] of Object.entries(given ?? {})) {
      if (!Object.hasOwn(specs, name)) {
        const names = Object.keys(specs).join(", ");
        const known = names ? `its options are ${names}` : "it takes no options";
        throw usageError(`${codec} has no option "${name}"; ${known}`);
      }
      if (value === undefined) continue;
      if (!accepts(specs[name], value)) {
        const message = `option ${name} of ${codec} must be ${choices(specs[name])}`;
        throw usageError(`${message}, not ${JSON.stringify(value)}`);
      }
      values[name] = value;
    }
    return values as OptionValues<Specs>;
  };
}
