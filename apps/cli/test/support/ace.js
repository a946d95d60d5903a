#!/usr/bin/env node
// Stands in for ACE: it replays what ACE 0.9.30 printed for a few sentences, and fails as ACE does.
import { appendFileSync, readFileSync } from "node:fs";
import { createInterface } from "node:readline";

const option = (name) => process.argv[process.argv.indexOf(name) + 1];
const grammar = readFileSync(option("-g"), "utf8");
if (grammar === "old") {
  console.error(
    "version mismatch: this is ACE version 0.9.30, but this grammar image was compiled by ACE version 0.9.22",
  );
  process.exit(255);
}
appendFileSync(`${option("-g")}.pids`, `${process.pid}\n`);

const recorded = readFileSync(new URL("two-results.out", import.meta.url), "utf8").split("\n\n\n");
for await (const line of createInterface({ input: process.stdin })) {
  if (line === "Crash.") process.kill(process.pid, "SIGKILL");
  if (line === "Hang.") for (;;);
  if (!/UTF-8$/.test(process.env.LC_ALL)) throw new Error("ACE needs a locale with UTF-8");
  const reply = recorded.find((each) => each.split("\n")[0].slice("SENT: ".length) === line);
  if (line === "Huge.") console.error("NOTE: terminating search, too much RAM");
  else if (!reply) console.error(`NOTE: lexemes do not span position 0 \`${line.split(" ")[0]}'!`);
  const lines = (reply ?? `SKIP: ${line}`).split("\n").slice(0, 1 + Number(option("-n")));
  console.log(`${lines.join("\n")}\n\n`);
}
