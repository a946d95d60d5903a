import { solve } from "@utool/core";
import type { Case } from "@utool/corpora";
import { node, peakMegabytes, run, utool, type Run } from "../process.js";
import { baselineBin } from "../settings.js";
import { overhead, speedUp, withMemory, type Row } from "../table.js";
import { agree, medians, mediansOver, timed } from "../timing.js";
import { casesOf, fileOf, profileOf, registry, slowest } from "../treebank.js";
import { distinctLines } from "./start.js";

const times = 30;

const repeated = (cases: readonly Case[]): Case[] =>
  new Array<readonly Case[]>(times).fill(cases).flat();

interface Report {
  readonly count?: string;
  readonly error?: unknown;
}

/** Times `batch` in turn with the baseline's. Our counts must be right, and no item may fail. */
async function againstBaseline(
  workload: string,
  cases: readonly Case[],
  args: readonly string[],
): Promise<Row> {
  const failures = [0, 0];
  const commands = [utool("batch", ...args)];
  if (baselineBin !== undefined) commands.push(node(baselineBin, "batch", ...args));
  const contestants = commands.map((command, who) => (): number => {
    const { stdout, milliseconds } = run(command);
    const reports = stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line) as Report);
    agree(command.join(" "), reports.length, cases.length);
    failures[who] = reports.filter(({ error }) => error).length;
    // The baseline is known to miscount some.
    for (const [i, { count }] of who === 0 ? reports.entries() : [])
      if (count !== undefined) agree(cases[i].id, count, cases[i].scopings ?? count);
    return milliseconds;
  });
  // Two releases may differ by less than two runs of one, so that takes more rounds.
  const milliseconds = await (commands.length > 1
    ? mediansOver(45_000, contestants)
    : medians(...contestants));
  const row = speedUp(workload, milliseconds, 1, "baseline");
  const failing = (who: number): string => (failures[who] > 0 ? `, ${failures[who]} fail` : "");
  return {
    ...row,
    ours: row.ours + failing(0),
    reference: row.reference && row.reference + failing(1),
    goal: "no slower, none fails",
    isMet: failures[0] === 0 && row.isMet,
  };
}

export async function* nonNets(): AsyncGenerator<Row> {
  const cases = casesOf("erg-2025-non-nets");
  const args = [fileOf("non-nets.mrs", cases), "--jobs", "1"];
  yield await againstBaseline(`count ${cases.length} of erg-2025-non-nets, 1 job`, cases, args);
}

export async function* slowestNonNet(): AsyncGenerator<Row, void, void> {
  const { item, time } = slowest(
    casesOf("erg-2025-non-nets"),
    ({ codec, usr }) => solve(registry.input(codec).decode(usr)).count,
  );
  const name = `the slowest non-net, ${item.id}`;
  if (time === Infinity) return yield { workload: name, ours: "fails", isMet: false };

  const file = fileOf("slowest.mrs", [item]);
  const count = item.scopings ?? run(utool("count", file)).stdout.trim();
  const ten = Math.min(10, Number(count));
  const jobs = [
    ["count", ["count", file], ({ stdout }: Run) => stdout.trim(), count],
    ["first 10", ["solve", file, "--limit", "10"], distinctLines, ten],
    ["sample of 10", ["solve", file, "--sample", "10"], distinctLines, ten],
  ] as const;
  for (const [job, args, answer, expected] of jobs) {
    const both = await medians(timed(utool(...args), answer, expected), timed(node("-e", "0")));
    yield overhead(`${name}: ${job}`, both, "`node -e 0`", 10);
  }
}

export async function* treebankFile(): AsyncGenerator<Row> {
  const cases = casesOf("erg-2025-meanings");
  const args = [fileOf("meanings.mrs", cases, times), "--jobs", "1"];
  yield await againstBaseline(
    `\`batch\` on erg-2025-meanings × ${times}, 1 job`,
    repeated(cases),
    args,
  );
}

export async function* treebankProfile(): AsyncGenerator<Row> {
  const cases = repeated(casesOf("erg-2025-meanings"));
  const args = [profileOf("profile", cases), "--jobs", "2"];
  const workload = `\`batch\` on erg-2025-meanings × ${times} as a gzipped profile, 2 jobs`;
  const row = await againstBaseline(workload, cases, args);
  yield withMemory(row, peakMegabytes(utool("batch", ...args)), 300);
}

export async function* treebankFilter(): AsyncGenerator<Row> {
  const cases = casesOf("erg-2025-meanings");
  const args = [fileOf("meanings.mrs", cases), "-f", "erg", "--jobs", "1"];
  yield await againstBaseline("`batch -f erg` on erg-2025-meanings, 1 job", cases, args);
}
