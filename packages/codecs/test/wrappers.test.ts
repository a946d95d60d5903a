import { solve } from "@utool/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { owl } from "../../codec-mrs/test/fixtures.js";
import { runs } from "../../core/test/runs.js";
import { standardRegistry } from "../src/index.js";

const registry = standardRegistry();
const simple = owl.simple.replace(/"[^"]*" /, "");
const json = { ...JSON.parse(owl.json), surface: undefined };
const dmrs = { index: 1, nodes: [{ nodeid: 1, predicate: "rain" }], top: 1 };
const dmrx = '<dmrs top="1"><node nodeid="1"><gpred>rain</gpred></node></dmrs>';

/** The sentence of each item with its count or error, however the text arrives. */
function read(text, name) {
  const codec = registry.inputForContent(text);
  expect(codec?.name).toBe(name);
  const splitter = codec.splitter();
  const items = [...[...text].flatMap((piece) => splitter.push(piece)), ...splitter.end()];
  expect(items).toEqual(codec.items(text));
  return items.map((item) => {
    try {
      return `${item.sentence}: ${solve(codec.decodeItem(item)).count}`;
    } catch (error) {
      return `${item.sentence}: ${error.message}`;
    }
  });
}

const noParse = "B: there is no parse for this sentence";

describe("JSON", () => {
  const reply = (input, ...results) => ({ input, readings: results.length, results });
  const layouts = fc.infiniteStream(fc.constantFrom("", "", " ", "\n", "\n\n", "\n  ", "\t"));
  const laidOut = (value, spaces) =>
    JSON.stringify(value).replace(
      /"(?:[^"\\]|\\.)*"|[{}[\]:,]/g,
      (token) => token + spaces.next().value,
    );
  const reversed = (object) => Object.fromEntries(Object.entries(object).reverse());

  test.each([
    ["mrs-json", [json, reversed(json)], ["undefined: 2", "undefined: 2"]],
    [
      "mrs-json",
      [
        reply("A", { mrs: json, eds: { top: "e2" } }, { mrs: simple }),
        reply("B"),
        reply("C", reversed(json)),
      ],
      ["A: 2", "A: 2", noParse, "C: 2"],
    ],
    [
      "mrs-json",
      { corpus: [{ mrs: json, sentence: "A" }, { mrs: json }] },
      ["A: 2", "undefined: 2"],
    ],
    ["mrs-json", reply("B"), [noParse]],
    ["dmrs-json", [reply("A", { mrs: json, dmrs }), reply("B")], ["A: 1", noParse]],
  ])("gives the same items in any layout: %s %#", (name, value, expected) => {
    const property = fc.property(layouts, (spaces) => {
      expect(read(laidOut(value, spaces), name)).toEqual(expected);
    });
    fc.assert(property, runs(8, 1));
  });

  test.each([
    [
      "mrs-json",
      '{"top": "h0",\n "relations": [{"label": "h1", "predicate": "p"},\n  {"predicate": "q", "label": 7}]}',
      [3, 31],
    ],
    ["mrs-json", '{"top": "h0", "relations": [\n {"label": "h1"}]}', [2, 2]],
    ["mrs-json", '{"mrs":\n "[ \\"a\\" TOP: 5 ]"}', [2, 16]],
    ["dmrs-json", '{"nodes": [],\n "links": [{"from": 1, "to": 2, "post": "H"}]}', [2, 12]],
  ])("points at what is wrong: %s %#", (name, text, [line, column]) => {
    expect(() => registry.input(name).decode(text)).toThrow(
      expect.objectContaining({ place: expect.objectContaining({ line, column }) }),
    );
  });
});

test.each([
  [
    "dmrs-xml",
    `<corpus><meta><text>About</text></meta>
     <sentence id="1"><text>A &amp; Z</text><reading>${dmrx}</reading><reading>${dmrx}</reading></sentence>
     <sentence id="2"><text>B</text></sentence><s\ntext="C > D">${dmrx}</s><s>E ${dmrx}</s></corpus>`,
    ["A & Z: 1", "A & Z: 1", noParse, "C > D: 1", "E: 1"],
  ],
  ["mrs-xml", `<item><sentence>A</sentence>${owl.xml}</item>`, ["A: 2"]],
  ["mrs-xml", `<item input="A"><mrs><![CDATA[${simple}]]></mrs></item>`, ["A: 2"]],
  [
    "mrs-simple",
    `;;; An export\n\n[1] (2 of 9) {2} \`A'\n\n[1:0] (active)\n\n(root ("a"))\n\n ${simple}\n{e2:\n}\n\f\n\n\n[1:1] (active)\n${simple}\n[2] (0 of 3) {0} \`B'\n\n[3] (1 of 1) {1} \`C's'\n${simple}\n<dmrs></dmrs>\n`,
    ["A: 2", "A: 2", noParse, "C's: 2"],
  ],
  [
    "mrs-simple",
    `Edge number 7\n(S (NP each owl))\n${simple}\nEdge number 9\n(S)\n${simple}\nNIL\n`,
    ["undefined: 2", "undefined: 2"],
  ],
  [
    "mrs-indexed",
    `LKB(3): (show)\n<h0,e2:PROP:PAST,\n{h4:some_q(x3:3:SG:+, h5, h6),\nh7:named(Ines, x3),\nh8:neg(e9, h10),\nh11:_hoot_v_1<4:9>(e2, x3)},\n{h0 qeq h8,h5 qeq h7,h10 qeq h11}>\nNIL\n`,
    ["undefined: 2"],
  ],
])("%s is found inside other text %#", (name, text, expected) => {
  expect(read(text, name)).toEqual(expected);
});

test("indexed MRS gets roles by position, and the properties whose values tell their names", () => {
  const graph = registry
    .input("mrs-indexed")
    .decode(
      '<h0,e2:PAST,{h4:q(x3:3:PL:+,h5,h6),h7:named(x3,"A, B"),h1:_f(b/nn_u_unknown<0:3>(e2,x3)},{h0 qeq h1,h5 qeq h7}>',
    );
  expect(registry.output("mrs-simple").encode(graph)).toBe(
    '[ TOP: h0 INDEX: e2 [ e TENSE: past ] RELS: < [ q LBL: h4 ARG0: x3 [ x PERS: 3 NUM: pl ] RSTR: h5 BODY: h6 ] [ named LBL: h7 ARG0: x3 CARG: "A, B" ] [ _f(b/nn_u_unknown<0:3> LBL: h1 ARG0: e2 ARG1: x3 ] > HCONS: < h0 qeq h1 h5 qeq h7 > ]',
  );
});
