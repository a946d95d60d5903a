import { ErrorCode, UtoolError, type Classes, type InputCodec } from "@utool/core";
import { usageError } from "./errors.js";

/** `"3.4"` repeats the three ways in which Java Utool 3.4 departs from its manual. */
export type Compat = "3.4" | undefined;

/**
 * Reads the value of `UTOOL_COMPAT`. Error 141 for any but `3.4` or none.
 * @internal
 */
export function parseCompat(value: string | undefined): Compat {
  if (value === undefined || value === "") return undefined;
  if (value === "3.4") return value;
  throw usageError(`UTOOL_COMPAT must be 3.4 or unset, not "${value}"`);
}

/**
 * The classes as they are reported. Java Utool 3.4 never finds a graph compactifiable.
 * @internal
 */
export function reportedClasses(classes: Classes, compat: Compat): Classes {
  return compat ? { ...classes, compactifiable: false, bits: classes.bits & ~8 } : classes;
}

/** Java Utool 3.4 swaps the error bits 4 and 8 of the MRS codecs. */
export function reportedInputError(
  error: UtoolError,
  codec: InputCodec | undefined,
  compat: Compat,
): UtoolError {
  const { code, message, source, place, faults, remedy, sentence } = error;
  const isSemantic = code > ErrorCode.input && code < ErrorCode.output;
  if (!compat || !isSemantic || codec?.formalism !== "mrs") return error;
  const swapped = (code & ~12) | ((code & 4) << 1) | ((code & 8) >> 1);
  return new UtoolError(swapped, message, { source, place, faults, remedy, sentence });
}
