import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { defineInputCodec, defineOutputCodec, GraphBuilder } from "@utool/core";
import { afterAll, describe, expect, test } from "vitest";
import { parseOptions, Registry } from "../src/index.js";
import { findPlugins, loadPlugins } from "../src/node/index.js";

const failure = (code, message) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });
const input = (name, more) =>
  defineInputCodec({ name, decode: () => new GraphBuilder().build(), ...more });
const short = input("short", {
  extensions: [".mrs"],
  recognise: (start) => start.startsWith("a\nb"),
});
const long = input("long", { extensions: [".Scoped.mrs"], aliases: ["other"] });
const typed = defineOutputCodec({
  name: "short",
  encode: () => "",
  options: {
    flag: { type: "boolean", default: false },
    width: { type: "number", default: 1 },
    text: { type: "string", default: "" },
    style: { type: "enum", values: ["plain", "rich"], default: "plain" },
  },
});

describe("a registry", () => {
  const registry = new Registry([short, long, typed]);

  test("finds codecs by name, extension and content", () => {
    expect([registry.input("other"), registry.output("short")]).toEqual([long, typed]);
    expect(
      ["a.MRS", "a.scoped.mrs.GZ", "a.txt"].map((file) => registry.inputForFile(file)),
    ).toEqual([short, long, undefined]);
    expect(["\uFEFFa\r\nb", "b"].map((start) => registry.inputForContent(start))).toEqual([
      short,
      undefined,
    ]);
  });

  test("lists the choices for an unknown name", () => {
    expect(() => registry.input("x")).toThrow(failure(152, /short, long/));
    expect(() => registry.output("x")).toThrow(failure(161, /short/));
  });

  test("refuses a name that is taken", () => {
    expect(() => registry.register(input("other"))).toThrow(
      failure(142, /already an input codec named "other"/),
    );
  });
});

describe("options", () => {
  test("get their declared types", () => {
    expect(parseOptions(typed, "flag=TRUE, width = 2.5,text=a\\,b=c")).toEqual({
      flag: true,
      width: 2.5,
      text: "a,b=c",
      style: "plain",
    });
  });

  test.each([
    ["colour=red", /options are flag, width, text, style/],
    ["__proto__=1", /no option "__proto__"/],
    ["style=bold", /one of plain, rich/],
    ["flag=yes", /true or false/],
    ["width=", /a number/],
    ["flag", /needs a value/],
  ])("%s is error 141", (text, message) => {
    expect(() => parseOptions(typed, text)).toThrow(failure(141, message));
  });
});

describe("plug-ins", () => {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "utool-plugins-")));
  afterAll(() => rmSync(root, { recursive: true }));
  const write = (path, text) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
    return join(root, path);
  };
  const home = join(root, "app/node_modules/@utool/cli/dist");

  test("are found beside the program, by name and by path, each once", async () => {
    write(
      "app/node_modules/utool-codec-a/package.json",
      '{"name":"utool-codec-a","exports":{"import":"./a.mjs"}}',
    );
    write(
      "app/node_modules/utool-codec-a/a.mjs",
      'export const a = { name: "a", encode: () => "" };',
    );
    write(
      "app/node_modules/@lab/utool-codec-b/index.js",
      'module.exports = [{ name: "b", encode: () => "" }];',
    );
    write("app/node_modules/named/package.json", '{"main":"lib"}');
    write(
      "app/node_modules/named/lib/index.js",
      'module.exports = { c: { name: "c", encode: () => "" } };',
    );
    write("node_modules/utool-codec-stray/index.js", "throw new Error('not beside the program')");
    const path = write("d.mjs", 'export default { name: "d", encode: () => "" };');
    const files = findPlugins({
      home,
      modules: ["named", "utool-codec-a"],
      list: `${path},${path}`,
    });
    const { outputCodecs } = await loadPlugins(new Registry(), files);
    expect(outputCodecs.map(({ name }) => name).sort()).toEqual(["a", "b", "c", "d"]);
  });

  test.each(
    [
      ["export default {", /cannot load the plug-in .*broken0/],
      ["export const x = 1;", /exports no codec/],
      ["export default { encode() {} };", /needs a name/],
      ['export default { name: "x", kind: "input" };', /needs a function named decode/],
      [
        'export default { name: "x", encode() {}, options: { n: { type: "number", default: "1" } } };',
        /option "n"/,
      ],
      ['export default { name: "short", encode() {} };', /already an output codec/],
    ].map((row, i) => [...row, i]),
  )("%s is error 142", async (source, message, i) => {
    await expect(
      loadPlugins(new Registry([typed]), [write(`broken${i}.mjs`, source)]),
    ).rejects.toThrow(failure(142, message));
  });

  test("a missing one is error 142", () => {
    expect(() => findPlugins({ home, modules: ["absent"] })).toThrow(
      failure(142, /absent: no such package/),
    );
  });
});
