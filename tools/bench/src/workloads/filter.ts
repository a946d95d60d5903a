import { solve, UtoolError } from "@utool/core";
import { corpusPath, readCorpus, testRules, type Case } from "@utool/corpora";
import { filter, parseRules, ruleSets, type Rules } from "@utool/filter";
import { againstPeerServer } from "../peer.js";
import { peakMegabytes, utool } from "../process.js";
import { duration, speedUp, withMemory, type Row } from "../table.js";
import { agree, median, timed } from "../timing.js";
import { fileOf, registry } from "../treebank.js";

const filtered = ({ codec, usr }: Case, rules: Rules): bigint =>
  filter(solve(registry.input(codec).decode(usr)), rules).count;

async function* rondane(): AsyncGenerator<Row> {
  const cases = readCorpus("rondane-2008").filter((item) => item.filtered !== undefined);
  const expected = cases.map((item) => `${item.filtered}\n`).join("");
  const rules = parseRules(testRules());
  const ours = utool(
    "count",
    "-f",
    corpusPath("filter-test.rules"),
    fileOf("rondane.mrs.pl", cases),
  );
  const inProcess = (): number => {
    const start = performance.now();
    agree("the library", cases.map((item) => `${filtered(item, rules)}\n`).join(""), expected);
    return performance.now() - start;
  };
  // Two passes warm it up.
  inProcess();
  inProcess();
  const questions = cases.map((item) => ({ ...item, count: item.filtered }));
  const [warm, cold, theirs] = await againstPeerServer(
    [inProcess, timed(ours, ({ stdout }) => stdout, expected)],
    questions,
    testRules(),
  );
  yield speedUp(`read and filter ${cases.length} Rondane items, both warm`, [warm, theirs], 30);
  yield withMemory(speedUp("the same, ours as a new process", [cold, theirs]), peakMegabytes(ours));
}

/** Each item once, in one process. An item that is refused counts as filtered, to no reading. */
function erg(): Row {
  const rules = parseRules(ruleSets.erg);
  const items = readCorpus("erg-2025").map((item) => {
    const start = performance.now();
    let left: number | undefined;
    try {
      left = Number(filtered(item, rules));
    } catch (error) {
      if (!(error instanceof UtoolError)) throw error;
      left = error.code === 154 ? undefined : 0;
    }
    return { left, milliseconds: performance.now() - start };
  });
  const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(2)}%`;
  const finished = items.filter(({ left }) => left !== undefined);
  const quick = finished.filter(({ milliseconds }) => milliseconds < 1000).length;
  const counts = finished.map(({ left }) => left ?? 0).filter((left) => left > 0);
  const ours = [
    `${percent(quick, items.length)} in under 1 s each`,
    `${items.length - finished.length} stop at the budget`,
    `slowest ${duration(Math.max(...items.map(({ milliseconds }) => milliseconds)))}`,
    `readings left: median ${median(counts)}, one for ${percent(counts.filter((left) => left === 1).length, counts.length)}`,
  ];
  return {
    workload: "`-f erg` on erg-2025",
    ours: ours.join("; "),
    goal: "99% in under 1 s",
    isMet: quick >= 0.99 * items.length,
  };
}

export async function* filtering(): AsyncGenerator<Row> {
  yield* rondane();
  yield erg();
}
