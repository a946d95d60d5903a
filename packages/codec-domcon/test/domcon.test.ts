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
import { domconOz, domconOzOutput } from "../src/index.js";

const labellings = "label(h1 must(h2)) label(h3 not(h4)) label(h5 '_go&stay')";
const commented = `% must, not [or 'so\r
[ label(h1 must( h2 ))  /* ] */ label (h3 not(h4))\r
  % dom(h4 h1)]\r
  dom(h2 h5)dom('h4' h5) label(h5 '_go&stay') ] % the end`;

test("reads a constraint whatever its layout and comments", () => {
  expect(domconOz.recognise(commented)).toBe(true);
  expect(contents(domconOz.decode(commented))).toEqual(contents(mustNot));
});

test("reads escapes, and keeps a backslash that starts none", () => {
  const graph = domconOz.decode(String.raw`[label(label '\'\\\n\x41\u00e9\y')]`);
  expect([graph.name(0), graph.label(0)]).toEqual(["label", "'\\\nAé\\y"]);
});

test("lays out a list of readings", () => {
  const header = "%%  written by Utool for TypeScript\n";
  expect(readingsFile(domconOzOutput, mustNot)).toBe(
    `${header}[\n[${labellings} dom(h2 h3) dom(h4 h5)]\n[${labellings} dom(h4 h1) dom(h2 h5)]\n]\n`,
  );
  expect(listFile(domconOzOutput, [])).toBe(`${header}[\n]\n`);
});

test("mentions an isolated hole in a trivial atom, and quotes Java Utool's keywords", () => {
  const graph = new GraphBuilder().label("dom", "label");
  graph.node("h");
  expect(domconOzOutput.encode(graph.build())).toBe("[label('dom' 'label') dom(h h)]\n");
});

test.each([
  ["[label(x a)\n  above(x y)]", 2, 3, 'expected "]", "dom", or "label" but "a" found'],
  ["[label(x f())]", 1, 12, 'expected an atom but ")" found'],
  ["\n [dom(x Y)]", 2, 9, 'expected an atom but "Y" found'],
  ["[label(x a)", 1, 12, 'expected "]", "dom", or "label" but end of input found'],
  ["[label(x 'a)]", 1, 10, "expected a closing quote for the atom that starts here"],
  ["label(x a)", 1, 1, 'expected "[" but "l" found'],
])("places the syntax error in %j", (text, line, column, message) => {
  expect(refusalOf(() => domconOz.decode(text))).toMatchObject({
    code: 192,
    message,
    place: { line, column },
  });
});

test("names a node that is labelled twice", () => {
  expect(refusalOf(() => domconOz.decode("[label(x a)\nlabel(x b)]"))).toMatchObject({
    code: 193,
    place: { line: 2, column: 1 },
    faults: [{ nodes: ["x"] }],
  });
});

test("a broken item costs no other", () => {
  const items = domconOz.items("[label(x a)]\n[label(y)]\n[label(z b\n[label(w c)]");
  expect(items.map(({ line }) => line)).toEqual([1, 2, 3, 4]);
  expect(refusalOf(() => domconOz.decodeItem(items[1])).place).toMatchObject({
    line: 2,
    column: 9,
  });
  expect(domconOz.decodeItem(items[3]).label(0)).toBe("c");
});

testRecognition(domconOz);
testRoundTrips(domconOz, domconOzOutput, anyText);
testMutations(domconOz, commented);
