import { asUtoolError } from "@utool/operations";
import type { Problem } from "../messages.js";

export function problemOf(thrown: unknown): Problem {
  const { code, message, source, place, faults, remedy } = asUtoolError(thrown);
  return { code, message, source, place, remedy, nodes: faults.flatMap(({ nodes }) => nodes) };
}
