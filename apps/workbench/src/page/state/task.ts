import { effect, signal, type ReadonlySignal } from "@preact/signals";
import type { Problem, Progress } from "../messages.js";
import type { Methods } from "../worker/main.js";
import type { Args, WorkerQueue, Result } from "./workers.js";

/** The state of some work. While it is pending, the last outcome stays, so nothing flickers. */
export interface TaskState<Value> {
  readonly result?: Value;
  readonly problem?: Problem;
  readonly isPending: boolean;
}

/** Work that follows the signals it depends on. */
export type Task<Value> = ReadonlySignal<TaskState<Value>>;

const resumptions = signal(0);

/** Starts all cancelled tasks again. */
export function resume(): void {
  resumptions.value++;
}

/** Calls a method with what `describe` gives, again whenever a signal that it reads has changed. */
export function task<Name extends keyof Methods>(
  lane: WorkerQueue | ReadonlySignal<WorkerQueue>,
  method: Name,
  describe: () => Args<Name> | false,
  onProgress?: (progress: Progress) => void,
): Task<Result<Name>> {
  const state = signal<TaskState<Result<Name>>>({ isPending: false });
  const attempts = signal(0);
  resumptions.subscribe(() => state.peek().problem?.cancelled && attempts.value++);

  effect(() => {
    void attempts.value;
    const args = describe();
    state.value = args ? { ...state.peek(), isPending: true } : { isPending: false };
    if (!args) return undefined;
    const controller = new AbortController();
    const follow = (progress: Progress): void => {
      if (!controller.signal.aborted) onProgress?.(progress);
    };
    const queue = "run" in lane ? lane : lane.value;
    void queue.run(method, args, controller.signal, follow).then(({ value, problem }) => {
      if (!controller.signal.aborted) state.value = { result: value, problem, isPending: false };
    });
    return () => controller.abort();
  });
  return state;
}

/** The result of a task, unless it is out of date. */
export function current<Value>({ value }: Task<Value>): Value | undefined {
  return value.isPending ? undefined : value.result;
}
