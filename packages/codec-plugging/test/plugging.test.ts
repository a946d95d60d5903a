import { GraphBuilder } from "@utool/core";
import { expect, test } from "vitest";
import { listFile, mustNot, readingsFile } from "../../syntax/test/support/graphs.js";
import { pluggingLkb, pluggingOz } from "../src/index.js";

test("lays out a list of readings in Oz", () => {
  expect(readingsFile(pluggingOz, mustNot)).toBe(
    "%%  written by Utool for TypeScript\n[[plug(h2 h3) plug(h4 h5)]\n[plug(h4 h1) plug(h2 h5)]\n]",
  );
});

test("lays out a list of readings for the LKB", () => {
  expect(readingsFile(pluggingLkb, mustNot)).toBe(
    "(( (2 2 3) (3 2 3) (4 4 5) (5 4 5))\n( (4 4 1) (1 4 1) (2 2 5) (5 2 5))\n)",
  );
  expect(readingsFile(pluggingLkb, new GraphBuilder().label("h1", "a").build())).toBe("(( )\n)");
  expect(listFile(pluggingLkb, [])).toBe("()");
});

test("writes the edges of a graph that is not solved", () => {
  expect(pluggingOz.encode(mustNot)).toBe("[plug(h2 h5) plug(h4 h5)]\n");
});

test("keeps odd names from being read as syntax", () => {
  const graph = new GraphBuilder().dominance("H#.(a|b)", "😀1").build();
  const hi = "|#.(a\\|b)|";
  expect(pluggingOz.encode(graph)).toBe("[plug('H#.(a|b)' '😀1')]\n");
  expect(pluggingLkb.encode(graph)).toBe(`( (${hi} ${hi} 1) (1 ${hi} 1))\n`);
});
