import { ErrorCode, UtoolError, type Place } from "@utool/core";
import { offsetIn, parseJson } from "./json.js";
import { placeAt } from "./place.js";
import { noteOnInvisible } from "./invisible.js";

/** A JSON value that knows its path, to say where it is not what was expected. */
export class JsonValue {
  readonly value: unknown;
  readonly #parent: JsonValue | undefined;
  readonly #key: string | number;
  readonly #text: string;

  /** `name` is what errors call the whole, such as "the graph". */
  static parse(text: string, name: string): JsonValue {
    return new JsonValue(parseJson(text), undefined, name, text);
  }

  private constructor(
    value: unknown,
    parent: JsonValue | undefined,
    key: string | number,
    text: string,
  ) {
    this.value = value;
    this.#parent = parent;
    this.#key = key;
    this.#text = text;
  }

  /** Such as `nodes[2].name`. */
  get path(): string {
    const parent = this.#parent;
    if (!parent || !parent.#parent) return String(this.#key);
    return parent.path + (typeof this.#key === "number" ? `[${this.#key}]` : `.${this.#key}`);
  }

  /** Where it stands, or else the object that lacks it. It reads the text anew, so it is for errors. */
  get place(): Place {
    return placeAt(this.#text, offsetIn(this.#text, this.#keys()));
  }

  #keys(): (string | number)[] {
    return this.#parent ? [...this.#parent.#keys(), this.#key] : [];
  }

  member(name: string): JsonValue {
    return new JsonValue(this.#object()[name], this, name, this.#text);
  }

  /** The member, unless it is missing or null. */
  optional(name: string): JsonValue | undefined {
    return (this.#object()[name] ?? null) === null ? undefined : this.member(name);
  }

  members(): [string, JsonValue][] {
    return Object.keys(this.#object()).map((name) => [name, this.member(name)]);
  }

  /** Refuses an object with any other member. */
  only(known: readonly string[]): this {
    const stray = Object.keys(this.#object()).find((name) => !known.includes(name));
    if (stray === undefined) return this;
    const { place } = this.member(stray);
    throw mismatch(`one of ${known.join(", ")}`, `a member of ${this.path}`, stray, place);
  }

  elements(): JsonValue[] {
    if (!Array.isArray(this.value)) return this.fail("an array");
    return this.value.map((element, index) => new JsonValue(element, this, index, this.#text));
  }

  string(): string {
    return typeof this.value === "string" ? this.value : this.fail("a string");
  }

  /** A string, or a number or truth value as it is written. */
  scalar(): string {
    const { value } = this;
    return typeof value === "number" || typeof value === "boolean" ? String(value) : this.string();
  }

  integer(): number {
    return Number.isSafeInteger(this.value) ? (this.value as number) : this.fail("an integer");
  }

  fail(expected: string): never {
    throw mismatch(expected, this.path, this.value, this.place);
  }

  #object(): Record<string, unknown> {
    const { value } = this;
    const isObject = typeof value === "object" && value !== null && !Array.isArray(value);
    return isObject ? (value as Record<string, unknown>) : this.fail("an object");
  }
}

function mismatch(expected: string, path: string, value: unknown, place: Place): UtoolError {
  const note = typeof value === "string" ? noteOnInvisible(value, 0) : "";
  const message = `expected ${expected} as ${path} but ${describe(value)} found${note}`;
  return new UtoolError(ErrorCode.input, message, { place });
}

function describe(value: unknown): string {
  if (value === undefined) return "nothing";
  if (typeof value === "object" && value !== null) {
    return Array.isArray(value) ? "an array" : "an object";
  }
  const text = JSON.stringify(value);
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}
