import { solve, type Reading } from "@utool/core";
import { readJudgements, readLikelyCases } from "@utool/corpora";
import { likely } from "@utool/filter";
import { registry } from "./library.js";
import type { Results } from "./results.js";

/** In per cent of the judgements. */
const goals = { "among the likely meanings": 98, first: 87 };

const meaningsOf = (usr: string): Reading[] => [
  ...likely(solve(registry.input("mrs-simple").decode(usr))),
];

function isAbove(reading: Reading, [upper, lower]: readonly string[]): boolean {
  const { graph } = reading;
  const holes = new Map(reading.edges().map(({ source, target }) => [target, source]));
  for (
    let node = graph.node(lower);
    node !== undefined;
    node = graph.parent(node) ?? holes.get(node)
  )
    if (graph.name(node) === upper) return true;
  return false;
}

/** Checks the likely meanings against people's judgements, and against the model-labelled cases. */
export function checkLikely(results: Results): void {
  const outcomes = readJudgements().map(({ usr, wide, narrow }) =>
    meaningsOf(usr).findIndex((reading) => isAbove(reading, [wide, narrow])),
  );
  for (const [name, goal] of Object.entries(goals)) {
    const hits = outcomes.filter((at) => (name === "first" ? at === 0 : at >= 0)).length;
    const share = (100 * hits) / outcomes.length;
    console.log(
      `scope-judgements: people's order is ${name} in ${hits} of ${outcomes.length} (${share.toFixed(1)}%, goal ${goal}%)`,
    );
    results.compare("scope-judgements", name, share >= goal, true);
  }
  for (const { usr, note, first, some = [], never, count } of readLikelyCases()) {
    const meanings = meaningsOf(usr);
    const isAmong = (pair: readonly string[]): boolean =>
      meanings.some((reading) => isAbove(reading, pair));
    results.check(note, "count", count, () => String(meanings.length));
    if (first) results.compare(note, "first", isAbove(meanings[0], first), true);
    if (never) results.compare(note, "never", isAmong(never), false);
    for (const pair of some) results.compare(note, "some", isAmong(pair), true);
  }
  results.endCorpus("likely meanings");
}
