import { run, type Command, type Run } from "./process.js";

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

/** Does a workload once, and returns its milliseconds. */
export type Contestant = () => number | Promise<number>;

const mostRounds = 41;

/** The median time of each contestant. They take turns, so that noise hits all alike. */
export const medians = (...contestants: Contestant[]): Promise<number[]> =>
  mediansOver(4000, contestants);

/** A contestant's rounds end once it has had that many milliseconds and an odd number of them. */
export async function mediansOver(
  milliseconds: number,
  contestants: readonly Contestant[],
): Promise<number[]> {
  const times = contestants.map((): number[] => []);
  for (let round = 0; round < mostRounds; round++) {
    for (const [i, contestant] of contestants.entries()) {
      const spent = times[i].reduce((sum, time) => sum + time, 0);
      // One run must do for those that take half a minute.
      const hasEnough =
        times[i].length % 2 === 1 && spent > (times[i].length === 1 ? 30_000 : milliseconds);
      if (!hasEnough) times[i].push(await contestant());
    }
  }
  return times.map(median);
}

/** A contestant that runs a command, and fails the benchmark if its answer is not the right one. */
export function timed(
  command: Command,
  answer: (run: Run) => unknown = () => undefined,
  expected?: unknown,
): () => number {
  return () => {
    const result = run(command);
    agree(command.join(" "), answer(result), expected);
    return result.milliseconds;
  };
}

export function agree(who: string, actual: unknown, expected: unknown): void {
  if (actual === expected) return;
  throw new Error(
    `${who} answers ${String(actual).slice(0, 200)} instead of ${String(expected).slice(0, 200)}`,
  );
}
