import { parseArgs } from "node:util";
import { corpusNames, readCorpus } from "@utool/corpora";
import { startServer } from "@utool/server";
import { checkCase } from "./library.js";
import { checkProfile } from "./profile.js";
import { Results } from "./results.js";
import { checkOverSocket } from "./socket.js";

const { values } = parseArgs({ options: { socket: { type: "boolean" } } });
const server = values.socket ? await startServer({ port: 0 }) : undefined;

const results = new Results();
for (const name of corpusNames) {
  for (const item of readCorpus(name)) {
    if (server) await checkOverSocket(results, item, server.port);
    else checkCase(results, item);
  }
  results.endCorpus(name);
}
// A request cannot name a folder, so the profile is for the library alone.
await (server ? server.close() : checkProfile(results));
process.exitCode = results.end();
