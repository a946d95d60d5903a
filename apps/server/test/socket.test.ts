import { connect } from "node:net";
import { networkInterfaces } from "node:os";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { examples } from "@utool/codecs";
import { escapeXml, readXml } from "@utool/xml";
import { describe, expect, test } from "vitest";
import { chain, ownServer, sharedServer, solutions, terms, usr, utool } from "./support/clients.js";

const shown = [];
const { open, raw, send, ask, server } = sharedServer({ onDisplay: (page) => shown.push(page) });
const timeless = async (request) => (await send(request)).replace(/(time[-\w]*=)'\d+'/g, "$1T");
const cycle = usr("domcon-oz", "[label(x f(y)) label(z a) dom(y z) dom(z x)]");
const label = "output-codec='label'";
const student = examples.find(({ name }) => name === "student").text;

describe("replies have the layout that old clients match", () => {
  test.each([
    [
      utool("solvable", chain(2)),
      "<result solvable='true' fragments='5' count='2' chartsize='7' time=T />",
    ],
    [
      utool("solvable", chain(2), "nochart='true'"),
      "<result solvable='true' fragments='5' time=T />",
    ],
    [utool("count", chain(3)), "<result solvable='true' fragments='7' count='5' time=T />"],
    [
      utool("solvable", cycle),
      "<result solvable='false' fragments='2' count='0' chartsize='0' time=T />",
    ],
    [
      utool("solve", chain(2), `${terms} limit='1'`),
      "<result solvable='true' count='1' fragments='5' chartsize='7' time-chart=T time-extraction=T >\n" +
        "  <solution string='f1(a0,f2(a1,a2))' />\n</result>",
    ],
    [
      utool("solve", chain(2)),
      "<result solvable='true' count='2' fragments='5' chartsize='7' time-chart=T time-extraction=T >\n</result>",
    ],
    [
      utool("solve", cycle, terms),
      "<result solvable='false' count='0' fragments='2' chartsize='0' time-chart=T />",
    ],
    [
      utool("convert", usr("word", "a"), "output-codec='domcon-oz'"),
      "<result usr='[label(x a)]' />",
    ],
    [
      utool("classify", chain(2)),
      "<result code='63' weaklynormal='true' normal='true' compact='true' compactifiable='true' hypernormallyconnected='true' leaflabelled='true' />",
    ],
  ])("%s", async (request, reply) => expect(await timeless(request)).toBe(`${reply}\n`));

  test("codecs, help and version", async () => {
    const codecs = await send("<utool cmd='display-codecs'/>");
    expect(codecs).toContain("\n  <codec name='domcon-oz' extension='.clls' type='input' />\n");
    expect(codecs).toContain("\n  <codec name='label' type='output' />\n");
    expect((await ask("<utool cmd='help' on='convert'/>")).help).toMatch(/^convert: /);
    expect((await ask("<utool cmd='help'/>")).help).toContain("display-codecs");
    expect((await ask("<utool cmd='version'/>")).version).toMatch(/^Utool .* \d+\.\d+/);
  });
});

describe("requests", () => {
  test.each(["utf8", "latin1"])("may come a byte at a time in %s", async (encoding) => {
    const socket = open();
    const request = `<?xml version='1.0'?><!-- </utool> -->${utool("convert", usr("word", "Ã größer"), label)}`;
    for (const byte of Buffer.from(request, encoding)) {
      socket.write(Buffer.of(byte));
      await setTimeout(1);
    }
    const [reply] = await socket.toArray();
    expect(reply.toString(encoding)).toBe("<result usr='Ã größer' />\n");
  });

  test("need no half-close, and may have anything after them", async () => {
    const socket = open();
    socket.write(`${utool("count", chain(3))}\n\0<junk`);
    expect(await text(socket)).toContain("count='5'");
  });

  test("are answered after a late half-close", async () => {
    const socket = open();
    socket.write(utool("count", usr("word", "slow")));
    await setTimeout(400);
    expect(readXml(await text(socket.end())).attributes.count).toBe("1");
  });

  test("in Latin-1 get references for other characters", async () => {
    const graph = "<usr codec='domcon-oz' string=\"[label(x 'é&#955;&#128512;')]\"/>";
    const reply = await raw(Buffer.from(utool("solve", graph, terms), "latin1"));
    expect(reply.toString("latin1")).toContain("string='&apos;é&#955;&#128512;&apos;'");
    const error = await raw(Buffer.from("<utool cmd='é&#955;'/>", "latin1"));
    expect(error.toString("latin1")).toContain("&quot;é&#955;&quot;");
  });

  test("that turn out to be Latin-1 late are read again from the start", async () => {
    const word = `Ã©${"a".repeat(200_000)}é`;
    const reply = await raw(Buffer.from(utool("convert", usr("word", word), label), "latin1"));
    expect(reply.toString("latin1")).toBe(`<result usr='${word}' />\n`);
  });

  test("keep any label intact", async () => {
    const word = `it's "a" & <b>\n\tλ😀&amp;`.repeat(5000);
    expect((await ask(utool("convert", usr("word", word), label))).usr).toBe(word);
    expect(solutions(await send(utool("solve", usr("word", word), label)))).toEqual([word]);
    const term = (await ask(utool("convert", usr("word", word), terms))).usr;
    expect(solutions(await send(utool("solve", usr("word", word), terms)))).toEqual([term]);
  });

  test("keep raw newlines, which end comments", async () => {
    const graph = "<usr codec='domcon-oz' string='% a note\n[label(x a)]'/>";
    expect((await ask(utool("count", graph))).count).toBe("1");
  });

  test("select readings, items and options", async () => {
    const listed = async (more) =>
      solutions(await send(utool("solve", chain(5), `${terms} ${more}`)));
    const all = await listed("");
    expect(new Set(all).size).toBe(42);
    expect(await listed("offset='40' limit='200'")).toEqual(all.slice(40));
    expect((await ask(utool("solve", chain(5), "offset='40' limit='200'"))).count).toBe("2");
    expect(await listed("sample='3' seed='-7'")).toEqual(await listed("sample='3' seed='-7'"));
    expect((await listed("sample='99'")).sort()).toEqual(all.sort());
    const second = usr("mrs-simple", `[ broken ]\n${student}`, "item='2'");
    expect((await ask(utool("count", second))).count).toBe("2");
    const loud = "<usr name='a.word' string='hi' codec-options='loud=true'/>";
    const twice = `${label} output-codec-options='times=2'`;
    expect((await ask(utool("convert", loud, twice))).usr).toBe("HIHI");
  });

  test("leave out the size of a huge chart", async () => {
    const reply = await ask(utool("solvable", chain(200)));
    expect(Object.keys(reply)).toEqual(["solvable", "fragments", "count", "time"]);
  });

  const hasIpv6 = Object.values(networkInterfaces())
    .flat()
    .some(({ address }) => address === "::1");
  test.runIf(hasIpv6)("may come over IPv6", async () => {
    const socket = connect(server().port, "::1").end(utool("count", chain(3)));
    expect(await text(socket)).toContain("count='5'");
  });
});

test("filters are remembered", async () => {
  const { ask } = await ownServer();
  const count = async (filter) => {
    const { count, code } = await ask(utool("solvable", chain(2) + filter));
    return count ?? code;
  };
  expect(await count("<filter/>")).toBe("170");
  expect(await count("<filter rules='// swap\nf1(X,f2(Y,Z)) = f2(f1(X,Y),Z)'/>")).toBe("1");
  expect(await count("")).toBe("2");
  expect(await count("<filter/>")).toBe("1");
  expect(await count("<filter rule-set='erg'/>")).toBe("2");
  expect(await count("<eliminate/>")).toBe("170");
  const equations =
    "<equivalences><equivalencegroup><quantifier label='f1' hole='1'/>" +
    "<quantifier label='f2' hole='0'/></equivalencegroup></equivalences>";
  expect(await count(`<eliminate equations='${escapeXml(equations)}'/>`)).toBe("1");
  expect(await count("<eliminate/>")).toBe("1");
});

test.each([
  ["", 192],
  ["<utool cmd='solve'><usr></utool>", 192],
  ["<utool cmd='solve", 192],
  ["<other/>", 192],
  ["GET / HTTP/1.1\r\n\r\n", 192],
  [`<!DOCTYPE utool [<!ENTITY n "2">]><utool cmd='version'/>`, 192],
  ["<utool cmd='&constructor;'/>", 192],
  [`<utool>${"<a>".repeat(3000)}`, 154],
  ["<utool/>", 141],
  ["<utool cmd='toString'/>", 141],
  [utool("solve", chain(2), "limit='-1'"), 141],
  [utool("solve", chain(2), "seed='1'"), 141],
  [utool("solvable", chain(2), "nochart='maybe'"), 141],
  [utool("solve", usr("word", "a", "codec-options='x=1'")), 141],
  [utool("solve"), 150],
  [utool("display", "<usr codec='chain'/>"), 150],
  [utool("solve", "<usr string='ex:student'/>"), 151],
  [utool("solve", usr("none", "")), 152],
  [utool("solve", chain(2), "output-codec='none'"), 161],
  [utool("solve", `${chain(2)}<filter rules='f('/>`), 170],
  [utool("solve", usr("domcon-oz", "package.json")), 192],
  [utool("display", usr("domcon-oz", "[label(")), 192],
  [utool("solve", usr("domcon-oz", "[label(x f(y))]"), terms), 225],
  [utool("solve", usr("word", "throw")), 140],
])("a bad request gets its code (%#)", async (request, code) => {
  expect(await send(request)).toMatch(
    new RegExp(`^<error code='${code}' explanation='[^']+' />\n$`),
  );
});

test("a failure in mid-stream leaves the result open", async () => {
  const failing = `${label} output-codec-options='lasts=900,times=1000'`;
  const reply = await send(utool("solve", chain(10), failing));
  expect(reply).toMatch(/^<result [^]*' \/>\n<error code='140' explanation='.*worn out' \/>\n$/);
  expect(() => readXml(reply)).toThrow("malformed XML");
});

test("display hands the workbench what it can read", async () => {
  async function display(content) {
    expect(await send(utool("display", content))).toBe("<result code='0' />\n");
    return (await fetch(shown.at(-1).replace("#shown=", "inputs/"))).json();
  }
  expect(await display(`${usr("mrs-simple", student)}<filter rule-set='erg'/>`)).toMatchObject({
    text: student,
    codec: "mrs-simple",
    ruleSet: "erg",
  });
  const translated = await display(usr("word", "hi", "codec-options='loud=true'"));
  expect(translated).toMatchObject({ codec: "domgraph-json", text: expect.stringContaining("HI") });
});
