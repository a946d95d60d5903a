import { ErrorCode, UtoolError } from "@utool/core";
import type { Failure } from "../job.js";
import type { Limit } from "../limits.js";

/** Error 141 for a request that is refused with a status of its own. */
export const refusal = (status: number, message: string): UtoolError =>
  new UtoolError(ErrorCode.usage, message, { cause: status });

const limitStatuses = new Map<unknown, number>([
  ["maxRequestSize", 413],
  ["maxIdleTime", 408],
  ["maxQueue", 503],
  ["maxShutdownTime", 503],
] satisfies [Limit, number][]);

const codeStatuses: Partial<Record<number, number>> = {
  [ErrorCode.usage]: 400,
  [ErrorCode.noInput]: 400,
  [ErrorCode.noInputCodec]: 400,
  [ErrorCode.unknownInputCodec]: 400,
  [ErrorCode.unknownOutputCodec]: 400,
  [ErrorCode.fileIo]: 500,
  [ErrorCode.networkIo]: 500,
  [ErrorCode.internal]: 500,
  [ErrorCode.codecRegistration]: 500,
};

/** 400 for a request that is wrong in itself, and 422 for one whose input cannot be worked on. */
export function statusOf({ code, cause }: UtoolError): number {
  if (typeof cause === "number") return cause;
  return codeStatuses[code] ?? limitStatuses.get(cause) ?? 422;
}

/** The body that reports an error. */
export const failureOf = (error: UtoolError): Failure => ({
  code: error.code,
  message: error.describe(),
});
