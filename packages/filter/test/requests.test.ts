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

const rules = parseRules(
  [
    "@existential = {a}\n@definite = {the}",
    ...Object.entries(signs).flatMap(([sign, labels]) =>
      Object.entries(labels).map(([label, passed]) => `${sign}: ${label}(${[...passed]})`),
    ),
    ...[...weakening, commuting].map(
      ({ under, left, arrow, right }) =>
        `${under ? `[${under}] ` : ""}${print(left)} ${arrow} ${print(right)}`,
    ),
  ].join("\n"),
);

/** A graph, some pairs that one of its readings meets, those readings, and two orders. */
function forAll(shape, count, check) {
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
  fc.assert(fc.property(seeds, property), runs(count, 5));
}

describe.each([
  ["nets", { quantifiers: 5, asNet: true }],
  ["near-nets", { quantifiers: 4, floating: 0.3 }],
])("on random %s", (_, shape) => {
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
    forAll(shape, 400, ({ meeting, plain, ordered, isPinned }) => {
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
    });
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

test("a filter leaves its argument alone, also one without readings", () => {
  const graph = new GraphBuilder().label("x", "a").label("y", "b").dominance("x", "y").build();
  const readings = solve(graph);
  expect(Object.isFrozen(readings)).toBe(true);
  expect(filter(readings, rules)).not.toBe(readings);
  expect(filter(readings, rules).count).toBe(0n);
});
