import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { workspace } from "./utool.js";

const { cwd, write } = workspace();
const [bundle, cache] = ["dist/parts/operations.cjs", "dist/parts/operations.bytecode"];
const change = (file, edit) => writeFileSync(join(cwd, file), edit(readFileSync(join(cwd, file))));
const run = (...args) => spawnSync(process.execPath, args, { cwd, env: {}, encoding: "utf8" });

/** Tells on standard error whether V8 was given bytecode, and took it. */
const spy = `const vm = require("vm");
  vm.Script = class extends vm.Script {
    constructor(...args) {
      super(...args);
      if (/operations/.test(args[1].filename)) console.error(String(this.cachedDataRejected));
    }
  };`;
const count = (prelude = "") =>
  run("-r", `./${write("spy.cjs", spy + prelude)}`, "bin/utool.cjs", "count", "ex:curator");

beforeEach(() => {
  for (const file of ["bin", "dist/parts"])
    cpSync(new URL(`../${file}`, import.meta.url), join(cwd, file), { recursive: true });
});

test("the Node that saved the bytecode uses it", () => {
  expect(count()).toMatchObject({ status: 0, stdout: "84\n", stderr: "false\n" });
});

const compiled = { status: 0, stdout: "84\n", stderr: "undefined\n" };

test("another release of Node never sees it", () => {
  expect(count(`Object.defineProperty(process, "version", { value: "v20.0.1" });`)).toMatchObject(
    compiled,
  );
});

test.each([
  ["missing", () => rmSync(join(cwd, cache))],
  ["cut short", () => change(cache, (bytes) => bytes.subarray(0, -1000))],
  [
    "damaged",
    () => change(cache, (bytes) => bytes.fill(255, bytes.length - 9000, bytes.length - 8000)),
  ],
])("bytecode that is %s is done without", (_, spoil) => {
  spoil();
  expect(count()).toMatchObject(compiled);
});

test("a change to the bundle counts, even if its length stays", () => {
  change(bundle, (bytes) =>
    String(bytes).replaceAll("Utool for TypeScript", "UTOOL FOR TYPESCRIPT"),
  );
  expect(run("bin/utool.cjs", "--version").stdout).toMatch(/^UTOOL FOR/);
});

test.each([
  ["missing", () => rmSync(join(cwd, bundle))],
  ["damaged", () => change(bundle, (bytes) => `}${bytes}`)],
])("a bundle that is %s is error 140", (_, spoil) => {
  spoil();
  expect(run("bin/utool.cjs", "solvable", "ex:student")).toMatchObject({
    status: 140,
    stderr: expect.stringMatching(/^utool: cannot start/),
  });
});

test("a command loads only the codecs that it uses", () => {
  for (const name of ["codec-logic", "codec-dmrs", "filter", "pako"])
    rmSync(join(cwd, `dist/parts/${name}.cjs`));
  expect(count()).toMatchObject({ status: 0, stdout: "84\n" });
});
