import { solve } from "@utool/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { mrsSimple } from "../../codec-mrs/src/index.js";
import { runs } from "../../core/test/runs.js";
import { holesAbove, seeds } from "../../core/test/sentences.js";
import { distinct, filter, likely, parseRules, ruleSets } from "../src/index.js";
import { englishSentence } from "./english.js";

const opens = ({ kind }) => ["operator", "strong", "counted"].includes(kind);

/** The definition, for one sentence. */
function definition(graph, facts) {
  const owner = (hole) => graph.name(graph.parent(hole));
  const view = (reading) => {
    const holes = holesAbove(reading);
    const path = (label) => holes.get(graph.node(label));
    const isInRestriction = (label, of) => path(label).includes(graph.children(graph.node(of))[0]);
    return {
      path,
      isInRestriction,
      isAbove: (upper, lower) => path(lower).map(owner).includes(upper),
    };
  };
  const all = [...solve(graph)].map(view);

  /** The islands of a phrase and of those that it is a part of. */
  const islandsOf = (fact) => (fact ? [...fact.islands, ...islandsOf(facts.get(fact.host))] : []);

  function neverAbove(label, fact) {
    if (fact.kind === "strong" || fact.kind === "counted") return islandsOf(fact);
    if (fact.kind !== "narrow") return [];
    // An operator is tied to its hole, and a quantifier to the use of its variable and to its noun.
    const dominates = (other, { use, kind }) =>
      use ? other === fact.host || (use === fact.use && kind !== "narrow") : !fact.host;
    return [...facts]
      .filter(([other, own]) => other !== label && dominates(other, own))
      .map(([other]) => other);
  }

  const boxOf = ({ path }, label) => path(label).find((hole) => opens(facts.get(owner(hole))));
  function isHeld(reading, label) {
    const box = boxOf(reading, label);
    const holders = reading
      .path(label)
      .slice(0, reading.path(label).indexOf(box) + 1)
      .map(owner);
    const holds = ({ use, kind }) =>
      use && kind !== "narrow" && reading.isInRestriction(use, label);
    return box === undefined || holders.some((each) => holds(facts.get(each)));
  }
  const isLikely = (reading) =>
    [...facts].every(
      ([label, fact]) =>
        neverAbove(label, fact).every((other) => !reading.isAbove(label, other)) &&
        (fact.kind !== "definite" || isHeld(reading, label)),
    );
  const meaningOf = (reading) => [...facts.keys()].map((label) => boxOf(reading, label)).join();

  function points(upper, lower) {
    const [a, b] = [facts.get(upper), facts.get(lower)];
    const isAgent = (label) =>
      [...facts.values()].some(({ islands, host }) => host === label && islands[0] === label);
    if (b.kind === "definite") return a.word === "every" && a.host === lower ? 2 : 0;
    if (![a, b].every((each) => opens(each) || each.kind === "indefinite")) return 0;
    if (a.word === "every" && b.word === "a") return 3;
    if (a.word === "three" && b.word === "three" && isAgent(upper) && !isAgent(lower)) return 3;
    if (a.word === "a" && b.word === "three") return 2;
    return Number(a.position < b.position);
  }
  /** What opens no box counts as above an operator wherever it is not below it. */
  function score(reading) {
    const pairs = [...facts].flatMap(([a, upper]) =>
      [...facts].map(([b, lower]) => [a, b, upper, lower]),
    );
    const counts = ([a, b, upper, lower]) =>
      opens(upper) ? reading.isAbove(a, b) : opens(lower) && !reading.isAbove(b, a);
    return pairs.filter(counts).reduce((sum, [a, b]) => sum + points(a, b), 0);
  }
  return {
    expected: [...new Set(all.filter(isLikely).map(meaningOf))],
    view,
    meaningOf,
    score,
    isLikely,
  };
}

test("the likely meanings and their ranking are those of the definition", () => {
  let ambiguous = 0;
  const property = (seed) => {
    const { text, facts } = englishSentence(seed);
    const graph = mrsSimple.decode(text);
    const { expected, view, meaningOf, score, isLikely } = definition(graph, facts);
    const meanings = likely(solve(graph));
    expect(meanings.count).toBeGreaterThan(0n);
    fc.pre(expected.length > 0);
    const found = [...meanings].map(view);
    expect(found.map(meaningOf).sort()).toEqual(expected.sort());
    expect(meanings.count).toBe(BigInt(expected.length));
    expect(found.every(isLikely)).toBe(true);
    expect(found.map(score)).toEqual(found.map(score).sort((a, b) => b - a));
    expect([...meanings.range({ offset: 1, limit: 2 })].map(String)).toEqual(
      [...meanings].slice(1, 3).map(String),
    );
    if (expected.length > 2) ambiguous++;
  };
  fc.assert(fc.property(seeds, property), runs(300, 1));
  expect(ambiguous).toBeGreaterThan(30);
});

const twoPhrases = (subject, more = "") =>
  mrsSimple.decode(`[ TOP: h0 RELS: < [ ${subject}<0:1> LBL: h4 ARG0: x3 RSTR: h5 BODY: h6 ] ${more}
    [ _owl_n_1<2:3> LBL: h7 ARG0: x3 ] [ _see_v_1<3:4> LBL: h1 ARG0: e2 ARG1: x3 ARG2: x8 ]
    [ _a_q<4:5> LBL: h9 ARG0: x8 RSTR: h10 BODY: h11 ] [ _fox_n_1<5:6> LBL: h12 ARG0: x8 ] >
    HCONS: < h0 qeq h1 h5 qeq h7 h10 qeq h12 > ]`);
const two = '[ card<1:2> LBL: h7 CARG: "2" ARG0: e20 ARG1: x3 ]';

test.each([
  ["few", "[ little-few_a<1:2> LBL: h7 ARG0: e20 ARG1: x3 ]", 2n],
  ["at most two", `${two} [ _at+most_x_deg<0:1> LBL: h7 ARG0: e21 ARG1: e20 ]`, 2n],
  ["exactly two", `${two} [ _exactly_x_deg<0:1> LBL: h7 ARG0: e21 ARG1: e20 ]`, 2n],
  ["two", two, 1n],
])("%s opens boxes if it is not existential, and then the rules warn", (_, more, count) => {
  const readings = solve(twoPhrases("udef_q", more));
  expect(distinct(readings).count).toBe(count);
  const { warnings } = filter(readings, parseRules(ruleSets.erg));
  expect(warnings.map(({ kind }) => kind)).toEqual(count === 2n ? ["not-existential"] : []);
});

test.each([
  ["@strong", 2n],
  ["@narrow", 1n],
])("a user's class %s works by label", (name, count) => {
  const rules = parseRules(`@indefinite = {_a_q}\n${name} = {_cada_q}`);
  expect(likely(solve(twoPhrases("_cada_q")), rules).count).toBe(count);
});
