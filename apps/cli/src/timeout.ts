import { createContext, Script, type Context } from "node:vm";
import { UtoolError } from "@utool/core";
import { limitError } from "@utool/core/internal";

/** Runs one part of the work on an item. */
export type Timed = <Result>(work: () => Result) => Result;

const timeoutError = (seconds: number): UtoolError =>
  limitError(`the item takes longer than the limit of ${seconds} s (--timeout)`);

const mostMilliseconds = 2 ** 31 - 1;

let sandbox: { readonly script: Script; readonly context: Context } | undefined;

/**
 * One allowance for all parts of the work on an item, from the start of the first. V8 stops a part
 * wherever it is, even in a plug-in. It skips `finally` blocks then, so the item must be given up.
 */
export function timeLimit(seconds: number | undefined): Timed {
  if (seconds === undefined) return (work) => work();
  let deadline: number | undefined;
  return <Result>(work: () => Result): Result => {
    const { script, context } = (sandbox ??= {
      script: new Script("work()"),
      context: createContext(),
    });
    deadline ??= performance.now() + 1000 * seconds;
    const timeout = Math.min(Math.ceil(deadline - performance.now()), mostMilliseconds);
    if (timeout <= 0) throw timeoutError(seconds);
    try {
      return script.runInContext(Object.assign(context, { work }), { timeout }) as Result;
    } catch (error) {
      const code = (error as NodeJS.ErrnoException | undefined)?.code;
      throw code === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? timeoutError(seconds) : error;
    }
  };
}
