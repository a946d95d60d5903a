import { readFileSync } from "node:fs";
import { GraphBuilder } from "@utool/core";
import { expect, test } from "vitest";
import {
  anyText,
  contents,
  listFile,
  mustNot,
  readingsFile,
} from "../../syntax/test/support/graphs.js";
import {
  refusalOf,
  testMutations,
  testRecognition,
  testRoundTrips,
} from "../../syntax/test/support/inputs.js";
import { domgraphJson, domgraphJsonOutput } from "../src/index.js";

// Files of this version are in users' hands: the fixture never changes.
const versionOne = readFileSync(new URL("fixtures/version-1.dg.json", import.meta.url), "utf8");
const decode = (members: object) =>
  domgraphJson.decode(JSON.stringify({ format: "domgraph", version: 1, nodes: [], ...members }));

test("opens a file of version 1 whole", () => {
  const expected = new GraphBuilder()
    .label("h1", "_every_q", ["h3", "h2"])
    .label("h4", '"犬"\n')
    .label("__proto__", "")
    .dominance("h3", "h4")
    .dominance("h1", "__proto__");
  expected.node("alone");
  const graph = domgraphJson.decode(versionOne);
  expect(contents(graph)).toEqual(contents(expected.build()));
  expect(graph.readingKind).toBe("configurations");
  expect(domgraphJsonOutput.encode(graph)).toBe(JSON.stringify(JSON.parse(versionOne)));
});

test("readings are one JSON array", () => {
  expect(JSON.parse(readingsFile(domgraphJsonOutput, mustNot))).toHaveLength(2);
  expect(listFile(domgraphJsonOutput, [])).toBe("[]\n");
});

test("members may be sorted, and some left out", () => {
  const sorted = '{"dominanceEdges":[],"format":"domgraph","nodes":[{"name":"x"}],"version":1}';
  expect(domgraphJson.recognise(sorted)).toBe(true);
  expect(domgraphJson.decode(sorted).size).toBe(1);
  expect(decode({})).toMatchObject({ readingKind: "solved-forms", dominanceEdges: [] });
});

test.each([
  [{ version: 2, colours: [] }, /version 2 of domgraph-json.*only up to version 1; update/],
  [{ version: "1" }, 'expected 1 as version but "1" found'],
  [{ format: undefined }, 'expected "domgraph" as format but nothing found'],
  [{ readingKind: "all" }, 'as readingKind but "all" found'],
  [{ edges: [] }, 'as a member of the graph but "edges" found'],
  [{ nodes: {} }, "expected an array as nodes but an object found"],
  [{ nodes: [null] }, "expected an object as nodes[0] but null found"],
  [{ nodes: [{ name: "x", label: 7 }] }, "expected a string as nodes[0].label but 7 found"],
])("refuses %j", (members, message) => {
  const error = refusalOf(() => decode(members));
  expect(error.code).toBe(192);
  expect(error.message).toMatch(message);
});

test.each([
  ["declared-twice", { nodes: [{ name: "x" }, { name: "x" }] }],
  ["undeclared-node", { nodes: [{ name: "y", label: "f", children: ["x"] }] }],
  ["undeclared-node", { dominanceEdges: [{ source: "x", target: "x" }] }],
  ["hole-with-children", { nodes: [{ name: "x", children: ["y"] }, { name: "y" }] }],
])("names the node in a %s error", (kind, members) => {
  expect(refusalOf(() => decode(members))).toMatchObject({
    code: 193,
    faults: [{ kind, nodes: ["x"] }],
  });
});

test("places a syntax error", () => {
  const error = refusalOf(() => domgraphJson.decode('{"format":"domgraph",\n"version" 1}'));
  expect(error).toMatchObject({ code: 192, place: { line: 2, column: 11 } });
});

testRecognition(domgraphJson);
testRoundTrips(domgraphJson, domgraphJsonOutput, anyText);
testMutations(domgraphJson, versionOne);
