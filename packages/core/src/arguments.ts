import { usageError } from "./errors.js";

/** What a value must be, in words such as "a whole number", and the test for it. */
export type Expectation = readonly [wanted: string, test: (value: unknown) => boolean];

export const isObject = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const isText = (value: unknown): boolean => typeof value === "string";
const isPair = (value: unknown): boolean =>
  Array.isArray(value) && value.length === 2 && value.every(isText);

/** What many arguments must be. */
export const expected = {
  text: ["a string", isText],
  flag: ["true or false", (value) => typeof value === "boolean"],
  callback: ["a function", (value) => typeof value === "function"],
  pairs: [
    'a list of pairs, such as [["upper", "lower"]]',
    (value) => Array.isArray(value) && value.every(isPair),
  ],
  splits: ["a number from 0", (value) => typeof value === "number" && value >= 0],
  signal: [
    "an AbortSignal, or an object with throwIfAborted",
    (value) => isObject(value) && typeof value.throwIfAborted === "function",
  ],
} as const satisfies Record<string, Expectation>;

export const oneOf = (values: readonly string[]): Expectation => [
  values.map((value) => `"${value}"`).join(" or "),
  (value) => values.includes(value as string),
];

function shown(value: unknown): string {
  if (value instanceof Uint8Array) return "bytes";
  if (typeof value === "function") return "a function";
  if (isObject(value)) return value instanceof Promise ? "a promise" : "this object";
  const text = Array.isArray(value)
    ? `[${value.slice(0, 3).map(shown).join(", ")}${value.length > 3 ? ", …" : ""}]`
    : typeof value === "string"
      ? JSON.stringify(value.slice(0, 60))
      : String(value);
  return text.length > 50 ? `${text.slice(0, 50)}…` : text;
}

/** Checks at run time what the types say, since callers may be plain JavaScript. Error 141. */
export function checkArgument(name: string, value: unknown, [wanted, test]: Expectation): void {
  if (test(value)) return;
  throw usageError(`${name} must be ${wanted}, not ${shown(value)}`);
}

/** Checks the names and values of the options of a function. One that is undefined is not given. */
export function checkOptions(
  owner: string,
  given: unknown,
  known: Readonly<Record<string, Expectation>>,
): void {
  checkArgument(`the options of ${owner}`, given, ["an object", isObject]);
  for (const [name, value] of Object.entries(given as object)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(known, name)) {
      const message = `${owner} has no option "${name}"; its options are ${Object.keys(known).join(", ")}`;
      throw usageError(message);
    }
    checkArgument(`the option ${name} of ${owner}`, value, known[name]);
  }
}
