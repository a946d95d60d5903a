import { isObject } from "@utool/core/internal";
import { asUtoolError } from "@utool/operations";
import type { Problem } from "../messages.js";

export function problemOf(thrown: unknown): Problem {
  const { code, message, source, place, faults, remedy, cause } = asUtoolError(thrown);
  const details = { code, source, place, remedy, nodes: faults.flatMap(({ nodes }) => nodes) };
  const needsParser = isObject(cause) && cause.kind === "needs-parser";
  return { ...details, message: needsParser ? String(cause.message) : message, needsParser };
}
