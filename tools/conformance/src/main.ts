import { parseArgs } from "node:util";
import { corpusNames, readCorpus } from "@utool/corpora";
import { startServer } from "@utool/server";
import { checkCase } from "./library.js";
import { checkLikely } from "./likely.js";
import { checkProfile } from "./profile.js";
import { Results } from "./results.js";
import { checkOverSocket } from "./socket.js";

const { values, positionals } = parseArgs({
  options: { socket: { type: "boolean" } },
  allowPositionals: true,
});
const chosen = corpusNames.filter((name) => positionals.length === 0 || positionals.includes(name));
if (chosen.length < positionals.length)
  throw new Error(`the corpora are ${corpusNames.join(", ")}`);
const server = values.socket ? await startServer({ port: 0 }) : undefined;

const results = new Results();
for (const name of chosen) {
  for (const item of readCorpus(name)) {
    if (server) await checkOverSocket(results, item, server.port);
    else checkCase(results, item);
  }
  results.endCorpus(name);
}
if (!server) checkLikely(results);
// A request cannot name a folder, so the profile is for the library alone.
await (server ? server.close() : checkProfile(results));
process.exitCode = results.end();
