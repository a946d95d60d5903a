import { solve } from "@utool/core";
import type { Case } from "@utool/corpora";
import { distinct } from "@utool/filter";
import { node, utool, type Run } from "../process.js";
import { duration, overhead, type Row } from "../table.js";
import { medians, timed, type Contestant } from "../timing.js";
import { casesOf, fileOf, registry, sentence, slowest } from "../treebank.js";
import { column } from "./batch.js";

export async function* meanings(): AsyncGenerator<Row> {
  const cases = casesOf("erg-2025-meanings").filter(({ meanings }) => meanings !== undefined);
  const file = fileOf("meanings.mrs", cases);
  const batch = (
    member: string,
    expected: (item: Case) => unknown,
    ...args: string[]
  ): Contestant =>
    timed(utool("batch", file, "--jobs", "1", ...args), column(member), cases.map(expected).join());
  const counting = (...args: string[]): Contestant =>
    batch("count", ({ scopings }) => scopings, ...args);

  yield overhead(
    "`batch --distinct` on erg-2025-meanings, 1 job",
    await medians(
      batch("distinct", ({ meanings }) => meanings, "--distinct"),
      counting(),
    ),
    "`batch`",
    3,
  );
  const { item, time } = slowest(
    cases,
    ({ codec, usr }) => distinct(solve(registry.input(codec).decode(usr))).count,
  );
  yield {
    workload: `the slowest of those, ${item.id}`,
    ours: duration(time),
    goal: "within 1 s",
    isMet: time <= 1000,
  };

  yield overhead(
    "`batch --order surface --limit 1` on erg-2025-meanings, 1 job",
    await medians(counting("--order", "surface", "--limit", "1"), counting("--limit", "1")),
    "`--limit 1`",
    1.5,
  );

  const longest = sentence("ws201/1000000102350");
  const scopes = utool("scopes", fileOf("longest.mrs", [longest]), "--format", "json");
  const total = ({ stdout }: Run): string => {
    const { pairs } = JSON.parse(stdout) as { pairs: Record<string, string>[] };
    const sums = pairs.map(
      (pair) => BigInt(pair.firstAbove) + BigInt(pair.secondAbove) + BigInt(pair.neither),
    );
    return [...new Set(sums)].join();
  };
  const times = await medians(timed(scopes, total, longest.count), timed(node("-e", "0")));
  yield overhead("82 fragments: scopes", times, "`node -e 0`", 30);
}
