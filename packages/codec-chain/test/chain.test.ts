import { classify, solve } from "@utool/core";
import { expect, test } from "vitest";
import { contents } from "../../syntax/test/support/graphs.js";
import { refusalOf, testMutations, testRecognition } from "../../syntax/test/support/inputs.js";
import { chain } from "../src/index.js";

test("the chain of length 1 is one upper fragment over two leaves", () => {
  expect(contents(chain.decode(" 1\n"))).toEqual({
    nodes: [
      '["x1","f1",["xl1","xr1"]]',
      '["xl1",null,[]]',
      '["xr1",null,[]]',
      '["y0","a0",[]]',
      '["y1","a1",[]]',
    ],
    edges: ['["xl1","y0"]', '["xr1","y1"]'],
  });
});

test("chains are nets with Catalan numbers of solved forms", () => {
  const graphs = ["1", "2", "3", "4", "+5"].map((length) => chain.decode(length));
  expect(graphs.map((graph) => solve(graph).count)).toEqual([1n, 2n, 5n, 14n, 42n]);
  expect(graphs.every((graph) => classify(graph).net)).toBe(true);
});

test("the longest chain is built", () => {
  expect(chain.decode("100000").fragments).toHaveLength(200_001);
});

test.each([
  ["", 192],
  ["three", 192],
  ["2.5", 192],
  ["1e3", 192],
  ["0", 193],
  ["-4", 193],
  ["100001", 154],
  ["9".repeat(400), 154],
])("refuses %j with %i", (text, code) => {
  expect(refusalOf(() => chain.decode(text)).code).toBe(code);
});

testRecognition(chain);
testMutations(chain, "3");
