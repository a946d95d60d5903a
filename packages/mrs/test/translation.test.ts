import { classify, GraphBuilder, joinedHypernormally, solve } from "@utool/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { mrsOf, mrsProlog, mrsSimple, predicationsOf } from "../../codec-mrs/src/index.js";
import { findBlocks } from "../../core/src/graph/blocks.js";
import { runs } from "../../core/test/runs.js";
import { Edges } from "../src/translation/edges.js";
import { Reach } from "../src/translation/reach.js";
import { edges, failure, mrs, owl } from "../../codec-mrs/test/fixtures.js";

const nets = { normalisation: "nets" };
const none = { normalisation: "none" };
const quantifier = (n) => `h${n}0 q ARG0: x${n} RSTR: h${n}1 BODY: h${n}2`;

describe("the graph", () => {
  it("joins predications under one label and orders their handle arguments by role", () => {
    const text = mrs(["h1 a R: h3 L: h2 TPC: h9", "h1 b ARG1: h4 PSV: x5", "h2 c", "h3 d", "h4 e"]);
    const graph = mrsSimple.decode(text);
    const node = graph.node("h1");
    expect(graph.label(node)).toBe("a&b");
    expect(graph.children(node).map((child) => graph.name(child))).toEqual(["h2", "h3", "h4"]);
    expect(predicationsOf(graph, node).map(({ predicate }) => predicate)).toEqual(["a", "b"]);
  });

  it("keeps binding edges at the quantifier under none", () => {
    expect(edges(mrsSimple.decode(owl.simple, none))).toEqual([
      "h10>h12",
      "h4>h1",
      "h5>h7",
      "h9>h1",
    ]);
  });

  it("hangs free roots from the one hole of the top fragment", () => {
    const rels = ["h1 m MARG: h2", "h3 v ARG1: x1", quantifier(1), "h13 n ARG0: x1"];
    const graph = mrsSimple.decode(mrs(rels, "h2 qeq h3 h11 geq h13", "TOP: h1"));
    expect(edges(graph)).toEqual(["h11>h13", "h12>h3", "h2>h10", "h2>h3"]);
  });

  it("hangs each component from its own hole of the top fragment, and the rest from the top", () => {
    const rels = ["h1 and L: h2 R: h3", "h4 a", "h5 v ARG1: x1", quantifier(1), "h6 stray"];
    const graph = mrsSimple.decode(mrs(rels, "h2 qeq h4 h3 qeq h5", "TOP: h1"), none);
    expect(edges(graph)).toEqual(["h10>h5", "h1>h6", "h2>h4", "h3>h10", "h3>h5"]);
  });

  it.each([
    ["plain", "v&w"],
    ["rich", "v[x2, x1]&w[]"],
    ["full", "[v ARG0:e3, ARG1:x2, ARG2:x1]&[w CARG:Kim]"],
  ])("has %s labels", (labelStyle, label) => {
    const text = mrs(["h1 v ARG2: x1 TPC: x1 ARG0: e3 ARG1: x2", 'h1 w CARG: "Kim"']);
    expect(mrsSimple.decode(text, { ...none, labelStyle }).label(0)).toBe(label);
  });

  it("turns spans of code points into spans of UTF-16 units", () => {
    const text = mrs(["h1 a<2:7>", "h1 b<2:7>", "h1 c<-1:-1>"], "", '"😀 snows" TOP: h1');
    expect(mrsSimple.decode(text).origin.spans(0)).toEqual([{ from: 3, to: 8 }]);
  });

  it("has no MRS if it was built otherwise", () => {
    const graph = new GraphBuilder().label("h1", "a").build();
    expect([mrsOf(graph), predicationsOf(graph, 0)]).toEqual([undefined, []]);
  });
});

describe("an MRS that is not a net", () => {
  // The variable of the second quantifier occurs only in its restriction.
  const vacuous = (sort) =>
    mrs(
      ["h1 v ARG1: x1", quantifier(1), "h13 n ARG0: x1", quantifier(2), "h23 n ARG0: x2 ARG1: x1"],
      "h0 qeq h1 h11 qeq h13 h21 qeq h23",
    ).replaceAll("x2", `${sort}2`);

  it.each([
    [200, mrs(["h1 a ARG1: h2"])],
    [196, mrs(["h1 a", "h2 b"])],
    [195, mrs(["h1 a L: h2 R: h2", "h2 b"])],
    [201, mrs([quantifier(1), "h1 v ARG1: x1", "h2 and L: h3 R: h4"], "h3 qeq h10 h4 qeq h1")],
    [204, vacuous("x")],
  ])("is refused with %i under nets", (code, text) => {
    const error = failure(() => mrsSimple.decode(text, nets));
    expect(error.code).toBe(code);
    expect(error.remedy?.options.normalisation === "general").toBe(code === 204);
    expect(error.faults.length).toBeGreaterThan(0);
  });

  it("is refused by default only in the older syntaxes", () => {
    expect(
      failure(() => mrsProlog.decode("psoa(h0,e1,[rel(a,h1,[]),rel(b,h2,[])],hcons([]))")).code,
    ).toBe(196);
    expect(mrsSimple.decode(mrs(["h1 a", "h2 b"])).readingKind).toBe("configurations");
  });

  it("has its configurations for readings under general", () => {
    expect(solve(mrsSimple.decode(vacuous("x"))).count).toBe(2n);
    expect(classify(mrsSimple.decode(owl.simple)).net).toBe(true);
    expect(mrsSimple.decode(owl.simple).readingKind).toBe("solved-forms");
  });

  it("has quantifiers that bind any sort under general", () => {
    const text = owl.simple.replaceAll("x8", "i8");
    expect(edges(mrsSimple.decode(text))).toContain("h9>h1");
    expect(edges(mrsSimple.decode(text, none))).not.toContain("h9>h1");
  });
});

describe("against brute force", () => {
  const reachable = (pairs, from) => {
    const found = new Set([from]);
    for (const node of found) for (const [a, b] of pairs) if (a === node) found.add(b);
    return found;
  };
  const build = (size, pairs) => {
    const builder = new GraphBuilder();
    for (let node = 0; node < size; node++) builder.label(`${node}`, "a");
    for (const [a, b] of pairs) builder.dominance(`${a}`, `${b}`);
    return builder.build();
  };

  it("adds an edge exactly where there is no path", () => {
    // A long chain makes the searches outrun their first budget.
    const chain = Array.from({ length: 120 }, (_, i) => [i, i + 1]);
    const extra = fc.array(fc.tuple(fc.nat(125), fc.nat(125)), { maxLength: 2 });
    const from = fc.oneof(fc.integer({ min: 121, max: 125 }), fc.nat(125));
    const queries = fc.array(fc.tuple(from, fc.nat(125)), { minLength: 10, maxLength: 30 });
    const check = (further, wanted) => {
      const graph = build(126, [...chain, ...further]);
      const pairs = graph.dominanceEdges.map(({ source, target }) => [source, target]);
      const growing = new Edges(graph);
      const reach = new Reach(growing, graph.size);
      for (const [a, b] of wanted) {
        reach.ensure(a, b, b);
        if (!reachable(pairs, a).has(b)) pairs.push([a, b]);
      }
      expect(growing.dominance.map(({ source, target }) => [source, target])).toEqual(pairs);
    };
    fc.assert(fc.property(extra, queries, check), runs(100, 3));
  });

  it("puts two edges in one block exactly if their targets are joined without the source", () => {
    const pair = fc.tuple(fc.nat(6), fc.nat(6)).filter(([a, b]) => a !== b);
    const check = (pairs) => {
      const graph = build(7, pairs);
      const blockOf = findBlocks(graph);
      for (const [root, one] of pairs) {
        for (const [, other] of pairs.filter(([source]) => source === root)) {
          const isJoined = joinedHypernormally(graph, [one, other], root);
          expect(blockOf(root, one) === blockOf(root, other)).toBe(isJoined);
        }
      }
    };
    fc.assert(fc.property(fc.array(pair, { maxLength: 12 }), check), runs(300, 4));
  });
});

it("translates an MRS that is nested 20,000 deep", () => {
  const levels = Array.from({ length: 20_000 }, (_, i) => i + 1);
  const rels = levels.map((i) => `h${i}5 think ARG1: x1 ARG2: h${i}6`);
  const hcons = levels.map((i) => `h${i}6 qeq h${i + 1}5`).join(" ");
  const text = mrs(
    [...rels, "h200015 end", quantifier(1), "h13 n ARG0: x1"],
    `${hcons} h11 qeq h13`,
  );
  expect(mrsSimple.decode(text, nets).fragments).toHaveLength(20_003);
});
