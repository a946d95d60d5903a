import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { solve } from "../src/index.js";
import { chain, dice, graphOf, graphTexts, keysOf, styles } from "./graphs.js";
import { runs } from "./runs.js";
import { classesOf, holesAbove, meaningOf, randomQeq, seeds, sentenceGraph } from "./sentences.js";

const labels = ["a", "the", "every"];
const withQeq = (graph, seed) =>
  graph.withDominanceEdges(graph.dominanceEdges, { qeq: randomQeq(graph, dice(seed)) });
const configurationsOf = (text) =>
  graphOf(text).withDominanceEdges(graphOf(text).dominanceEdges, { readingKind: "configurations" });
const families = [
  ["nets", seeds.map((seed) => sentenceGraph(seed, { quantifiers: 6, asNet: true }))],
  ["near-nets", seeds.map((seed) => sentenceGraph(seed, { quantifiers: 5, floating: 0.3 }))],
  [
    "graphs with qeq",
    fc
      .tuple(graphTexts("normal", 8, labels), seeds)
      .map(([text, seed]) => withQeq(configurationsOf(text), seed)),
  ],
  ...styles.map((style) => [
    `graphs of style ${style}`,
    graphTexts(style, 8, labels).map(configurationsOf),
  ]),
];

function forAll(graphs, numRuns, check) {
  const property = (graph, seed) => {
    const { count } = solve(graph);
    fc.pre(count > 1n && count < 600n);
    check(graph, dice(seed));
  };
  fc.assert(fc.property(graphs, seeds, property), runs(numRuns, 3));
}

const shuffledRoots = (graph, roll) =>
  graph.fragments
    .map(({ root }) => [roll(1000), root])
    .sort((a, b) => a[0] - b[0])
    .map(([, root]) => root);

function pairsOf(graph, readings) {
  const roots = graph.fragments.filter(({ holes }) => holes.length > 0).map(({ root }) => root);
  return [...readings].map((reading) => {
    const above = holesAbove(reading);
    return roots.flatMap((lower) =>
      above.get(lower).map((hole) => [graph.fragments[graph.fragmentOf(hole)].root, lower]),
    );
  });
}

describe.each(families)("on random %s", (_, graphs) => {
  test("there is one distinct reading for each meaning, starting with that of reading 0", () => {
    let reduced = 0;
    forAll(graphs, 120, (graph, roll) => {
      const readings = solve(graph, { order: shuffledRoots(graph, roll) });
      const all = [...readings].map(meaningOf);
      const expected = [...new Set(all)].filter((meaning) => meaning !== undefined);
      const distinct = readings.distinct(classesOf(graph));
      const found = [...distinct].map(meaningOf);
      expect(found.toSorted()).toEqual(expected.toSorted());
      expect(distinct.count).toBe(BigInt(expected.length));
      expect(keysOf(readings)).toEqual(expect.arrayContaining(keysOf(distinct)));
      expect(keysOf(distinct.range({ offset: found.length >> 1 }))).toEqual(
        keysOf(distinct).slice(found.length >> 1),
      );
      expect(keysOf(distinct.sample(found.length, 1)).sort()).toEqual(keysOf(distinct).sort());
      if (all[0] !== undefined) expect(found[0]).toBe(all[0]);
      if (expected.length < all.length) reduced++;
    });
    expect(reduced).toBeGreaterThan(30);
  });

  test("an order lists the same readings, sorted by their tops in preorder", () => {
    forAll(graphs, 25, (graph, roll) => {
      const order = shuffledRoots(graph, roll);
      const readings = solve(graph, { order });
      expect(keysOf(readings).sort()).toEqual(keysOf(solve(graph)).sort());
      const tops = [...readings].map((reading) =>
        order.findIndex((root) => holesAbove(reading).get(root).length === 0),
      );
      expect(tops).toEqual(tops.toSorted((a, b) => a - b));
    });
  });

  test("scopes counts the order of each pair", () => {
    forAll(graphs, 25, (graph) => {
      const readings = solve(graph);
      const pairs = pairsOf(graph, readings);
      const above = (a, b) =>
        BigInt(pairs.filter((own) => own.some(([x, y]) => x === a && y === b)).length);
      const roots = graph.fragments.filter(({ holes }) => holes.length > 0).map(({ root }) => root);
      const expected = roots.flatMap((first, i) =>
        roots.slice(i + 1).flatMap((second) => {
          const counts = { firstAbove: above(first, second), secondAbove: above(second, first) };
          counts.neither = readings.count - counts.firstAbove - counts.secondAbove;
          return Object.values(counts).includes(readings.count) ? [] : { first, second, ...counts };
        }),
      );
      expect(readings.scopes()).toEqual(expected);
    });
  });

  test("a meaning is kept if one of its readings meets outscopes", () => {
    forAll(graphs, 150, (graph, roll) => {
      const all = [...solve(graph)];
      const pairs = pairsOf(graph, all);
      const some = pairs[roll(pairs.length)];
      const wanted = Array.from({ length: 1 + roll(3) }, () => some[roll(some.length)]);
      fc.pre(some.length > 0);
      const meets = (_, i) =>
        wanted.every((pair) => pairs[i].some((own) => `${own}` === `${pair}`));
      const expected = new Set(all.filter(meets).map(meaningOf).filter(Boolean));
      const outscopes = wanted.map((pair) => pair.map((root) => graph.name(root)));
      const readings = solve(graph, { outscopes, order: shuffledRoots(graph, roll) });
      const found = readings.distinct(classesOf(graph));
      expect([...found].map(meaningOf).sort()).toEqual([...expected].sort());
      expect(found.count).toBe(BigInt(expected.size));
      expect(keysOf(all.filter(meets))).toEqual(expect.arrayContaining(keysOf(found)));
    });
  });

  test("the pairs of meanings go by boxes, in any order", () => {
    forAll(graphs, 40, (graph, roll) => {
      const classes = classesOf(graph);
      const meanings = solve(graph).distinct(classes);
      const rootOf = (node) => graph.fragments[graph.fragmentOf(node)].root;
      const isOperator = (root) => !Object.values(classes).flat().includes(root);
      const above = (upper, lower) =>
        [...meanings].map(holesAbove).filter((holes) => {
          if (isOperator(upper)) return holes.get(lower).map(rootOf).includes(upper);
          const box = holes.get(upper).find((hole) => isOperator(rootOf(hole)));
          return isOperator(lower) && (box === undefined || holes.get(lower).includes(box));
        }).length;
      const roots = graph.fragments.filter(({ holes }) => holes.length > 0).map(({ root }) => root);
      const varies = (upper, lower) =>
        isOperator(upper) && above(upper, lower) % Number(meanings.count) > 0;
      const expected = roots.flatMap((first, i) =>
        roots.slice(i + 1).flatMap((second) => {
          if (!varies(first, second) && !varies(second, first)) return [];
          const [firstAbove, secondAbove] = [above(first, second), above(second, first)].map(
            BigInt,
          );
          const neither = meanings.count - firstAbove - secondAbove;
          return { first, second, firstAbove, secondAbove, neither };
        }),
      );
      const ordered = solve(graph, { order: shuffledRoots(graph, roll) }).distinct(classes);
      expect(ordered.scopes()).toEqual(expected);
    });
  });

  test("the cheapest readings come first, each once and with its cost", () => {
    forAll(graphs, 25, (graph, roll) => {
      const table = Array.from({ length: graph.size ** 2 }, () => roll(9) - 3);
      const cost = (upper, lower) => table[upper * graph.size + lower];
      const found = [...solve(graph).cheapest(cost)];
      const readings = found.map(({ reading }) => reading);
      const costs = pairsOf(graph, readings).map((own) =>
        own.reduce((sum, pair) => sum + cost(...pair), 0),
      );
      expect(found.map(({ cost }) => cost)).toEqual(costs);
      expect(costs).toEqual(costs.toSorted((a, b) => a - b));
      expect(keysOf(readings).sort()).toEqual(keysOf(solve(graph)).sort());
    });
  });
});

test("pairs of a non-net are the same when its chart is over the budget", () => {
  // Ten quantifiers bind in one verb, and one more binds nothing.
  const quantifiers = [...Array(11).keys()].map(
    (i) => `q${i}:a(r${i} b${i}); n${i}:n; r${i}>n${i}`,
  );
  const graph = configurationsOf(
    [...quantifiers, "v:v", ...[...Array(10).keys()].map((i) => `q${i}>v`)].join(";"),
  );
  const readings = solve(graph, { maxSplits: 5000 });
  expect(() => readings.chart()).toThrow(expect.objectContaining({ code: 154 }));
  expect(readings.scopes()).toEqual(
    solve(graph)
      .restrict({ start: -1, step: () => [] })
      .scopes(),
  );
});

test.each([
  [
    "meanings of solved forms that are no trees",
    153,
    () => solve(graphOf("x:f(h); y:a; z:a; h>y; h>z")).distinct(classesOf(chain(1))),
  ],
  [
    "meanings of filtered readings",
    141,
    () =>
      solve(chain(2))
        .restrict({ start: -1, step: () => [] })
        .distinct(classesOf(chain(2))),
  ],
  ["a misspelt option", 141, () => solve(chain(2), { outScopes: [] })],
  ["a flat pair", 141, () => solve(chain(2), { outscopes: ["x1", "x2"] })],
  ["the readings of a text", 141, () => solve("[label(x a)]")],
  ["an order with no node in it", 141, () => solve(chain(2), { order: [99] })],
  ["a cost that is no number", 141, () => [...solve(chain(2)).cheapest(() => NaN)]],
  [
    "the cheapest readings past the budget",
    154,
    () => [...solve(chain(30), { maxSplits: 100 }).cheapest(() => 1)],
  ],
  ["pairs in a huge graph", 154, () => solve(chain(300)).scopes()],
  [
    "a step with too few states",
    141,
    () => solve(chain(2)).restrict({ start: 0, step: () => [[0]] }).count,
  ],
])("asking for %s is error %i", (_, code, ask) => {
  expect(ask).toThrow(expect.objectContaining({ code }));
});

test("the meanings of very many nested operators stay within the budget", () => {
  const negations = [...Array(3000).keys()].map((i) => `x${i}:not(h${i}); h${i}>x${i + 1}`);
  const graph = graphOf([...negations, "x3000:v; q:a(r b); n:n; r>n; b>x3000"].join(";"));
  const meanings = (maxSplits) => solve(graph, { maxSplits }).distinct(classesOf(graph));
  expect(() => meanings(500).count).toThrow(
    expect.objectContaining({ code: 154, remedy: { kind: "larger-budget" } }),
  );
});
