import { standardRegistry } from "@utool/codecs";
import { corpusPath, readCorpus } from "@utool/corpora";
import { readPath } from "@utool/input/node";
import { reportOn } from "@utool/operations";
import type { Results } from "./results.js";

/** The profile holds the cases of erg-2025 whose ids start with `mrs/`. */
export async function checkProfile(results: Results): Promise<void> {
  const registry = standardRegistry();
  const cases = readCorpus("erg-2025").filter(({ id }) => id.startsWith("mrs/"));
  const expected = new Map(cases.map(({ id, scopings }) => [id, scopings]));
  for await (const entry of readPath(registry, corpusPath("profile-mrs"))) {
    const id = `mrs/${entry.id}`;
    const { count, error, sentence } = reportOn(registry, entry);
    results.compare(id, "scopings", count ?? error?.message, expected.get(id));
    results.compare(id, "sentence", Boolean(sentence), true);
    expected.delete(id);
  }
  results.compare("profile-mrs", "complete", [...expected.keys()].join(), "");
  results.endCorpus("profile-mrs");
}
