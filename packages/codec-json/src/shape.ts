import { ErrorCode, UtoolError, type Place } from "@utool/core";

function describe(value: unknown): string {
  if (value === undefined) return "nothing";
  if (typeof value === "object" && value !== null) {
    return Array.isArray(value) ? "an array" : "an object";
  }
  const text = JSON.stringify(value);
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

/** Parsed JSON has no places, so errors point to where their item starts. */
export const itemStart: Place = { line: 1, column: 1 };

/** A syntax error in an item that is valid JSON. */
export function itemError(message: string): UtoolError {
  return new UtoolError(ErrorCode.input, message, { place: itemStart });
}

/** The error for a value that is not what belongs at a path such as `nodes[2].name`. */
export function mismatch(expected: string, value: unknown, path: string): UtoolError {
  return itemError(`expected ${expected} as ${path} but ${describe(value)} found`);
}

/** The value if it is a string. */
export function asString(value: unknown, path: string): string {
  if (typeof value !== "string") throw mismatch("a string", value, path);
  return value;
}

/** The value if it is an array. */
export function asArray(value: unknown, path: string): unknown[] {
  if (!Array.isArray(value)) throw mismatch("an array", value, path);
  return value;
}

/** The value if it is an object, with no other members than `known` if that is given. */
export function asObject(
  value: unknown,
  path: string,
  known?: readonly string[],
): Record<string, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw mismatch("an object", value, path);
  }
  const stray = known && Object.keys(value).find((key) => !known.includes(key));
  if (known && stray !== undefined) {
    throw mismatch(`one of ${known.join(", ")}`, stray, `a member of ${path}`);
  }
  return value as Record<string, unknown>;
}
