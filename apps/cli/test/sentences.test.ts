import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { startServer } from "@utool/server";
import { describe, expect, test, vi } from "vitest";
import { scopeSentences } from "../../library/dist/node.js";
import { workspace } from "./utool.js";

const { write, utool, reports, start, cwd } = workspace();
const standIn = fileURLToPath(new URL("support/ace.js", import.meta.url));
const [owl, snow, salad] = ["Every owl chased a mouse.", "It snows.", "Owl the of hoots every."];

let grammars = 0;
/** A grammar of its own, beside which each stand-in notes its process id. */
function setUp(content = "") {
  const grammar = join(cwd, write(`${++grammars}.dat`, content));
  const pids = () => readFileSync(`${grammar}.pids`, "utf8").trim().split("\n").map(Number);
  return { env: { UTOOL_ACE: standIn, UTOOL_GRAMMAR: grammar }, grammar, pids };
}

function isRunning(pid) {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

const sentences = (...all) => all.flatMap((sentence) => ["--sentence", sentence]);

describe.skipIf(process.platform === "win32")("with a stand-in for ACE", () => {
  test("sentences are inputs, in their order, and one ACE parses them all", () => {
    const { env, pids } = setUp();
    write("a.txt", Buffer.from(`\uFEFF${snow}\r\n\r\n  ${owl}`, "utf16le"));
    const { stdout } = utool(
      ["count", ...sentences(owl), "ex:curator", "a.txt", ...sentences("It\nsnows.")],
      { env },
    );
    expect(stdout).toBe("2\n84\n1\n2\n1\n");
    expect(pids()).toHaveLength(1);
    expect(utool("meanings -", { env, input: `${owl}\n` }).stdout).toContain(
      "1. every owl > a mouse",
    );
    expect(
      reports(["batch", "--parses", "2", ...sentences(owl, snow)], { env }).map(
        ({ id, result }) => `${id}/${result}`,
      ),
    ).toEqual(["1/0", "1/1", "2/0"]);
  });

  test("each failure is that of its item, and no ACE is left", async () => {
    const { env, pids } = setUp();
    const all = [salad, "Zork hoots.", "Huge.", "Crash.", snow, "Hang.", snow, "a".repeat(5000)];
    const found = reports(["batch", "--timeout", "2", ...sentences(...all)], { env });
    expect(found.map(({ sentence }) => sentence)).toEqual(all);
    expect(found.map(({ count, error }) => count ?? `${error.code} ${error.message}`)).toEqual([
      "192 the grammar has no parse for this sentence",
      '192 the grammar does not know the word "Zork"',
      "154 the parser ran out of memory on this sentence",
      "192 the parser crashed on this sentence",
      "1",
      "154 the parser takes longer than the limit of 2 s",
      "1",
      "154 the sentence is longer than the limit of 4000 bytes",
    ]);
    expect(pids()).toHaveLength(3);
    await expect.poll(() => pids().filter(isRunning)).toEqual([]);
  });

  test("a signal ends an ACE that hangs", async () => {
    const { env, pids } = setUp();
    const command = start(["count", ...sentences("Hang.")], env);
    await expect.poll(pids, { timeout: 10_000 }).toHaveLength(1);
    command.kill("SIGTERM");
    expect(await once(command, "exit")).toEqual([null, "SIGTERM"]);
    await expect.poll(() => pids().filter(isRunning)).toEqual([]);
  });

  test.each([
    [/UTOOL_ACE/, () => ({ ...setUp().env, UTOOL_ACE: "./none" })],
    [/cannot read the grammar none.dat/, () => ({ UTOOL_GRAMMAR: "none.dat" })],
    [/another version of ACE, 0.9.22/, () => setUp("old").env],
  ])("a fault in the setup is error 128: %s", (message, env) => {
    const run = utool(`batch ${write("a.txt", snow)}`, { env: env() });
    expect(run).toMatchObject({ status: 128, stderr: expect.stringMatching(message) });
  });

  test("the library and HTTP take sentences, and a request names no grammar", async () => {
    const { grammar } = setUp();
    vi.stubEnv("UTOOL_ACE", standIn);
    const server = await startServer({ port: 0, httpPort: 0, grammar });
    const post = async (body) => {
      const request = {
        method: "POST",
        headers: { "Content-Type": "application/json" },
        body: JSON.stringify(body),
      };
      const reply = await (
        await fetch(`http://127.0.0.1:${server.httpPort}/v1/count`, request)
      ).json();
      return reply.count ?? reply.code;
    };
    try {
      const bodies = [
        { sentence: owl },
        { sentence: snow, parses: 2, item: 1 },
        { sentence: salad },
        { sentence: snow, grammar },
      ];
      expect(await Promise.all(bodies.map(post))).toEqual(["2", "1", 192, 141]);
      const found = [];
      for await (const { readings, error } of scopeSentences([owl, salad], { grammar }))
        found.push(readings?.count ?? error.code);
      expect(found).toEqual([2n, 192]);
    } finally {
      vi.unstubAllEnvs();
      await server.close();
    }
  });
});

test("without a grammar, prose is told how to get a parser", () => {
  for (const args of [[write("a.txt", owl)], [write("a.mrs", owl)], sentences(owl)])
    expect(utool(["count", ...args]).stderr).toMatch(/needs a parser.*--grammar/);
  expect(utool(["count", owl]).stderr).toContain("--sentence");
});

const { UTOOL_GRAMMAR, UTOOL_ACE, UTOOL_TEST_SENTENCE = owl } = process.env;

test.runIf(UTOOL_GRAMMAR)(
  "a real ACE parses a sentence, and goes on after one that it cannot",
  () => {
    const all = sentences("qq ".repeat(300), UTOOL_TEST_SENTENCE);
    const found = reports(["batch", ...all], { env: { UTOOL_GRAMMAR, UTOOL_ACE } });
    expect(found).toMatchObject([
      { error: { code: 154 } },
      { sentence: UTOOL_TEST_SENTENCE, count: expect.stringMatching(/^[1-9]/) },
    ]);
  },
);
