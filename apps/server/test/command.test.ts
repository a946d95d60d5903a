import { execFile, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { promisify } from "node:util";
import { hyphenated } from "@utool/operations/internal";
import { expect, onTestFinished, test } from "vitest";
import { serverHelp } from "../src/index.js";
import { limitNames, limitTable } from "../src/limits.js";
import {
  chain,
  clientsOf,
  inPackage,
  plugin,
  sharedServer,
  usr,
  utool,
} from "./support/clients.js";

const bin = inPackage("bin/utool-server.js");
const run = (...args) =>
  spawnSync(process.execPath, [bin, ...args], {
    cwd: inPackage("."),
    encoding: "utf8",
    timeout: 30_000,
  });
const { server } = sharedServer();

test("a heap size in NODE_OPTIONS does not lift the limit of the workers", async () => {
  const child = spawn(process.execPath, [bin, "-p0", "--max-memory=32"], {
    env: { UTOOL_PLUGINS: plugin, NODE_OPTIONS: "--max-old-space-size=2000" },
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const [port] = String(await once(child.stderr, "data")).match(/(?<=:)\d+/);
  const { usr: graph } = await clientsOf(() => ({ port })).ask(
    utool("convert", usr("word", "heap")),
  );
  expect(Number(/mib(\d+)/.exec(graph)[1])).toBeLessThan(200);
});

// Windows ends a process at once, whatever the signal.
test.skipIf(process.platform === "win32")(
  "SIGTERM finishes running requests, and the exit code is 0",
  async () => {
    const folder = mkdtempSync(join(tmpdir(), "utool-server-"));
    const log = join(folder, "log");
    const child = spawn(process.execPath, [bin, "-l", log, "-p0", "--http-port=0", "--warmup"], {
      env: { UTOOL_PLUGINS: plugin, UTOOL_COMPAT: "3.4" },
    });
    onTestFinished(() => void (child.kill("SIGKILL"), rmSync(folder, { recursive: true })));
    const [port, httpPort] = String(await once(child.stderr, "data")).match(/(?<=:)\d+/g);
    const { ask, http, open } = clientsOf(() => ({ port, httpPort }));
    expect((await ask(utool("classify", chain(2)))).code).toBe("55");

    open().resume();
    const replies = Promise.all([
      ask(utool("count", usr("word", "slow"))),
      http("/v1/count", { input: "slow", inputCodec: "word" }),
    ]);
    await setTimeout(400);
    child.kill("SIGTERM");
    expect(await once(child, "exit")).toEqual([0, null]);
    expect(await replies).toMatchObject([{ count: "1" }, { body: { count: "1" } }]);
    expect(readFileSync(log, "utf8").match(/ \d+ ms ok\n/g)).toHaveLength(3);
  },
);

test("a port in use is error 129", () => {
  for (const args of [
    ["-p", server().port],
    ["-p", 0, "--http-port", server().httpPort],
  ]) {
    const stderr = `utool-server: cannot listen on port ${args.at(-1)}: it is in use\n`;
    expect(run(...args.map(String))).toMatchObject({ status: 129, stderr });
  }
});

test.each([
  ["--bogus", 141],
  ["stray", 141],
  ["--port", 141],
  ["--port x", 141],
  ["--port 70000", 141],
  ["--warmup=1", 141],
  ["--max-workers 0", 141],
  ["-l /no/such/folder/log", 128],
  ["-p0 --plugin ./missing.js", 142],
  ["-p0 --plugin ./dist/index.js", 142],
])("%s is error %i, in one line", (line, status) => {
  const stderr = expect.stringMatching(/^utool-server: .*\n$/);
  expect(run(...line.split(/ (?=-|\S+$)/))).toMatchObject({ status, stderr });
});

const manual = readFileSync(inPackage("../../docs/server.md"), "utf8");

test("the help and the manual give every limit with its default", () => {
  expect(run("--help").stdout).toBe(serverHelp);
  for (const limit of limitNames) {
    const [usual] = limitTable[limit];
    expect(serverHelp).toMatch(new RegExp(`--${hyphenated(limit)} .*default: ${usual}\\b`));
    expect(manual).toMatch(new RegExp(`\`--${hyphenated(limit)}\` +\\| ${usual}\\b`));
  }
});

const hasPython = spawnSync("python3", ["-V"]).status === 0;

test.runIf(hasPython || process.env.UTOOL_TEST_TOOLS).each([
  ["the manual", manual],
  ["the README", readFileSync(inPackage("README.md"), "utf8")],
])("the Python examples in %s print what it says", async (_, page) => {
  const examples = [...page.matchAll(/```python\n([^]*?)```\s*```text\n([^]*?)```/g)];
  expect(examples).toHaveLength(2);
  const ports = { 2802: server().port, 2803: server().httpPort };
  for (const [, code, output] of examples) {
    const program = code.replace(/\b280[23]\b/g, (port) => ports[port]);
    const env = { ...process.env, no_proxy: "*" };
    const { stdout } = await promisify(execFile)("python3", ["-c", program], { env });
    expect(stdout.replaceAll("\r\n", "\n")).toBe(output);
  }
});
