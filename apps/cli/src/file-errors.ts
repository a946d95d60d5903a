import { fileError } from "@utool/input/node";

/** Does a step whose failure is error 128: "cannot", the `action`, and why. */
export function attempt<Value>(action: string, step: () => Value): Value {
  try {
    return step();
  } catch (cause) {
    throw fileError(action, cause);
  }
}
