import { UtoolError } from "./errors.js";

/** The result of some work, or the error that it ends in. A bug is still thrown. */
export function orError<Result>(work: () => Result): Result | UtoolError {
  try {
    return work();
  } catch (error) {
    if (error instanceof UtoolError) return error;
    throw error;
  }
}

export function unlessError<Result>(work: () => Result): Result | undefined {
  const result = orError(work);
  return result instanceof UtoolError ? undefined : result;
}
