import { expect, test } from "vitest";
import { defineInputCodec, GraphBuilder, pluggedTrees, UtoolError } from "../src/index.js";
import { graphOf } from "./graphs.js";

test("a built graph does not change with its builder", () => {
  const builder = new GraphBuilder().label("x", "f", ["h"]).dominance("h", "y").dominance("h", "y");
  const graph = builder.build();
  builder.label("h", "g", ["new"]).dominance("new", "y");
  expect([
    graph.size,
    graph.node("new"),
    graph.isHole(graph.node("h")),
    graph.dominanceEdges.length,
  ]).toEqual([3, undefined, true, 1]);
  expect(builder.build().node("new")).toBe(3);
});

test("fragments list their nodes in preorder and their holes from left to right", () => {
  const graph = graphOf("i:g(b c); x:f(a i d); y:leaf");
  const names = (nodes) => nodes.map((node) => graph.name(node)).join(" ");
  expect(graph.fragments.map(({ nodes, holes }) => [names(nodes), names(holes)])).toEqual([
    ["x a i b c d", "a b c d"],
    ["y", ""],
  ]);
});

test("a second, different label is error 193", () => {
  expect(() => graphOf("x:f(a); x:f(a); x:f(b)")).toThrow(
    expect.objectContaining({ code: 193, faults: [expect.objectContaining({ nodes: ["x"] })] }),
  );
});

test.each([
  "x:f(a)",
  "x:f(a); y:b; z:c; a>y; a>z",
  "x:f(a b); y:b; a>y; b>y",
  "x:f(a); y:g(b); a>y; b>x",
  "x:f(a); y:b; x>y",
  "",
])("[%s] is no tree", (text) =>
  expect(() => pluggedTrees(graphOf(text))).toThrow(expect.objectContaining({ code: 225 })),
);

test("a codec sees plain line ends, and its errors count from the start of the file", () => {
  const codec = defineInputCodec({
    name: "echo",
    decode(text) {
      throw new UtoolError(192, JSON.stringify(text), { place: { line: 1, column: 2 } });
    },
  });
  expect(() => codec.decode("\uFEFFa\r\nb\rc")).toThrow('"a\\nb\\nc"');
  expect(() => codec.decodeItem({ text: "", line: 5, column: 10 })).toThrow(
    expect.objectContaining({ place: { line: 5, column: 11 } }),
  );
  expect(() => codec.decode(" ".repeat(2 ** 25 + 1))).toThrow(
    expect.objectContaining({ code: 154 }),
  );
});
