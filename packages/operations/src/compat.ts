import { ErrorCode, UtoolError, type Classes, type InputCodec } from "@utool/core";
import type { Compat } from "./environment.js";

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
