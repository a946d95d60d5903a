import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { oneLine, workspace } from "./utool.js";

const { write, utool, reports, start, cwd } = workspace();

test("an overlong line ends a single command, and costs batch no other result", () => {
  const megabyte = gzipSync("x".repeat(2 ** 20));
  const long = [
    gzipSync("1@0@"),
    ...Array(40).fill(megabyte),
    gzipSync(`\n2@0@${oneLine("student")}\n`),
  ];
  const relations =
    "parse:\n parse-id :s\n i-id :s\n\nresult:\n parse-id :s\n result-id :s\n mrs :s\n";
  write("long/relations", relations);
  write("long/parse", "1@10\n2@20\n");
  write("long/result.gz", Buffer.concat(long));
  expect(reports("batch long")).toMatchObject([{ id: "10", error: { code: 154 } }, { count: "2" }]);
  expect(utool("solve long").status).toBe(154);
});

test.each([
  ["batch", "stdout"],
  ["count", "stderr"],
  ["solve", "stderr"],
  ["display", "stderr"],
])("%s reports an overlong item before its end", async (command, stream) => {
  const child = start(`${command} - -I chain`);
  child.stdin.on("error", () => undefined).write("1".repeat(34 * 2 ** 20));
  const [text] = await once(child[stream], "data");
  child.kill();
  expect(String(text)).toMatch(/longer than the limit/);
});

test("batch keeps the order across workers, and shards cover the input once", () => {
  write(
    "many.mrs",
    Array.from({ length: 900 }, (_, i) => oneLine(i % 3 ? "student" : "curator")).join("\n"),
  );
  const all = reports("batch many.mrs --jobs 3");
  expect(all.map(({ id, count }) => [id, count])).toEqual(
    Array.from({ length: 900 }, (_, i) => [`${i + 1}`, i % 3 ? "2" : "84"]),
  );
  for (const shard of [1, 2])
    expect(reports(`batch many.mrs --shard ${shard}/2`)).toEqual(
      all.filter((_, i) => i % 2 === shard - 1),
    );
});

test("an item that kills its worker costs no other", () => {
  write(
    "fatal.mjs",
    `export default { name: "fatal", encode: (graph) => (graph.fragments.length > 5 ? process.exit(3) : "ok") };`,
  );
  write(
    "mixed.mrs",
    Array.from({ length: 500 }, (_, i) => oneLine(i % 200 === 7 ? "curator" : "student")).join(
      "\n",
    ),
  );
  const found = reports("batch mixed.mrs --plugin ./fatal.mjs -O fatal --limit 1 --jobs 2");
  expect(found.map(({ error, readings }) => error?.code ?? readings[0])).toEqual(
    Array.from({ length: 500 }, (_, i) => (i % 200 === 7 ? 140 : "ok")),
  );
});

test("workers read whole files in order, and a fatal item costs no other there either", () => {
  write(
    "fatal.mjs",
    `export default { name: "fatal", encode: (graph) => (graph.fragments.length > 5 ? process.exit(3) : "ok") };`,
  );
  const isFatal = (file, i) => file % 2 === 0 && [0, 150, 151, 299].includes(i);
  const items = (file) => Array.from({ length: 300 }, (_, i) => [file, i]);
  const files = [0, 1, 2, 3];
  for (const file of files)
    write(
      `files/${file}.mrs`,
      items(file)
        .map(([, i]) => oneLine(isFatal(file, i) ? "curator" : "student"))
        .join("\n"),
    );
  const found = reports("batch files --plugin ./fatal.mjs -O fatal --limit 1 --jobs 2");
  expect(found.map(({ source, id, error }) => [source.slice(-5), id, error?.code])).toEqual(
    files
      .flatMap(items)
      .map(([file, i]) => [`${file}.mrs`, `${i + 1}`, isFatal(file, i) ? 140 : undefined]),
  );
});

test("a worker that is far ahead waits, and loses nothing", () => {
  write(
    "long.mjs",
    `const wait = (time) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, time);
    export default { name: "long", encode: (graph) => (graph.fragments.length > 5 ? (wait(1500), "slow") : "ø".repeat(50_000)) };`,
  );
  write("ahead/1.mrs", [oneLine("curator"), ...Array(450).fill(oneLine("student"))].join("\n"));
  write("ahead/2.mrs", Array(450).fill(oneLine("student")).join("\n"));
  utool("batch ahead --plugin ./long.mjs -O long --limit 1 --jobs 2 -o ahead.jsonl");
  const lines = readFileSync(join(cwd, "ahead.jsonl"), "utf8").trim().split("\n");
  expect(lines.map((line) => JSON.parse(line).readings[0].length)).toEqual([
    4,
    ...Array(900).fill(50_000),
  ]);
});

test("the pairs of a long chain have the counts of their choices", () => {
  const { pairs } = JSON.parse(utool("scopes -I chain 52 --format json").stdout);
  const { first, second, secondAbove } = pairs[700];
  expect(utool(`count -I chain 52 --outscopes ${second.handle},${first.handle}`).stdout).toBe(
    `${secondAbove}\n`,
  );
});

test("lines of any length keep their place", () => {
  const found = reports("batch -I chain 2 11 3 11 --limit 100000");
  expect(found.map(({ readings }) => readings.length)).toEqual([2, 58786, 5, 58786]);
});

test("solve writes the first reading of a chain of length 10,000", () => {
  expect(utool("solve -I chain 10000 --limit 1").stdout).toMatch(
    /^\[f1\(a0,f2\(.*f10000\(a9999,a10000\)+\]$/,
  );
});
