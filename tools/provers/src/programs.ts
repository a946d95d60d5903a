import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const works = (command: string, ...args: string[]): boolean =>
  spawnSync(command, args).status === 0;

/** Debian installs NLTK for its own Python, which need not be the first on the path. */
const python = ["python3", "/usr/bin/python3"].find((command) =>
  works(command, "-c", "import importlib.util as u; assert u.find_spec('nltk')"),
);

export const installed = {
  e: works("eprover", "--version"),
  z3: works("z3", "--version"),
  cvc5: works("cvc5", "--version"),
  nltk: python !== undefined,
  latex: works("kpsewhich", "tikz.sty"),
};

/** What a program prints. It is an error if it ends with a code that is not expected. */
function run(command: string, args: string[], input: string, codes = [0]): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { timeout: 120_000 });
    let output = "";
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding("utf8").on("data", (text: string) => (output += text));
    child.on("error", reject).on("close", (code) => {
      if (code !== null && codes.includes(code)) resolve(output);
      else reject(new Error(`${command} ended with ${code}:\n${output.slice(-1500)}`));
    });
    // A program that stops reading says why in its output.
    child.stdin.on("error", () => undefined).end(input);
  });
}

/** E's verdict, such as `Theorem`, `CounterSatisfiable` or `ResourceOut`. */
export async function prove(problem: string, seconds = 10): Promise<string> {
  const args = ["--auto", "--silent", `--cpu-limit=${seconds}`];
  // Besides a proof: a model, and the ways of giving up.
  const output = await run("eprover", args, problem, [0, 1, 7, 8, 9, 10]);
  return /SZS status (\w+)/.exec(output)?.[1] ?? output;
}

/** The number of formulas that E reads. It refuses a symbol with two arities. */
export async function readByE(problem: string): Promise<number> {
  const output = await run("eprover", ["--tstp-format", "--prune"], problem);
  return output.match(/^fof\(/gm)?.length ?? 0;
}

/** The lines that Z3 prints. Any error in the script is an error here. */
export async function z3(script: string): Promise<string[]> {
  return (await run("z3", ["-in", "-t:10000"], script)).split("\n").slice(0, -1);
}

/** Joins SMT-LIB scripts into one problem, as the manual does with `awk`. */
export const joinScripts = (scripts: readonly string[]): string =>
  [...new Set(scripts.flatMap((script) => script.split("\n")))].join("\n");

/** Runs Python statements that see `Expression`, `Model` and so on, and `data`. They print JSON. */
export async function nltk(statements: string, data: unknown): Promise<unknown> {
  const program = `import json, sys\nfrom nltk.sem import *\ndata = json.load(sys.stdin)\n${statements}`;
  return JSON.parse(
    await run(python ?? "python3", ["-c", program], JSON.stringify(data)),
  ) as unknown;
}

/** The number of formulas that NLTK reads as closed. */
export const readByNltk = (formulas: readonly string[]): Promise<unknown> =>
  nltk("print(sum(not Expression.fromstring(line).free() for line in data))", formulas);

/** The number of pages that pdfLaTeX makes, with one text on each. */
export async function typeset(texts: readonly string[]): Promise<number> {
  const folder = mkdtempSync(join(tmpdir(), "utool-latex-"));
  try {
    const file = join(folder, "pages.tex");
    const body = texts.join("\n\\clearpage\n");
    writeFileSync(
      file,
      `\\documentclass{article}\\usepackage{tikz}\\begin{document}\n${body}\n\\end{document}\n`,
    );
    const output = await run(
      "pdflatex",
      ["-halt-on-error", "-no-shell-escape", `-output-directory=${folder}`, file],
      "",
    );
    return Number(/\((\d+) pages?,/.exec(output.replaceAll("\n", ""))?.[1]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
