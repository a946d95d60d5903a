import { solve } from "@utool/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formula, mrsSimple } from "../../codec-mrs/src/index.js";
import { keysOf } from "../../core/test/graphs.js";
import { runs } from "../../core/test/runs.js";
import { seeds, sentenceGraph } from "../../core/test/sentences.js";
import {
  distinct,
  filter,
  parseEquivalences,
  parseRules,
  ruleSets,
  surfaceOrder,
} from "../src/index.js";
import { normalForms, print, show, treeOf } from "./trees.js";

const erg = parseRules(ruleSets.erg);

/** A verb with an argument for each quantifier. Predications stand in the opposite order of their words. */
function sentence(quantifiers, options) {
  const rels = quantifiers.map(
    (predicate, i) =>
      `[ ${predicate}<${9 * i}:${9 * i + 3}> LBL: h${i}1 ARG0: x${i}9 RSTR: h${i}2 BODY: h${i}3 ] [ n LBL: h${i}4 ARG0: x${i}9 ]`,
  );
  const roles = quantifiers.map((_, i) => `ARG${i + 1}: x${i}9`).join(" ");
  const hcons = quantifiers.map((_, i) => `h${i}2 qeq h${i}4`).join(" ");
  return mrsSimple.decode(
    `[ TOP: h100 RELS: < ${rels.reverse().join(" ")} [ v LBL: h200 ${roles} ] > HCONS: < h100 qeq h200 ${hcons} > ]`,
    options,
  );
}
const order = (reading) => formula(reading).match(/\w+_q/g).join(" ");

describe.each(["plain", "rich", "full"])("under the label style %s", (labelStyle) => {
  test.each(["_a_q", "_A_Q", "_a_q_rel", '"_A_q_REL"'])("bundled rules match %s", (spelling) => {
    const readings = solve(sentence([spelling, "_a_q", "_every_q"], { labelStyle }));
    const filtered = filter(readings, erg);
    expect([readings.count, filtered.count, distinct(readings).count]).toEqual([6n, 1n, 4n]);
    expect(filtered.warnings).toEqual([]);
  });
});

describe("own rules", () => {
  const rule = "_a_q#1(X, _a_q#2(Y, Z)) = _a_q#2(Y, _a_q#1(X, Z))";
  const xml = `<equivalences><equivalencegroup><quantifier label="_a_q" hole="1"/></equivalencegroup></equivalences>`;
  const outcome = (rules, ...quantifiers) => {
    const { count, warnings } = filter(solve(sentence(quantifiers)), rules);
    return [count, ...warnings.map(({ kind }) => kind)];
  };

  test.each([parseRules(rule), parseEquivalences(xml)])(
    "match exactly, and say when that is why they miss",
    (rules) => {
      expect(outcome(rules, "_a_q", "_a_q")).toEqual([1n]);
      expect(outcome(rules, "_a_q_rel", "_a_q_rel")).toEqual([2n, "rules-miss-labels"]);
      expect(outcome([erg, rules], "_A_q", "_A_q")).toEqual([1n, "rules-miss-labels"]);
      expect(outcome(rules, "_no_q", "_no_q")).toEqual([2n]);
    },
  );

  test("can ask for matching by predicate, anywhere in the file but only one way", () => {
    const loose = `${rule.replaceAll("_a_q", "_a_Q_rel")}\nlabel matching: predicates`;
    expect(outcome(parseRules(loose), "_A_q", "_a_q")).toEqual([1n]);
    expect(() => parseRules(`${loose}\nlabel matching: exact`)).toThrow(/set twice/);
  });

  test("must be parsed first", () => {
    expect(() => outcome(rule, "_a_q")).toThrow(
      expect.objectContaining({ code: 141, message: expect.stringContaining("parseRules") }),
    );
  });
});

test("looking ahead for orphans changes nothing in a larger net", () => {
  const node = (label, tag, ...children) => ({ label, tag, children });
  const [X, Y, Z] = ["X", "Y", "Z"].map((variable) => ({ variable }));
  const swap = (arrow, one, other) => ({
    arrow,
    left: node(one, "1", X, node(other, "2", Y, Z)),
    right: node(other, "2", Y, node(one, "1", X, Z)),
  });
  const rules = [
    swap("=", "a", "a"),
    swap("=", "the", "the"),
    swap("=>", "a", "the"),
    swap("=>", "every", "the"),
    {
      arrow: "=>",
      left: node("a", "1", node("the", "2", X, Y), Z),
      right: node("the", "2", X, node("a", "1", Y, Z)),
    },
    {
      arrow: "=>",
      left: node("op", "1", node("the", "2", X, Y)),
      right: node("the", "2", X, node("op", "1", Y)),
    },
  ];
  const parsed = parseRules(
    rules.map(({ left, arrow, right }) => `${print(left)} ${arrow} ${print(right)}`).join("\n"),
  );
  const check = (seed) => {
    const readings = solve(sentenceGraph(seed, { quantifiers: 7, asNet: true }));
    fc.pre(readings.graph.fragments.length >= 12 && readings.count > 1n && readings.count < 400n);
    const expected = normalForms([...readings].map(treeOf), rules, () => undefined);
    expect([...filter(readings, parsed)].map((reading) => show(treeOf(reading)))).toEqual(
      expected.map(show),
    );
  };
  fc.assert(fc.property(seeds, check), runs(60, 6));
});

describe("meanings", () => {
  test("surface order puts definites first and the rest as they were said", () => {
    const graph = sentence(["_a_q", "_every_q", "_the_q", "_some_q"]);
    const readings = solve(graph, { order: surfaceOrder(graph) });
    expect(order(readings.at(0))).toBe("_the_q _a_q _every_q _some_q");
    expect(order(distinct(readings).at(0))).toBe("_the_q _a_q _every_q _some_q");
    expect(keysOf(readings).sort()).toEqual(keysOf(solve(graph)).sort());
  });

  test("weakening on top keeps the weakest, where an equivalence would lose it", () => {
    const meanings = distinct(solve(sentence(["_a_q", "_some_q", "_every_q"])));
    expect([...filter(meanings, erg, { weakeningOnly: true })].map(order)).toEqual([
      "_every_q _some_q _a_q",
    ]);
    expect(filter(meanings, erg)).toMatchObject({ count: 1n, warnings: [] });
  });

  test("other grammars need their own classes, and are told so", () => {
    const readings = solve(sentence(["exist_q_rel", "exist_q_rel", "def_q_rel"]));
    expect(distinct(readings)).toMatchObject({
      count: 6n,
      warnings: [{ kind: "unknown-quantifiers" }],
    });
    expect(distinct(readings, parseRules(ruleSets.matrix))).toMatchObject({
      count: 1n,
      warnings: [],
    });
    expect(() => distinct(readings, parseRules(ruleSets.fol))).toThrow(
      expect.objectContaining({ code: 170 }),
    );
  });

  test("a definite goes below an operator only if something there holds it", () => {
    // "The roof of the hut of no farmer may leak"
    const graph = mrsSimple.decode(`[ TOP: h0 RELS: <
      [ _may_v_modal LBL: h1 ARG1: h2 ] [ _leak_v_1 LBL: h3 ARG1: x1 ]
      [ _the_q LBL: h10 ARG0: x1 RSTR: h11 BODY: h12 ] [ _roof_n_of LBL: h13 ARG0: x1 ARG1: x2 ]
      [ _the_q LBL: h20 ARG0: x2 RSTR: h21 BODY: h22 ] [ _hut_n_of LBL: h23 ARG0: x2 ARG1: x3 ]
      [ _no_q LBL: h30 ARG0: x3 RSTR: h31 BODY: h32 ] [ _farmer_n_1 LBL: h33 ARG0: x3 ] >
      HCONS: < h0 qeq h1 h2 qeq h3 h11 qeq h13 h21 qeq h23 h31 qeq h33 > ]`);
    // Not "_no_q _the_q _may _the_q": the hut holds the roof only within its own box.
    const words = (reading) =>
      formula(reading)
        .match(/_\w+_q|_may/g)
        .join(" ");
    expect([...distinct(solve(graph))].map(words).sort()).toEqual([
      "_may _no_q _the_q _the_q",
      "_no_q _the_q _the_q _may",
      "_the_q _no_q _the_q _may",
      "_the_q _the_q _no_q _may",
    ]);
  });
});
