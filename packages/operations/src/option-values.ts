import { expected, isObject, oneOf, type Expectation } from "@utool/core/internal";
import type { OptionType, Request, RequestOption } from "./request-options.js";
import type { FilterRequest } from "./rules.js";

/** What a declaration says about the values of an option. */
export type ValueType = Pick<RequestOption, "type" | "values">;

/** Longer numbers would take long to read, and no graph that can be enumerated needs them. */
export const wholeNumber = /^\d{1,300000}$/;

const least = { position: 1n, natural: 0n, integer: undefined };
const wholeFrom = (from: bigint | undefined): string =>
  `a whole number${from === undefined ? "" : ` from ${from}`}`;

/** A text that stands for rules: those themselves, or else the name of a bundled rule set. */
export const rulesNamed = (text: string): FilterRequest =>
  /[\s=>]|^$/.test(text) ? { rules: text } : { ruleSet: text };

/**
 * The value of an option that is given as text, as on the command line and over the socket.
 * `refuse` is told what the text must be.
 */
export function valueFromText(
  { type, values = [] }: ValueType,
  text: string,
  refuse: (wanted: string) => never,
): Request[keyof Request] {
  switch (type) {
    case "flag":
      return /^(true|false|)$/i.test(text) ? /^t/i.test(text) : refuse("true or false");
    case "choice":
      return values.find((value) => value === text.toLowerCase()) ?? refuse(values.join(" or "));
    case "position":
    case "natural":
    case "integer": {
      const value = wholeNumber.test(text.trim().replace(/^-/, "")) ? BigInt(text) : undefined;
      if (value === undefined || value < (least[type] ?? value))
        return refuse(wholeFrom(least[type]));
      return type === "position" ? Number(value) : value;
    }
    case "pairs": {
      const parts = text.split(",").map((part) => part.trim());
      if (parts.length === 2 && !parts.includes("")) return [[parts[0], parts[1]]];
      return refuse("two handles or words with a comma between them");
    }
    case "filter":
    case "quantifiers":
      return rulesNamed(text);
    default:
      return text;
  }
}

const whole = (from: bigint | undefined): Expectation => [
  wholeFrom(from),
  (value) =>
    (typeof value === "bigint" || Number.isInteger(value)) &&
    (value as number) >= (from ?? -Infinity),
];

const rules = (...members: string[]): Expectation => [
  `the name of a rule set, the text of rules, or an object with ${members.join(" or ")}`,
  (value) =>
    typeof value === "string" ||
    (isObject(value) &&
      Object.entries(value).every(
        ([name, text]) =>
          members.includes(name) && (text === undefined || typeof text === "string"),
      )),
];

const expectations: Record<Exclude<OptionType, "choice">, Expectation> = {
  flag: expected.flag,
  codec: ["the name of a codec", expected.text[1]],
  "codec-options": [
    'an object, or "name=value,name=value"',
    (value) => typeof value === "string" || isObject(value),
  ],
  position: whole(1n),
  natural: whole(0n),
  integer: whole(undefined),
  pairs: expected.pairs,
  filter: rules("ruleSet", "rules", "equivalences"),
  quantifiers: rules("ruleSet", "rules"),
};

/** What an option must be where it is given as a JavaScript value. */
export const expectationOf = ({ type, values = [] }: RequestOption): Expectation =>
  type === "choice" ? oneOf(values) : expectations[type];
