import { GraphBuilder } from "@utool/core";
import { expect, test } from "vitest";
import { contents, graphFile, mustNot, printableText } from "../../syntax/test/support/graphs.js";
import {
  refusalOf,
  testMutations,
  testRecognition,
  testRoundTrips,
} from "../../syntax/test/support/inputs.js";
import { domgraphGxl, domgraphGxlOutput } from "../src/index.js";

const type = (name: string) => `<type xlink:href="${name}"/>`;
const label = (text: string) => `<attr name="label"><string>${text}</string></attr>`;
const node = (id: string, kind: string, rest = "") =>
  `<node id="${id}">${type(kind)}${rest}</node>`;
const edge = (from: string, to: string, kind: string) =>
  `<edge from="${from}" to="${to}">${type(kind)}</edge>`;
const gxl = (...elements: string[]) => `<gxl><graph>\n${elements.join("\n")}\n</graph></gxl>`;

test("lays out a graph", () => {
  const graph = new GraphBuilder()
    .label("x", "f", ["h"])
    .label("y", "a&b")
    .dominance("h", "y")
    .build();
  expect(graphFile(domgraphGxlOutput, graph)).toBe(`<?xml version="1.0"?>
<!-- written by Utool for TypeScript -->

<gxl xmlns:xlink="http://www.w3.org/1999/xlink">
   <graph id="utool-graph" edgeids="true" hypergraph="false" edgemode="directed">
      <node id="x">
         <type xlink:href="root" />
         <attr name="label"><string>f</string></attr>
      </node>
      <edge from="x" to="h" id="edge0">
        <type xlink:href="solid" />
      </edge>

      <node id="h">
         <type xlink:href="hole" />
      </node>
      <edge from="h" to="y" id="edge1">
        <type xlink:href="dominance" />
      </edge>

      <node id="y">
         <type xlink:href="leaf" />
         <attr name="label"><string>a&amp;b</string></attr>
      </node>

   </graph>
</gxl>

`);
  expect(domgraphGxlOutput.frame().list).toEqual({ start: "", separator: "\n", end: "" });
});

test("reads edges before their nodes, and passes over what else GXL allows", () => {
  const text = `<?xml version="1.0"?>\n<!-- <mrs> -->\n<!DOCTYPE gxl SYSTEM "gxl.dtd">\n${gxl(
    edge("x", "z", "solid"),
    edge("x", "y", "solid"),
    type("schema"),
    node("y", "hole"),
    node("z", "leaf", label("<![CDATA[<a>]]>")),
    node("x", "root", `<attr name="colour"><string>red</string></attr>${label("f")}`),
  )}`;
  const expected = new GraphBuilder().label("x", "f", ["z", "y"]).label("z", "<a>").build();
  expect(domgraphGxl.recognise(text)).toBe(true);
  expect(contents(domgraphGxl.decode(text))).toEqual(contents(expected));
});

test.each([
  ["<node/>", "expected the attribute id on <node>"],
  ['<node id="x"/>', "expected <type> in <node>"],
  [node("x", "branch"), 'expected one of the node types root, hole, leaf but "branch" found'],
  [node("x", "leaf", '<attr name="label"/>'), "expected <string> in <attr>"],
  [edge("x", "y", "dashed"), 'expected one of the edge types solid, dominance but "dashed" found'],
  [node("x", "leaf", label("&custom;")), "malformed XML: invalid character entity"],
])("places the syntax error in %s", (element, message) => {
  expect(refusalOf(() => domgraphGxl.decode(gxl(element)))).toMatchObject({
    code: 192,
    message,
    place: { line: 2 },
  });
});

test.each([
  ["declared-twice", [node("x", "hole"), node("x", "hole")]],
  ["labelled-hole", [node("x", "hole", label("a"))]],
  ["missing-label", [node("x", "leaf")]],
  ["undeclared-node", [node("y", "hole"), edge("y", "x", "dominance")]],
  ["hole-with-children", [node("x", "hole"), node("y", "hole"), edge("x", "y", "solid")]],
])("names the node in a %s error", (kind, elements) => {
  expect(refusalOf(() => domgraphGxl.decode(gxl(...elements)))).toMatchObject({
    code: 193,
    place: { line: elements.length + 1 },
    faults: [{ kind, nodes: ["x"] }],
  });
});

test.each([
  ["x", "\0"],
  ["\x1b", "a"],
  ["x", "\uD800"],
])("refuses to write name %j with label %j", (name, text) => {
  const graph = new GraphBuilder().label(name, text).build();
  expect(refusalOf(() => domgraphGxlOutput.encode(graph))).toMatchObject({
    code: 225,
    faults: [{ nodes: [name] }],
  });
});

testRecognition(domgraphGxl);
testRoundTrips(domgraphGxl, domgraphGxlOutput, printableText);
testMutations(domgraphGxl, graphFile(domgraphGxlOutput, mustNot));
