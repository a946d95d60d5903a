import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../src/budget.js";
import { ConfigurationCounter } from "../src/counting/configurations.js";
import { floatingQuantifiers } from "../src/counting/floating-quantifiers.js";
import { holeForest } from "../src/counting/forest.js";
import { GraphBuilder, qeqMatters, solve } from "../src/index.js";
import { fragmentGraph } from "../src/subgraphs/fragment-graph.js";
import { configurations } from "./brute-force.js";
import { dice, graphOf, graphTexts, keyOf, keysOf, styles } from "./graphs.js";
import { runs } from "./runs.js";
import { meetsQeq, randomQeq, seeds, sentenceGraph } from "./sentences.js";

/** Counts without the chart, and tells how many parts float. */
function direct(graph) {
  const fragments = fragmentGraph(graph, graph.dominanceEdges);
  const holes = graph.fragments.flatMap((fragment) => fragment.holes);
  fc.pre(fragments !== undefined && holes.length === graph.fragments.length - 1);
  const members = [...graph.fragments.keys()];
  const counter = new ConfigurationCounter(fragments, new Budget(Infinity, undefined));
  const parts = holeForest(fragments, members)?.unused.length ?? 0;
  const count = counter.count(members);
  fc.pre(count !== undefined);
  return { count, parts };
}

/** The plain recursion: with a restriction that is not the one for "all", no shortcut is taken. */
const fromChart = (graph) =>
  solve(graph).restrict({
    start: 0,
    step: (_, split) => [Array(split.partCount).fill(0)],
    allowsTop: () => true,
  });

test.each(["normal", "weak"])(
  "the shortcuts count random graphs of style %s as plugging does",
  (style) => {
    const seen = new Set();
    const check = (text) => {
      const { count, parts } = direct(graphOf(text));
      expect(count).toBe(BigInt(configurations(graphOf(text)).length));
      if (count > 1n) seen.add(parts);
    };
    fc.assert(fc.property(graphTexts(style, 6), check), runs(400, 1));
    expect([...seen]).toEqual(expect.arrayContaining([0, 1]));
  },
);

test("the shortcuts count sentences with floating quantifiers as the chart does", () => {
  const seen = new Set();
  const check = (seed) => {
    const graph = sentenceGraph(seed, { quantifiers: 8, floating: 0.2 });
    const { count, parts } = direct(graph);
    expect(count).toBe(fromChart(graph).count);
    if (count > 1000n) seen.add(parts);
  };
  fc.assert(fc.property(seeds, check), runs(150, 2));
  expect([...seen]).toEqual(expect.arrayContaining([0, 1, 2, 3]));
});

/** A sentence with some more quantifiers that float, most of them with an edge from a node of it. */
function withFloatingQuantifiers(seed, count) {
  const roll = dice(seed + 1);
  const net = sentenceGraph(seed, { quantifiers: count > 2 ? 3 : 1, operators: 1 });
  const nodes = [...Array(net.size).keys()];
  const cuts = nodes.filter((node) => net.isHole(node) || net.children(node).length > 0);
  const builder = new GraphBuilder();
  for (const node of nodes.filter((each) => !net.isHole(each))) {
    const children = net.children(node).map((child) => net.name(child));
    builder.label(net.name(node), net.label(node), children);
  }
  for (const { source, target } of net.dominanceEdges)
    builder.dominance(net.name(source), net.name(target));
  for (let i = 0; i < count; i++) {
    builder.label(`f${i}`, "f", [`fr${i}`, `fb${i}`]).label(`fn${i}`, "n");
    builder.dominance(`fr${i}`, `fn${i}`);
    if (roll(4) > 0)
      builder.dominance(net.name(cuts[roll(cuts.length)]), roll(4) > 0 ? `fn${i}` : `f${i}`);
  }
  return builder.build({ readingKind: "configurations" });
}

test("floating quantifiers are counted by series as by the chart, and listed alike", () => {
  const cutsSeen = new Set();
  const check = (seed, count) => {
    const graph = withFloatingQuantifiers(seed, count);
    const fragments = fragmentGraph(graph, graph.dominanceEdges);
    const members = [...graph.fragments.keys()];
    const forest = fragments && holeForest(fragments, members);
    const found = forest && floatingQuantifiers(fragments, members, forest);
    fc.pre(found?.length > 1);
    const [readings, expected] = [solve(graph), fromChart(graph)];
    expect(readings.count).toBe(expected.count);
    const range = { offset: expected.count / 3n, limit: 20 };
    expect(keysOf(readings.range(range))).toEqual(keysOf(expected.range(range)));
    if (graph.fragments.length < 8)
      expect(Number(readings.count)).toBe(configurations(graph).length);
    if (readings.count > 0n) cutsSeen.add(found.filter(({ cut }) => cut).length);
  };
  fc.assert(fc.property(seeds, fc.integer({ min: 2, max: 4 }), check), runs(120, 5));
  expect([...cutsSeen].sort()).toEqual([0, 1, 2, 3, 4]);
});

test("a near-net far beyond any chart is counted, listed, sampled and narrowed", () => {
  const n = 40;
  const quantifiers = [...Array(n + 1).keys()].map(
    (i) => `q${i}:q(r${i} b${i}); n${i}:n; r${i}>n${i}`,
  );
  const graph = graphOf(
    [...quantifiers, "v:v", ...[...Array(n).keys()].map((i) => `q${i}>v`)].join(";"),
  );
  const options = { kind: "configurations", maxSplits: 100_000 };
  const readings = solve(graph, options);
  // Any order of those that bind in the verb, and the last one above any of their 2n + 1 fragments.
  const orders = [...Array(n).keys()].reduce((product, i) => product * BigInt(i + 1), 1n);
  expect(readings.count).toBe(orders * BigInt(2 * n + 1));
  expect(
    new Set(keysOf([...readings.range({ limit: 3 }), readings.at(-1), ...readings.sample(2, 1)]))
      .size,
  ).toBe(6);
  // Below the ith from the bottom there are 2i fragments, and i is n/2 + 1/2 on average.
  expect(solve(graph, { ...options, outscopes: [["q0", `q${n}`]] }).count).toBe(
    orders * BigInt(n + 1),
  );
});

test.each(styles)("qeq narrows the configurations of style %s as its definition says", (style) => {
  let narrowed = 0;
  const check = (text, seed) => {
    const plain = graphOf(text);
    const all = configurations(plain);
    fc.pre(all.length > 0);
    const qeq = randomQeq(plain, dice(seed));
    const expected = all.filter((plugs) => meetsQeq(plain, qeq, plugs));
    const readings = solve(
      plain.withDominanceEdges(plain.dominanceEdges, { qeq, readingKind: "configurations" }),
    );
    expect(keysOf(readings).sort()).toEqual(expected.map((plugs) => keyOf(plain, plugs)).sort());
    expect(readings.count).toBe(BigInt(expected.length));
    if (expected.length < all.length) narrowed++;
    if (expected.length < all.length) expect(qeqMatters(plain, qeq)).toBe(true);
  };
  fc.assert(fc.property(graphTexts(style, 6), seeds, check), runs(200, 4));
  expect(narrowed).toBeGreaterThan(30);
});
