import { ErrorCode, UtoolError } from "@utool/core";

/**
 * Whatever was thrown as a typed error: 154 where the engine ran out of room, 140 for a bug.
 * @internal
 */
export function asUtoolError(thrown: unknown): UtoolError {
  if (thrown instanceof UtoolError) return thrown;
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  const isOutOfRoom =
    thrown instanceof RangeError && /allocation|string length|maximum/i.test(message);
  const [code, problem] = isOutOfRoom
    ? [ErrorCode.limitExceeded, "a limit of the JavaScript engine was exceeded"]
    : [ErrorCode.internal, "internal error"];
  return new UtoolError(code, `${problem}: ${message}`, { cause: thrown });
}
