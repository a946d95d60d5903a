import { usageError } from "./errors.js";

/** A value of the option `normalisation` of the MRS codecs. */
export type Normalisation = "nets" | "none" | "general";

const values: readonly Normalisation[] = ["nets", "none", "general"];

/**
 * Reads the value of `UTOOL_NORMALISATION`. Error 141 for one that the codecs do not know.
 * @internal
 */
export function parseNormalisation(value: string | undefined): Normalisation | undefined {
  const known = values.find((candidate) => candidate === value);
  if (known || value === undefined || value === "") return known;
  throw usageError(`UTOOL_NORMALISATION must be ${values.join(", ")} or unset, not "${value}"`);
}
