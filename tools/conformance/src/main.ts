import { corpusNames, readCorpus } from "@utool/corpora";
import { checkCase } from "./library.js";
import { checkProfile } from "./profile.js";
import { Results } from "./results.js";

const results = new Results();
for (const name of corpusNames) {
  for (const item of readCorpus(name)) checkCase(results, item);
  results.endCorpus(name);
}
await checkProfile(results);
process.exitCode = results.end();
