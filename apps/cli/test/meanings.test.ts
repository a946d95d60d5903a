import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { example, workspace } from "./utool.js";

const { write, utool, reports, cwd } = workspace();

// The quantifiers are listed against the order of their words.
const sentence = (subject, object) => `SENT: ${subject.padEnd(5)} owl saw ${object.padEnd(5)} fox
[ TOP: h0 INDEX: e2 RELS: < [ _${object}_q<14:${14 + object.length}> LBL: h9 ARG0: x8 RSTR: h10 BODY: h11 ]
[ _fox_n_1<20:23> LBL: h12 ARG0: x8 ] [ _see_v_1<10:13> LBL: h1 ARG0: e2 ARG1: x3 ARG2: x8 ]
[ _${subject}_q<0:${subject.length}> LBL: h4 ARG0: x3 RSTR: h5 BODY: h6 ] [ _owl_n_1<6:9> LBL: h7 ARG0: x3 ] >
HCONS: < h0 qeq h1 h5 qeq h7 h10 qeq h12 > ]\n\n`;
write("mixed.mrs", sentence("a", "every"));
write("same.mrs", sentence("a", "a"));
write("own.rules", "@existential = {_a_q, _every_q}\n");

test("--order surface starts with the order of the words", () => {
  expect(utool("solve mixed.mrs --limit 1").stdout).toMatch(/^_every_q/);
  expect(utool("solve mixed.mrs --limit 1 --order surface").stdout).toMatch(/^_a_q/);
});

test("batch counts readings, meanings and what weakening leaves of those", () => {
  expect(
    reports("batch mixed.mrs same.mrs --distinct -f erg --order surface --limit 5"),
  ).toMatchObject([
    { count: "2", distinct: "2", filtered: "1", readings: [expect.stringMatching(/^_every_q/)] },
    { count: "2", distinct: "1", filtered: "1", readings: [expect.stringMatching(/^_a_q\(x3/)] },
  ]);
});

test("--quantifiers takes a file", () => {
  expect(utool("count mixed.mrs --distinct --quantifiers own.rules").stdout).toBe("1\n");
});

test.each(["a,every", "OWL, Every  Fox", "H4,h9", "a owl (h4),fox"])("--outscopes %s", (pair) => {
  expect(utool(["solve", "mixed.mrs", "--outscopes", pair]).stdout).toMatch(/^_a_q.*\n$/);
});

test("an item that lacks a word costs no other", () => {
  expect(utool("count same.mrs mixed.mrs --outscopes owl,every").stdout).toBe("error\n1\n");
});

test.each([
  [
    "mixed.mrs --outscopes a,saw --outscopes a,fox --outscopes fox,a",
    "none lets a owl (h4) outscope every fox (h9) and every fox (h9) outscope a owl (h4)\n",
  ],
  ["ex:curator --distinct --outscopes probably,Ines", "none is a distinct one"],
  ["ex:no-reading --outscopes h1,h1", "_say_v_1"],
])("count %s says why there is no reading", (line, reason) => {
  expect(utool(`count ${line}`)).toMatchObject({
    stdout: "0\n",
    stderr: expect.stringContaining(reason),
  });
});

test.each([
  [
    "count same.mrs --outscopes a,fox",
    141,
    '"a" is ambiguous; the choices are a owl (h4), a fox (h9)',
  ],
  ["count mixed.mrs --outscopes ow,fox", 141, '"ow"; the choices are a owl (h4), every fox (h9)'],
  ["count mixed.mrs --outscopes owl", 141, "two handles or words"],
  ["convert mixed.mrs --outscopes a,owl", 141, "a owl (h4) cannot outscope itself"],
  ["convert mixed.mrs --outscopes a,fox -O mrs-json", 141, "without what outscopes adds"],
  ["solve mixed.mrs --order best", 141, "must be surface"],
  ["scopes mixed.mrs --format xml", 141, "text or json"],
  [`batch mixed.mrs --distinct --quantifiers ${write("none.rules", "")}`, 170, "none.rules: "],
])("%s is error %i", (line, status, message) => {
  expect(utool(line)).toMatchObject({
    status,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test("scopes lists the pairs in the order of the sentence", () => {
  expect(utool("scopes mixed.mrs").stdout).toBe(
    "2 readings\n" +
      "A           B               A above B  B above A  neither\n" +
      "a owl (h4)  every fox (h9)          1          1        0\n",
  );
  expect(utool("scopes same.mrs --distinct").stdout).toMatch(/^1 meaning; no pair/);
});

test("each number of scopes is the count after that choice", () => {
  write("curator.mrs", example("curator"));
  utool("scopes curator.mrs -o scopes.json");
  const { count, pairs } = JSON.parse(readFileSync(join(cwd, "scopes.json"), "utf8"));
  const { first, second, firstAbove, secondAbove, neither } = pairs.find(
    (pair) => pair.firstAbove !== pair.secondAbove,
  );
  expect(
    utool(["count", "curator.mrs", "--outscopes", `${first.words},${second.words}`]).stdout,
  ).toBe(`${firstAbove}\n`);
  expect([count, +firstAbove + +secondAbove + +neither]).toEqual(["84", 84]);
});

test("with --distinct too, each number of scopes is the count after that choice", () => {
  const [{ scopes }] = reports("batch ex:curator --distinct --scopes");
  expect(scopes).toEqual(
    JSON.parse(utool("scopes ex:curator --distinct --format json").stdout).pairs,
  );
  const { first, second, secondAbove } = scopes.find((pair) => pair.first.words.includes("museum"));
  expect(
    utool(`count ex:curator --distinct --outscopes ${second.handle},${first.handle}`).stdout,
  ).toBe(`${secondAbove}\n`);
});

test("batch --scopes has a column in a table", () => {
  expect(utool("batch mixed.mrs --scopes --format csv").stdout).toContain(
    '"a owl (h4) / every fox (h9): 1 above, 1 below, 0 neither"',
  );
});

test.each([
  ["count mixed.mrs --order surface", "--order has no effect"],
  ["batch mixed.mrs --order surface", "--order has no effect"],
  ["count mixed.mrs --distinct -f erg-equivalences", "these rules have none"],
  ["count mixed.mrs --outscopes h6,h9", "the hole h6 stands for its whole fragment, a owl (h4)"],
  ["convert mixed.mrs -O logic-tptp", "solve writes the readings"],
])("%s tells what it cannot do", (line, message) => {
  expect(utool(line).stderr).toContain(message);
});

test("batch embeds a formula of any depth", () => {
  const rels = Array.from({ length: 9000 }, (_, i) => `[ neg LBL: h${i} ARG1: h${i + 1} ]`);
  write("deep.mrs", `[ TOP: h0 RELS: < ${rels.join(" ")} [ snow LBL: h9000 ] > ]`);
  const [{ error, readings }] = reports("batch deep.mrs --limit 1 -O formula-json");
  expect([error, typeof readings[0]]).toEqual([undefined, "object"]);
});

test("convert, classify and check heed --outscopes", () => {
  const choice = "ex:curator --outscopes painting,every";
  const { stdout: input } = utool(`convert ${choice} -O domgraph-json`);
  const narrowed = utool("count -", { input }).stdout;
  expect(narrowed).toBe(utool(`count ${choice}`).stdout);
  expect(narrowed).not.toBe("84\n");
  // An edge from a root leaves the graph weakly normal, but not normal.
  expect(utool(`classify ${choice}`).status).toBe(63 - 2);
  expect(utool("check mixed.mrs --outscopes saw,fox")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("item 1: error: outscopes: "),
  });
});

test("scopes and check write tables", () => {
  expect(utool("scopes mixed.mrs --format csv").stdout).toContain(
    "\r\na owl,h4,every fox,h9,1,1,0\r\n",
  );
  expect(utool("check ex:no-reading --format tsv").stdout).toMatch(/\tseverity\t.*\n.*\terror\t/);
});

test("-s names the methods", () => {
  expect(utool("count mixed.mrs -s --distinct -f erg").stderr).toContain(
    "Method: net, then boxes, then automaton\n",
  );
});
