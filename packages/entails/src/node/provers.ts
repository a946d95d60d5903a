import { spawn, type ChildProcess } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { basename, delimiter, join } from "node:path";
import type { ProblemSyntax } from "@utool/codec-logic/internal";
import { ErrorCode, UtoolError } from "@utool/core";
import { usageError } from "@utool/core/internal";

/** What a prover finds out about a set of formulas. */
export type Finding = "contradiction" | "model" | "timeout" | "gave up";

interface Kind {
  readonly syntax: ProblemSyntax;
  /** With its own limit, a prover ends even if this process is killed outright. */
  args(seconds: number): string[];
}

/** By the name of the program, in the order in which they are looked for. */
const kinds: Readonly<Record<string, Kind>> = {
  z3: { syntax: "smtlib", args: (seconds) => ["-in", `-T:${seconds}`] },
  eprover: { syntax: "tptp", args: (seconds) => ["--auto", "--silent", `--cpu-limit=${seconds}`] },
  vampire: {
    syntax: "tptp",
    args: (seconds) => ["--input_syntax", "tptp", "--time_limit", String(seconds)],
  },
  cvc5: {
    syntax: "smtlib",
    args: (seconds) => ["--lang=smt2", "--finite-model-find", `--tlimit=${1000 * seconds}`],
  },
};

export interface Prover extends Kind {
  readonly name: string;
  readonly path: string;
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

function locate(program: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const paths = basename(program) === program ? folders.map((at) => join(at, program)) : [program];
  return paths.flatMap((path) => [path, `${path}.exe`]).find(isExecutable);
}

const howToGetOne = "install one, as with apt install z3, apt install eprover or brew install z3";

/** The prover with that name or path, or else the first that is installed. Error 128 if there is none. */
export function findProver(wanted: string | undefined): Prover {
  const spelled = wanted
    ?.replace(/^e$/i, "eprover")
    .replace(/^(z3|vampire|cvc5)$/i, (name) => name.toLowerCase());
  for (const program of spelled === undefined ? Object.keys(kinds) : [spelled]) {
    const name = Object.keys(kinds).find((each) => basename(program).toLowerCase().includes(each));
    if (name === undefined)
      throw usageError(
        `the prover must be e, z3, vampire or cvc5, or the path of one, not "${program}"`,
      );
    const path = locate(program);
    if (path !== undefined) return { ...kinds[name], name, path };
  }
  const problem =
    spelled === undefined
      ? "none of the provers z3, eprover, vampire and cvc5 is on the PATH"
      : `the prover ${spelled} was not found`;
  throw new UtoolError(ErrorCode.fileIo, `${problem}; ${howToGetOne}`);
}

const findings: readonly (readonly [RegExp, Finding])[] = [
  [/^unsat$|SZS status (Unsatisfiable|ContradictoryAxioms|Theorem)/m, "contradiction"],
  [/^sat$|SZS status (Counter)?Satisfiable/m, "model"],
  [/^timeout$|SZS status (ResourceOut|Timeout)|Time limit|interrupted by timeout/m, "timeout"],
  [/^unknown$|SZS status (GaveUp|Unknown)|Refutation not found/m, "gave up"],
];

const running = new Set<ChildProcess>();
const killAll = (): void => running.forEach((child) => child.kill("SIGKILL"));

/** Runs a prover on a problem. It has ended when the promise settles, and also when this process exits. */
export async function ask(
  prover: Prover,
  problem: string,
  seconds: number,
  signal: AbortSignal | undefined,
): Promise<Finding> {
  signal?.throwIfAborted();
  const child = spawn(prover.path, prover.args(Math.ceil(seconds) + 1));
  if (running.size === 0) process.on("exit", killAll);
  running.add(child);
  let isLate = false;
  const stop = (): void => void child.kill("SIGKILL");
  const timer = setTimeout(() => ((isLate = true), stop()), Math.min(1000 * seconds, 2 ** 31 - 1));
  signal?.addEventListener("abort", stop);
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8");
    stream.on("data", (text: string) => (output = (output + text).slice(-65_536)));
    // A wrapper script that is killed may leave its pipes open.
    child.on("exit", () => child.killed && stream.destroy());
  }
  // A program that stops reading says why in its output.
  child.stdin.on("error", () => undefined).end(problem);
  child.on("error", (error) => (output += error.message));
  await new Promise((resolve) => child.on("close", resolve));

  clearTimeout(timer);
  signal?.removeEventListener("abort", stop);
  running.delete(child);
  if (running.size === 0) process.off("exit", killAll);
  signal?.throwIfAborted();
  const finding = findings.find(([pattern]) => pattern.test(output))?.[1];
  if (finding && !/^\(error/m.test(output)) return finding;
  if (isLate) return "timeout";
  const said = output.trim().slice(0, 500) || "it printed nothing";
  throw new UtoolError(ErrorCode.fileIo, `${prover.path} gave no answer: ${said}`);
}
