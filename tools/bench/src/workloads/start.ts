import { node, peakMegabytes, utool, type Run } from "../process.js";
import { overhead, withMemory, type Row } from "../table.js";
import { medians, timed } from "../timing.js";
import { fileOf, sentence } from "../treebank.js";

export const distinctLines = ({ stdout }: Run): number => new Set(stdout.trim().split("\n")).size;

/** Jobs so quick that they are measured against the start of Node itself. */
export async function* start(): AsyncGenerator<Row> {
  const longest = sentence("ws201/1000000102350");
  const file = fileOf("longest.mrs", [longest]);
  const last = String(BigInt(longest.count ?? 0) - 1n);
  const jobs = [
    ["`count ex:student`", ["count", "ex:student"], ({ stdout }: Run) => stdout, "2\n", 1.4],
    [
      "`solve -I chain 3 -O term-prolog`",
      ["solve", "-I", "chain", "3", "-O", "term-prolog"],
      distinctLines,
      5,
      1.5,
    ],
    [
      "82 fragments: count",
      ["count", file],
      ({ stdout }: Run) => stdout.trim(),
      longest.count,
      2.5,
    ],
    ["82 fragments: first 10", ["solve", file, "--limit", "10"], distinctLines, 10, 2.5],
    [
      "82 fragments: last one",
      ["solve", file, "--offset", last],
      ({ stdout }: Run) => stdout.split("\n").length,
      2,
      2.5,
    ],
    ["82 fragments: sample of 10", ["solve", file, "--sample", "10"], distinctLines, 10, 2.5],
  ] as const;
  for (const [workload, args, answer, expected, goal] of jobs) {
    const times = await medians(timed(utool(...args), answer, expected), timed(node("-e", "0")));
    yield withMemory(overhead(workload, times, "`node -e 0`", goal), peakMegabytes(utool(...args)));
  }
}
