import {
  problemText,
  proofWarnings,
  statementOf,
  type Goal,
  type Statement,
} from "@utool/codec-logic/internal";
import { ErrorCode, UtoolError, type Fault, type Reading, type Readings } from "@utool/core";
import { cached, checkOptions, combinations, expected } from "@utool/core/internal";
import { ask, findProver, type Finding } from "./provers.js";

/** `no` means that the premises entail the negation, and `depends` that the readings differ in their answers. */
export type Answer = "yes" | "no" | "unknown" | "depends";

/** How {@link entails} works. */
export interface EntailmentOptions {
  /** `e`, `z3`, `vampire` or `cvc5`, or the path of one. By default, the first that is installed. */
  readonly prover?: string | undefined;
  /** At most this many readings of each sentence, from the first. */
  readonly limit?: number | undefined;
  /** Seconds for each run of the prover. By default, 5. */
  readonly timeout?: number | undefined;
  readonly signal?: AbortSignal | undefined;
}

/** The answer for one reading of each sentence. */
export interface Case {
  /** Those of the premises, and last that of the conclusion. */
  readonly readings: readonly Reading[];
  readonly answer: Exclude<Answer, "depends">;
  /** For `unknown`, `counter-model` means that the conclusion does not follow from these formulas. */
  readonly reason: "proof" | "counter-model" | "contradictory premises" | "timeout" | "gave up";
}

/** Whether premises entail a conclusion. */
export interface Entailment {
  readonly answer: Answer;
  readonly cases: readonly Case[];
  /** The name of the program that was asked. */
  readonly prover: string;
  readonly warnings: readonly Fault[];
}

const mostCases = 64;

/** How many readings of each sentence to take, so that there are at most `mostCases` combinations. */
function shares(wanted: readonly number[]): number[] {
  const taken = [...wanted];
  while (taken.reduce((product, each) => product * each) > mostCases)
    taken[taken.lastIndexOf(Math.max(...taken))]--;
  return taken;
}

async function decide(
  statements: readonly Statement[],
  refute: (premises: readonly Statement[], goal?: Goal) => Promise<Finding>,
): Promise<Omit<Case, "readings">> {
  const [premises, conclusion] = [statements.slice(0, -1), statements[statements.length - 1]];
  const [yes, no] = await Promise.all(
    [false, true].map((isDenied) => refute(premises, { conclusion, isDenied })),
  );
  if (yes === "contradiction" && no === "contradiction") {
    // Otherwise they contradict what the conclusion takes for granted.
    const isAbsurd = premises.length > 0 && (await refute(premises)) === "contradiction";
    return isAbsurd
      ? { answer: "unknown", reason: "contradictory premises" }
      : { answer: "no", reason: "proof" };
  }
  if (yes === "contradiction" || no === "contradiction")
    return { answer: yes === "contradiction" ? "yes" : "no", reason: "proof" };
  return {
    answer: "unknown",
    reason: yes !== "model" ? yes : no !== "model" ? no : "counter-model",
  };
}

/**
 * Asks a prover about each combination of the sentences' first readings, up to 64. One name is one thing in
 * all of them, and so is one definite description. Error 128 without a prover, and 153 for a sentence without readings.
 */
export async function entails(
  premises: readonly Readings[],
  conclusion: Readings,
  options: EntailmentOptions = {},
): Promise<Entailment> {
  checkOptions("entails", options, {
    prover: expected.text,
    limit: ["a whole number from 1", (value) => Number.isInteger(value) && (value as number) > 0],
    timeout: ["a number of seconds above 0", (value) => typeof value === "number" && value > 0],
    signal: expected.signal,
  });
  const { limit = Infinity, timeout = 5, signal } = options;
  const prover = findProver(options.prover);
  const sentences = [...premises, conclusion];
  const name = (at: number): string =>
    at < premises.length ? `premise ${at + 1}` : "the conclusion";
  const empty = sentences.findIndex(({ solvable }) => !solvable);
  if (empty >= 0)
    throw new UtoolError(ErrorCode.solverNotApplicable, `${name(empty)} has no reading`);

  const wanted = sentences.map(({ count }) => Math.min(Number(count), limit));
  const taken = shares(wanted.map((each) => Math.min(each, mostCases)));
  const warnings = sentences.flatMap(({ graph }, at) => {
    const message = `only the first ${taken[at]} of its ${wanted[at]} meanings are tried, as there may be ${mostCases} combinations`;
    const cut = taken[at] < wanted[at] ? [{ kind: "meanings-left-out", message, nodes: [] }] : [];
    return [...proofWarnings(graph), ...cut].map((fault) => ({
      ...fault,
      message: `${name(at)}: ${fault.message}`,
    }));
  });
  const choices = sentences.map((readings, at) =>
    Array.from(readings.range({ limit: taken[at] }), (reading) => ({
      reading,
      statement: statementOf(reading),
    })),
  );

  const known = new Map<string, Promise<Finding>>();
  const refute = (some: readonly Statement[], goal?: Goal): Promise<Finding> => {
    const problem = problemText(some, goal, prover.syntax);
    return cached(known, problem, () => ask(prover, problem, timeout, signal));
  };
  const cases: Case[] = [];
  try {
    for (const chosen of combinations(choices)) {
      const readings = chosen.map(({ reading }) => reading);
      const statements = chosen.map(({ statement }) => statement);
      cases.push({ readings, ...(await decide(statements, refute)) });
    }
  } finally {
    await Promise.allSettled(known.values());
  }
  // Nobody means premises in a way that makes them contradict each other, if there is another.
  const sensible = cases.filter(({ reason }) => reason !== "contradictory premises");
  const answers = new Set(sensible.map(({ answer }) => answer));
  return {
    answer: answers.size > 1 ? "depends" : (sensible.at(0)?.answer ?? "unknown"),
    cases,
    prover: prover.name,
    warnings,
  };
}
