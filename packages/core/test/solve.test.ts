import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { classify, GraphBuilder, solve, spellTrees } from "../src/index.js";
import { hasAny } from "../src/internal.js";
import { ChartCache } from "../src/readings/chart-cache.js";
import { configurations, liesAbove, solvedForms } from "./brute-force.js";
import { chain, graphOf, graphTexts, keyOf, keysOf, styles } from "./graphs.js";
import { runs } from "./runs.js";

const forAll = (texts, numRuns, check) =>
  fc.assert(
    fc.property(texts, (text) => void check(graphOf(text))),
    runs(numRuns, 7),
  );
const sortedKeys = (graph, forms) => forms.map((edges) => keyOf(graph, edges)).sort();
const prolog = (graph) => (node) => {
  const arity = graph.children(node).length;
  return arity
    ? [`${graph.label(node)}(`, ...Array(arity - 1).fill(","), ")"]
    : [graph.label(node)];
};
const decode = (chunks) => Array.from(chunks, (chunk) => new TextDecoder().decode(chunk)).join("");

function countByChart(chart) {
  const subgraphs = new Map([...chart].map((subgraph) => [subgraph.id, subgraph]));
  const below = new Set(
    [...chart].flatMap((s) => s.splits.flatMap((split) => split.parts.map((p) => p.subgraph))),
  );
  const product = (ids) => ids.reduce((total, id) => total * count(id), 1n);
  const count = (id) =>
    subgraphs
      .get(id)
      .splits.reduce((sum, { parts }) => sum + product(parts.map((p) => p.subgraph)), 0n);
  return chart.size === 0 ? 0n : product([...subgraphs.keys()].filter((id) => !below.has(id)));
}

describe.each(styles)("random graphs of style %s", (style) => {
  test("chart, count and enumeration agree with the definition of solved forms", () => {
    let ambiguous = 0;
    forAll(graphTexts(style, 9), 600, (graph) => {
      const { forms, chartSize } = solvedForms(graph);
      const readings = solve(graph);
      expect(readings.count).toBe(BigInt(forms.length));
      expect(solve(graph).solvable).toBe(forms.length > 0);
      expect(keysOf(readings).sort()).toEqual(sortedKeys(graph, forms));
      expect(readings.visit()).toBe(forms.length);
      expect(readings.chart().size).toBe(chartSize);
      expect(countByChart(readings.chart())).toBe(readings.count);
      if (forms.length > 1) ambiguous++;
    });
    expect(ambiguous).toBeGreaterThan(30);
  });

  test("configurations agree with trying every plugging", () => {
    let ambiguous = 0;
    forAll(graphTexts(style), 300, (graph) => {
      const expected = configurations(graph);
      const readings = solve(graph, { kind: "configurations" });
      expect(hasAny(readings)).toBe(expected.length > 0);
      expect(readings.count).toBe(BigInt(expected.length));
      expect(keysOf(readings).sort()).toEqual(sortedKeys(graph, expected));
      expect(countByChart(readings.chart())).toBe(readings.count);
      if (classify(graph).net) expect(solve(graph).count).toBe(readings.count);
      if (expected.length > 1) ambiguous++;
    });
    expect(ambiguous).toBeGreaterThan(10);
  });

  describe.each(["solved-forms", "configurations"])("%s", (kind) => {
    test("any offset continues the enumeration, and a full sample is a permutation", () => {
      forAll(graphTexts(style, 8), 150, (graph) => {
        const readings = solve(graph, { kind });
        const all = keysOf(readings);
        for (let offset = 0; offset <= all.length; offset += 1 + (all.length >> 4)) {
          expect(keysOf(readings.range({ offset, limit: 9 }))).toEqual(
            all.slice(offset, offset + 9),
          );
        }
        if (all.length > 0) expect(keysOf([readings.at(-1)])).toEqual(all.slice(-1));
        expect(readings.at(all.length)).toBeUndefined();
        expect(keysOf(readings.sample(all.length + 1, 5)).sort()).toEqual(all.toSorted());
      });
    });

    test("the fast path spells what the slow one does", () => {
      forAll(graphTexts(style, 9, ["f", "long_label"]), 150, (graph) => {
        const readings = solve(graph, { kind });
        const chunks = readings.spell(prolog(graph), ";\n", { offset: 1 });
        if (!chunks) return expect(classify(graph).net && readings.solvable).toBe(false);
        const slow = [...readings]
          .slice(1)
          .map((reading) => spellTrees(reading.toGraph(), prolog(graph)));
        expect(decode(chunks)).toBe(slow.join(";\n"));
      });
    });

    test("outscopes keeps just the readings in which it holds", () => {
      forAll(graphTexts(style, 7), 100, (graph) => {
        const all = [...solve(graph, { kind })].map((reading) => reading.edges());
        const roots = graph.fragments.map(({ root }) => root);
        for (const [i, upper] of roots.entries()) {
          const pairs = [
            [upper, roots[(i + 1) % roots.length]],
            [upper, roots[(i * 3) % roots.length]],
          ].slice(0, 1 + (i % 2));
          const kept = all.filter((edges) =>
            pairs.every(([a, b]) => liesAbove(graph, edges, a, b)),
          );
          const narrowed = solve(graph, {
            kind,
            outscopes: pairs.map((pair) => pair.map((n) => graph.name(n))),
          });
          expect(narrowed.count).toBe(BigInt(kept.length));
          expect(keysOf(narrowed).sort()).toEqual(sortedKeys(graph, kept));
        }
      });
    });
  });
});

test("counts of larger graphs agree with their charts", () => {
  forAll(graphTexts("weak", 16), 150, (graph) => {
    const readings = solve(graph);
    const everything = readings.restrict({
      start: 0,
      step: (_, split) => [Array(split.partCount).fill(0)],
    });
    expect(everything.count).toBe(readings.count);
  });
});

describe("chains", () => {
  const catalan = (n) => (n === 0n ? 1n : (catalan(n - 1n) * (4n * n - 2n)) / (n + 1n));

  test.each([1, 3, 16, 33, 200])("length %i has a Catalan number of readings", (length) => {
    expect(solve(chain(length)).count).toBe(catalan(BigInt(length)));
  });

  test("the chart holds sets of several words", () => {
    expect(solve(chain(3)).chart().size).toBe(14);
    expect(solve(chain(50)).chart().size).toBe((50 * 51 * 52) / 6 + 51);
  });

  test("the first reading of length 10,000 needs no deep stack", () => {
    const graph = chain(10_000);
    const text = decode(solve(graph).spell(prolog(graph), "", { limit: 1 }));
    expect(text.slice(0, 18)).toBe("f1(a0,f2(a1,f3(a2,");
    expect(spellTrees(solve(graph).at(0).toGraph(), prolog(graph))).toEqual([text]);
  });

  test("small offsets in a large graph agree with those found by counting", () => {
    const graph = chain(101);
    const lines = (offset, limit) =>
      decode(solve(graph).spell(prolog(graph), "\n", { offset, limit })).split("\n");
    expect(lines(99_999, 5000).slice(2, 9)).toEqual(lines(100_001, 7));
    const path = graphOf(
      `z:a; ${Array.from({ length: 201 }, (_, i) => `x${i}:f(h${i}); h${i}>${i ? `x${i - 1}` : "z"}`).join(";")}`,
    );
    expect([0, 1].map((index) => solve(path).at(index) !== undefined)).toEqual([true, false]);
  });

  test("spelling goes on across chunks and stops at the limit", () => {
    const graph = chain(9);
    const lines = decode(solve(graph).spell(prolog(graph), "\n")).split("\n");
    expect(new Set(lines).size).toBe(4862);
    expect(decode(solve(graph).spell(prolog(graph), "\n", { limit: 3000 })).split("\n")).toEqual(
      lines.slice(0, 3000),
    );
  });

  test("long walks agree with short ones, whatever the bytes of the labels", () => {
    const graph = chain(11);
    const template = (node) =>
      prolog(graph)(node).map((piece) => piece.replace("a", "\x7f😀\x7fé"));
    const readings = solve(graph);
    const lines = decode(readings.spell(template, "\n", { offset: 7 })).split("\n");
    const keys = keysOf(readings.range({ offset: 7 }));
    expect([lines.length, readings.visit({ offset: 7, limit: 50_001 })]).toEqual([58_779, 50_001]);
    expect(keysOf(readings.range({ offset: 50_007 }))).toEqual(keys.slice(50_000));
    for (let i = 0; i < lines.length; i += 97) {
      expect([lines[i]]).toEqual(spellTrees(readings.at(i + 7).toGraph(), template));
      expect([keys[i]]).toEqual(keysOf([readings.at(i + 7)]));
    }
  });

  test("an enumeration survives the renewal of its cache", () => {
    const graph = chain(130);
    const range = { offset: 10n ** 20n, limit: 10_000 };
    const expected = decode(solve(graph).spell(prolog(graph), "\n", range));
    const readings = solve(graph);
    const newChart = vi.spyOn(ChartCache.prototype, "newChart");
    onTestFinished(() => newChart.mockRestore());
    let found = "";
    for (const chunk of readings.spell(prolog(graph), "\n", range)) {
      // Look-ups fill the cache, so that it is dropped under the running enumeration.
      if (found === "") for (let i = 1n; i < 60n; i++) readings.at((readings.count * i) / 61n);
      found += decode([chunk]);
    }
    expect(found === expected).toBe(true);
    expect(newChart.mock.calls.length).toBeGreaterThan(1);
  });
});

describe("sampling", () => {
  const loose = graphOf("a:f(a1); b:g(b1); c:h(c1); d:k(d1); e:leaf; a1>e");

  test.each([
    ["solved forms", solve(chain(4)), 34.5],
    ["configurations", solve(loose, { kind: "configurations" }), 49.7],
  ])("is uniform over %s", (_, readings, chiSquareAtOnePerMille) => {
    const draws = 300 * Number(readings.count);
    const seen = new Map(keysOf(readings).map((key) => [key, 0]));
    for (let seed = 0; seed < draws / 2; seed++) {
      for (const key of keysOf(readings.sample(2, seed))) seen.set(key, seen.get(key) + 1);
    }
    const chiSquare = [...seen.values()].reduce((sum, n) => sum + (n - 300) ** 2 / 300, 0);
    expect(chiSquare).toBeLessThan(chiSquareAtOnePerMille);
  });

  test("a seed fixes the draw", () => {
    const draw = (seed) => keysOf(solve(chain(40)).sample(3, seed));
    expect(draw(1)).toEqual(draw(1n));
    expect(draw(1)).not.toEqual(draw(2));
  });
});

describe("special graphs", () => {
  test.each([
    ["two tree parents", "x:f(z); y:g(z)"],
    ["a cycle of tree edges", "x:f(y); y:g(x)"],
    ["a cycle of dominance edges", "x:f(a); y:g(b); a>y; b>x"],
    ["an edge that its fragment violates", "x:f(a b); a>b"],
    ["an edge out of a leaf", "x:a; y:b; x>y"],
    ["a root and a hole that dominate each other", "x:f(a); y:g(b); y>a; a>y"],
  ])("%s is unsolvable", (_, text) => {
    const readings = solve(graphOf(text));
    expect([readings.solvable, readings.count, [...readings], readings.chart().size]).toEqual([
      false,
      0n,
      [],
      0,
    ]);
  });

  test("a lone hole with outgoing edges is error 153", () => {
    expect(() => solve(graphOf("y:a; h>y"))).toThrow(expect.objectContaining({ code: 153 }));
  });

  test("the empty graph has one solved form and no configuration", () => {
    const empty = new GraphBuilder().build();
    expect(keysOf(solve(empty))).toEqual([""]);
    expect(solve(empty, { kind: "configurations" }).count).toBe(0n);
  });

  test("a plugged child keeps its place", () => {
    const graph = graphOf("x:f(a b); y:g(c); p:p; q:q; c>p; a>p; b>q; y>a");
    expect(
      [...solve(graph)].map((reading) => spellTrees(reading.toGraph(), prolog(graph))[0]),
    ).toContain("f(g(p),q)");
  });
});

describe("limits", () => {
  const exceeded = expect.objectContaining({ code: 154 });

  test("the budget bounds the chart, but neither counting nor enumerating a chain", () => {
    expect(solve(chain(3), { maxSplits: 14 }).chart().size).toBe(14);
    const readings = solve(chain(3), { maxSplits: 13 });
    expect(() => readings.chart()).toThrow(exceeded);
    expect([readings.count, [...readings].length]).toEqual([5n, 5]);
  });

  test("the budget bounds configurations", () => {
    const loose = graphOf(
      `z:a; ${Array.from({ length: 20 }, (_, i) => `x${i}:f(h${i})`).join(";")}`,
    );
    expect(() => solve(loose, { kind: "configurations", maxSplits: 1000 }).count).toThrow(exceeded);
  });

  test.each([
    ["counting", (readings) => readings.count],
    ["the chart", (readings) => readings.chart()],
    ["enumerating", (readings) => readings.visit()],
  ])("a signal cancels %s", (_, work) => {
    let polls = 0;
    const signal = {
      throwIfAborted: () => {
        if (++polls > 3) throw new Error("stop");
      },
    };
    expect(() => work(solve(chain(300), { signal }))).toThrow("stop");
  });

  test.each([{ offset: -1 }, { limit: 1.5 }])("%o is error 141", (range) => {
    expect(() => [...solve(chain(2)).range(range)]).toThrow(expect.objectContaining({ code: 141 }));
  });
});
