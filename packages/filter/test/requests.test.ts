import { GraphBuilder, solve } from "@utool/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { liesAbove } from "../../core/test/brute-force.js";
import { dice, keysOf } from "../../core/test/graphs.js";
import { runs } from "../../core/test/runs.js";
import { meaningOf, seeds, sentenceGraph } from "../../core/test/sentences.js";
import { distinct, filter, parseRules } from "../src/index.js";
import { normalForms, print, show, treeOf } from "./trees.js";

const node = (label, tag, ...children) => ({ label, tag, children });
const [X, Y, Z] = ["X", "Y", "Z"].map((variable) => ({ variable }));
const strong = node("a", "1", X, node("every", "2", Y, Z));
const weak = node("every", "2", Y, node("a", "1", X, Z));
const weakening = [
  { arrow: "->", under: "+", left: strong, right: weak },
  { arrow: "->", under: "-", left: weak, right: strong },
  {
    arrow: "->",
    under: "+",
    left: node("a", "1", node("every", "2", X, Y), Z),
    right: node("every", "2", X, node("a", "1", Y, Z)),
  },
];
const commuting = {
  arrow: "=",
  left: node("a", "1", X, node("a", "2", Y, Z)),
  right: node("a", "2", Y, node("a", "1", X, Z)),
};
const signs = {
  "+": { a: "++", the: "0+", every: "-+", op: "-" },
  "-": { a: "--", the: "0-", every: "+-", op: "+" },
};
function passDown(sign, { label, children }) {
  const passed = signs[sign]?.[label];
  return passed?.length === children.length ? [...passed] : undefined;
}

const parsed = (rewrites) =>
  parseRules(
    [
      "@existential = {a}\n@definite = {the}",
      ...Object.entries(signs).flatMap(([sign, labels]) =>
        Object.entries(labels).map(([label, passed]) => `${sign}: ${label}(${[...passed]})`),
      ),
      ...rewrites.map(
        ({ under, left, arrow, right }) =>
          `${under ? `[${under}] ` : ""}${print(left)} ${arrow} ${print(right)}`,
      ),
    ].join("\n"),
  );
const rules = parsed([...weakening, commuting]);

/** A graph, some pairs that one of its readings meets, those readings, and two orders. */
function forAll(shape, count, check, examples = []) {
  const property = (seed) => {
    const graph = sentenceGraph(seed, shape);
    const roll = dice(seed + 1);
    fc.pre(solve(graph).count > 1n && solve(graph).count < 500n);
    const all = [...solve(graph)];
    const roots = graph.fragments.filter(({ holes }) => holes.length > 0).map(({ root }) => root);
    const holds = (reading) => (pair) => liesAbove(graph, reading.edges(), ...pair);
    const possible = roots
      .flatMap((a) => roots.map((b) => [a, b]))
      .filter(holds(all[roll(all.length)]));
    const pairs = Array.from({ length: roll(3) }, () => possible[roll(possible.length)]);
    const outscopes = pairs.map((pair) => pair.map((root) => graph.name(root)));
    const shuffled = roots.map((root) => [roll(999), root]).sort((a, b) => a[0] - b[0]);
    const [plain, ordered] = [undefined, shuffled.map(([, root]) => root)].map((order) =>
      solve(graph, { outscopes, order }),
    );
    const meeting = all.filter((reading) => pairs.every(holds(reading)));
    const isPinned = pairs.some(([, lower]) => graph.label(lower) === "the");
    check({ meeting, plain, ordered, isPinned });
  };
  fc.assert(fc.property(seeds, property), { ...runs(count, 5), examples });
}

// With the seeds given, a quantifier next to an operator waits for one that is not next to it.
describe.each([
  ["nets", { quantifiers: 5, asNet: true }, []],
  ["larger nets", { quantifiers: 6, asNet: true }, [[161]]],
  ["near-nets", { quantifiers: 4, floating: 0.3 }, [[744], [988]]],
])("on random %s", (_, shape, examples) => {
  test("a filter keeps the weakest of the readings that meet outscopes, in any order", () => {
    forAll(shape, 150, ({ meeting, plain, ordered }) => {
      const expected = normalForms(meeting.map(treeOf), [...weakening, commuting], passDown);
      for (const kept of [filter(plain, rules), filter(ordered, rules)]) {
        expect([...kept].map(treeOf).map(show).sort()).toEqual(expected.map(show).sort());
        expect(kept.warnings).toEqual([]);
      }
      expect(filter(ordered, rules).scopes()).toEqual(filter(plain, rules).scopes());
    });
  });

  test("a filter drops the meanings of which it would weaken some reading, in any order", () => {
    let dropping = 0;
    const check = ({ meeting, plain, ordered, isPinned }) => {
      const weakest = new Set(normalForms(meeting.map(treeOf), weakening, passDown).map(show));
      const dropped = meeting.filter((each) => !weakest.has(show(treeOf(each)))).map(meaningOf);
      const meanings = [...new Set(meeting.map(meaningOf))].filter(Boolean);
      const expected = meanings.filter((meaning) => !dropped.includes(meaning)).sort();
      const [one, other] = [plain, ordered].map((each) => filter(distinct(each, rules), rules));
      const found = [...one].map(meaningOf).sort();
      // An existential that a choice ties to a definite stays where it is.
      expect(found).toEqual(isPinned ? expect.arrayContaining(expected) : expected);
      expect([...other].map(meaningOf).sort()).toEqual(found);
      expect([one.count, other.count]).toEqual([found.length, found.length].map(BigInt));
      expect(other.scopes()).toEqual(one.scopes());
      if (found.length < meanings.length) dropping++;
    };
    forAll(shape, 400, check, examples);
    expect(dropping).toBeGreaterThan(40);
  });

  test("distinct and filter may be repeated", () => {
    forAll(shape, 30, ({ plain }) => {
      const meanings = distinct(plain, rules);
      expect(keysOf(distinct(meanings, rules))).toEqual(keysOf(meanings));
      const kept = filter(meanings, rules);
      expect(keysOf(filter(kept, rules))).toEqual(keysOf(kept));
    });
  });
});

/** Quantifiers with these labels, which all bind a variable of one verb. */
function oneVerb(labels) {
  const builder = new GraphBuilder().label("verb", "leaf");
  labels.forEach((label, i) => {
    builder.label(`q${i}`, label, [`r${i}`, `b${i}`]).label(`n${i}`, "leaf");
    builder.dominance(`r${i}`, `n${i}`).dominance(`b${i}`, "verb");
  });
  return builder.build();
}

test("a rule finds its quantifiers in a row among the many of a box", () => {
  const labels = (minLength, maxLength) =>
    fc.array(fc.constantFrom("a", "the"), { minLength, maxLength });
  let dropping = 0;
  const property = (inGraph, inRule) => {
    const below = (pattern) =>
      inRule.reduce((body, label, i) => node(label, `c${i}`, { variable: `R${i}` }, body), pattern);
    const rule = { arrow: "->", under: "+", left: below(strong), right: below(weak) };
    const readings = solve(oneVerb([...inGraph, "every"]));
    const all = [...readings];
    const weakest = new Set(normalForms(all.map(treeOf), [rule], passDown).map(show));
    const dropped = new Set(all.filter((each) => !weakest.has(show(treeOf(each)))).map(meaningOf));
    const meanings = [...new Set(all.map(meaningOf))].filter(Boolean);
    const expected = meanings.filter((meaning) => !dropped.has(meaning));
    const found = filter(distinct(readings, rules), parsed([rule]));
    expect([...found].map(meaningOf).sort()).toEqual(expected.sort());
    if (expected.length < meanings.length) dropping++;
  };
  fc.assert(fc.property(labels(5, 5), labels(0, 2), property), runs(20, 5));
  expect(dropping).toBeGreaterThan(10);
});

test("a quantifier that waits for one in a restriction is still judged next to the operator", () => {
  const builder = new GraphBuilder().label("verb", "leaf");
  const words = { p: ["a", "verb"], e: ["every", "verb"], q: ["the", "verb"], r: ["the", "qn"] };
  for (const [name, [label, bound]] of Object.entries(words)) {
    builder.label(name, label, [`${name}r`, `${name}b`]).label(`${name}n`, "leaf");
    builder.dominance(`${name}r`, `${name}n`).dominance(`${name}b`, bound);
  }
  const meanings = distinct(solve(builder.build(), { outscopes: [["r", "q"]] }), rules);
  expect([meanings.count, filter(meanings, rules).count]).toEqual([2n, 1n]);
});

test("a box of thirty quantifiers is filtered without trying all their orders", () => {
  const graph = oneVerb([...new Array(30).fill("the"), "a", "every"]);
  const meanings = distinct(solve(graph, { maxSplits: 200_000 }), rules);
  expect([meanings.count, filter(meanings, rules).count]).toEqual([2n, 1n]);
});

test("a filter leaves its argument alone, also one without readings", () => {
  const graph = new GraphBuilder().label("x", "a").label("y", "b").dominance("x", "y").build();
  const readings = solve(graph);
  expect(Object.isFrozen(readings)).toBe(true);
  expect(filter(readings, rules)).not.toBe(readings);
  expect(filter(readings, rules).count).toBe(0n);
});
