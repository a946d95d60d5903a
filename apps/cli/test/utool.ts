import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { examples } from "@utool/codecs";
import { afterAll } from "vitest";

const bin = fileURLToPath(new URL("../bin/utool.cjs", import.meta.url));
export const example = (name) => examples.find((entry) => entry.name === name).text;
export const oneLine = (name) =>
  example(name)
    .replace(/^SENT.*\n/, "")
    .replace(/\s+/g, " ");

/** A scratch folder, and ways to run the built command in it. */
export function workspace() {
  const cwd = mkdtempSync(join(tmpdir(), "utool-cli-"));
  // Windows keeps the folder of a process that is still ending.
  afterAll(() => rmSync(cwd, { recursive: true, maxRetries: 10 }));
  const argv = (line) => [bin, ...(Array.isArray(line) ? line : line.split(" ").filter(Boolean))];
  const utool = (line, { env, input } = {}) =>
    spawnSync(process.execPath, argv(line), {
      cwd,
      env: { PATH: process.env.PATH, ...env },
      input,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
  return {
    cwd,
    write(name, content) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), content);
      return name;
    },
    utool,
    reports: (line, options) =>
      utool(line, options)
        .stdout.trim()
        .split("\n")
        .map((text) => JSON.parse(text)),
    start: (line, env) =>
      spawn(process.execPath, argv(line), { cwd, env: { PATH: process.env.PATH, ...env } }),
  };
}
