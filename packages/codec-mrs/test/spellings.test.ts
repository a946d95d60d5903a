import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { runs } from "../../core/test/runs.js";
import { mrsJson, mrsOf, mrsProlog, mrsSimple, mrsXml } from "../src/index.js";
import { parseSimpleMrs, readByGrammar } from "../src/syntax/simple.js";
import { readUsual } from "../src/syntax/usual.js";
import { parseXmlMrs } from "../src/syntax/xml.js";
import { failure, owl } from "./fixtures.js";

const read = (codec, text) => mrsOf(codec.decode(text, { normalisation: "none" }));
const rain = "[ TOP: h0 INDEX: e2 RELS: < [ _rain_v_1 LBL: h1 ARG0: e2 ] > HCONS: < h0 qeq h1 > ]";

describe("SimpleMRS", () => {
  it.each([
    "[ HCONS: < h0 qeq h1 > RELS: < [ _rain_v_1 ARG0: e2 LBL: h1 ] > INDEX: e2 TOP: h0 ]",
    rain.replace("> ]", "> VCS: < e2 eq e2 > XARG: x3 ]"),
    rain.replace("qeq h1", "=q h1,"),
    `;;; [ TOP: h9\n# two\n${rain.replace(" RELS", '\n  ; "three" > ]\n RELS')} % four\n; five`,
  ])("reads %j", (text) => {
    expect(mrsSimple.recognise(text)).toBe(true);
    expect(read(mrsSimple, text)).toEqual(read(mrsSimple, rain));
  });

  it.each([
    ["Hedwig", "Hedwig"],
    ["B52", "B52"],
    ["'kim", "kim"],
    ["1.5", "1.5"],
    ["007", "007"],
    [String.raw`"O\'Hoot"`, "O'Hoot"],
    [String.raw`"C:\owls"`, "C:\\owls"],
    ['"6"x4""', '6"x4"'],
    ['"""', '"'],
    ['"\\"', "\\"],
  ])("reads the constant %s", (written, value) => {
    const text = rain.replace("ARG0", `CARG: ${written} ARG0`).replace("] >", 'NOTE: "a" ] >');
    expect(read(mrsSimple, text).predications[0].arguments[0]).toEqual({
      role: "CARG",
      value,
      constant: true,
    });
  });

  it.each([
    ["a variable without its number", "ARG0: e2", "ARG0: e", "e ]"],
    ["a second label", "ARG0: e2", "LBL: h3", "LBL: h3"],
    ["no label", "LBL: h1 ", "", "] >"],
    ["a second top", "INDEX: e2", "LTOP: h1", "LTOP"],
  ])("points at %s", (_, from, to, place) => {
    const text = rain.replace(from, to);
    expect(failure(() => mrsSimple.decode(text))).toMatchObject({
      code: 192,
      place: { column: text.indexOf(place) + 1 },
    });
  });

  it("reads the usual spelling as the grammar does, after any small change", () => {
    const usual = owl.simple
      .replace('"Each owl hunts a vole." ', "")
      .replace("ARG1", 'CARG: "å: <b" ARG1')
      .replace("_vole_n_1", '"_鼠_n_1"')
      .replace("topic x3", "topic x3 [ x NUM: sg ]");
    const inserted = fc.constantFrom("", ...' \n"[]<>:-0hxA\\#&é’', "LBL: ", "nil");
    let compared = 0;
    for (const [at, removed, added] of fc.sample(
      fc.tuple(fc.nat(usual.length), fc.nat(2), inserted),
      runs(3000, 7),
    )) {
      const text = usual.slice(0, at) + added + usual.slice(at + removed);
      if (!readUsual(text)) continue;
      const { properties, propertiesOf, ...quick } = parseSimpleMrs(text);
      expect({ ...readByGrammar(text), properties: undefined }, text).toEqual(quick);
      for (const name of ["e2", "x3", "x8"])
        expect(propertiesOf(name), text).toEqual(properties().get(name) ?? []);
      compared++;
    }
    expect(compared).toBeGreaterThan(300);
  });

  it("passes on long sorts and other relations", () => {
    const mrs = parseSimpleMrs("[ INDEX: Ref-Ind3 RELS: < > HCONS: < Handle4 LEQ u10 > ]");
    expect(mrs.index).toBe("ref-ind3");
    expect(mrs.handleConstraints).toEqual([{ high: "handle4", relation: "leq", low: "u10" }]);
  });
});

describe("the modes of ACE", () => {
  const named = rain.replace("ARG0", String.raw`CARG: "a \"b\"" ARG0`);
  const result = (text) => `((:derivation ."(1 \\"(:mrs .\\")") (:mrs .${JSON.stringify(text)}))`;
  const outcomes = (text) => {
    expect(mrsSimple.recognise(text)).toBe(true);
    return mrsSimple
      .items(text)
      .map((item) => [item.sentence, item.error?.code ?? mrsOf(mrsSimple.decodeItem(item))]);
  };
  const [plain, withName] = [rain, named].map((text) => mrsOf(mrsSimple.decode(text)));

  it("with probabilities", () => {
    expect(
      outcomes(`SENT: a\nprobability = 0.7\n${rain} ; (d)\nprobability = 0.3\n${named}`),
    ).toEqual([
      ["a", plain],
      ["a", withName],
    ]);
  });

  it("generating", () => {
    expect(outcomes(`It rains.\nDTREE = (d)\nMRS = ${rain}\nRain!\nMRS = ${named}\n`)).toEqual([
      ["It rains.", plain],
      ["Rain!", withName],
    ]);
  });

  it("for [incr tsdb()]", () => {
    const text = `(:ninputs . 2) (:results . (${result(rain)} ${result(named)}))\n\n\n(:readings . 0)`;
    expect(outcomes(text).map(([, outcome]) => outcome)).toEqual([plain, withName, 192]);
    const broken = `(:results . (${result(named.replace("ARG0: e2", "ARG0: ?"))}))`;
    expect(failure(() => mrsSimple.decode(broken)).place.column).toBe(broken.indexOf("?") + 1);
  });
});

describe("Prolog", () => {
  it.each([
    [String.raw`'C:\new\owls'`, "C:\\new\\owls"],
    [String.raw`'\alpha'`, "\\alpha"],
    ["'C:\\'", "C:\\"],
    [String.raw`'caf\u00E9\U0001F989\101\\n'`, "café🦉A\n"],
    ["Kim", "Kim"],
  ])("reads the constant %s", (written, value) => {
    const text = `psoa(h1,e2,[rel('p',h1,[attrval('CARG',${written}),attrval('ARG0',e2)])],hcons([]))`;
    expect(read(mrsProlog, text).predications[0].arguments[0].value).toBe(value);
  });

  it.each(["", "nil,", "None,"])("reads %j for no index", (index) => {
    const text = owl.prolog.replace("e2,", index);
    expect(read(mrsProlog, text)).toEqual({ ...read(mrsProlog, owl.prolog), index: undefined });
  });
});

describe("XML", () => {
  it("takes a missing sort from another mention, or from the place", () => {
    const text = owl.xml.replace(' sort="e"', "").replace(/ sort="[hx]"/g, "");
    expect(read(mrsXml, text)).toEqual(read(mrsXml, owl.xml));
  });

  it("gives a label the sort that its other mentions have", () => {
    const mrs = parseXmlMrs(owl.xml.replaceAll('sort="h"', 'sort="handle"'));
    expect([mrs.top, mrs.handleConstraints[0].high]).toEqual(["handle0", "handle0"]);
  });
});

it("reads a JSON predicate in parts", () => {
  const text = owl.json.replace('"_owl_n_1"', '{"lemma":"owl","pos":"n","sense":1}');
  expect(read(mrsJson, text)).toEqual(read(mrsJson, owl.json));
});
