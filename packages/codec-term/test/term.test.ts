import { GraphBuilder } from "@utool/core";
import { expect, test } from "vitest";
import { listFile, mustNot, readingsFile, tower } from "../../syntax/test/support/graphs.js";
import { refusalOf } from "../../syntax/test/support/inputs.js";
import { termOz, termProlog } from "../src/index.js";

test("lays out a list of readings", () => {
  expect(readingsFile(termProlog, mustNot)).toBe("[must(not('_go&stay')),\nnot(must('_go&stay'))]");
  expect(readingsFile(termOz, mustNot)).toBe("[must(not('_go&stay')) \nnot(must('_go&stay'))]");
  expect(listFile(termProlog, [])).toBe("[]");
});

test("keeps children in order and wraps several trees", () => {
  const graph = new GraphBuilder()
    .label("x", "f", ["h", "y"])
    .label("y", "It's")
    .label("z", "")
    .label("w", "b")
    .dominance("h", "z")
    .build();
  expect(termProlog.encode(graph)).toBe("top2(f('','It\\'s'),b)");
  expect(termOz.encode(graph)).toBe("top2(f('' 'It\\'s') b)");
  expect(termProlog.template(graph)?.(0)).toEqual(["f(", ",", ")"]);
  expect(termOz.template(graph)?.(0)).toEqual(["f(", " ", ")"]);
});

test("writes a deep tree", () => {
  expect(termProlog.encode(tower(10_000))).toBe(`${"f(".repeat(10_000)}a${")".repeat(10_000)}`);
});

test.each([
  ["simple", mustNot, "h5"],
  ["leaf-labelled", new GraphBuilder().label("x", "f", ["h"]).build(), "h"],
])("refuses a graph that is not %s", (_, graph, node) => {
  expect(refusalOf(() => termOz.encode(graph))).toMatchObject({
    code: 225,
    faults: [{ nodes: [node] }],
  });
});
