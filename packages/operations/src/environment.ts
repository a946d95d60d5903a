import { usageError } from "@utool/core/internal";

/** `"3.4"` repeats the three ways in which Java Utool 3.4 departs from its manual. */
export type Compat = "3.4" | undefined;

/** A value of the option `normalisation` of the MRS codecs. */
export type Normalisation = "nets" | "none" | "general";

function choice<Value extends string>(name: string, values: Value[], text = ""): Value | undefined {
  const known = values.find((value) => value === text);
  if (known || text === "") return known;
  throw usageError(`${name} must be ${values.join(", ")} or unset, not "${text}"`);
}

/**
 * Reads the value of `UTOOL_COMPAT`. Error 141 for any but `3.4` or none.
 * @internal
 */
export function parseCompat(value: string | undefined): Compat {
  return choice("UTOOL_COMPAT", ["3.4"], value);
}

/**
 * Reads the value of `UTOOL_NORMALISATION`. Error 141 for one that the codecs do not know.
 * @internal
 */
export function parseNormalisation(value: string | undefined): Normalisation | undefined {
  return choice("UTOOL_NORMALISATION", ["nets", "none", "general"], value);
}
