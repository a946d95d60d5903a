// In every syntax, one broken item is one item, and its neighbours keep their numbers.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { owl } from "../../codec-mrs/test/fixtures.js";
import { runs } from "../../core/test/runs.js";
import { examples, standardRegistry } from "../src/index.js";

const registry = standardRegistry();
const graph = registry.input("mrs-simple").decode(owl.simple);
const written = (name) => registry.output(name).encode(graph).trim();
const example = (name) => examples.find((each) => each.name === name).text.trim();
const pretty = (json) => JSON.stringify(JSON.parse(json), null, 2);

const penman = `(e / _see_v_1 :tense past
  :ARG1-NEQ (x / _owl_n_1 :cvarsort x
    :RSTR-H-of (q / _every_q))
  :ARG2-NEQ (y / named :carg "Ines" :cvarsort x
    :RSTR-H-of (r / proper_q)))`;
const simpleDmrs = `dmrs {
  ["Owls hoot." top=3]
  1 [udef_q<0:4>];
  2 [_owl_n_1<0:4> x];
  3 [_hoot_v_1<5:9> e];
  1:RSTR/H -> 2;
  3:ARG1/NEQ -> 2;
}`;
const jsonDmrs = JSON.stringify({
  index: 1,
  links: [{ from: 2, to: 1, rargname: "ARG1", post: "H" }],
  nodes: [1, 2].map((nodeid) => ({ nodeid, predicate: "p", sortinfo: { cvarsort: "e" } })),
  top: 2,
});
const xmlDmrs = `<dmrs top="1"><node nodeid="1"><gpred>rain</gpred><sortinfo cvarsort="e"/></node></dmrs>`;
const indexed = `<h0,e2:PROP:PRES,
{h4:_every_q<0:5>(x3:3:SG, h5, h6),
h7:named(x3, "Ines"),
h1:_hoot_v_1(e2, x3)},
{h0 qeq h1,h5 qeq h7}>`;

const oneLine = (text) => text.replace(/\n\s*/g, " ");
const lines = (items) => `${items.join("\n")}\n`;
const blocks = (items) => `${items.join("\n\n")}\n`;
const array = (items) => `[\n${items.join(",\n")}\n]\n`;
const indentedArray = (items) => array(items.map((item) => item.replace(/^/gm, "  ")));
const inside = (name) => (items) => `<${name}>\n${items.join("\n")}\n</${name}>\n`;
const replies = (items) =>
  lines(items.map((item) => `{"input": "Hm.", "results": [{"mrs": ${item}}]}`));
const corpus = (items) => inside("corpus")(items.map((item) => `<s><text>Hm.</text>${item}</s>`));

const files = [
  ["mrs-simple", owl.simple, [lines]],
  ["mrs-simple", example("student").replace(/.*\n/, ""), [lines, blocks]],
  ["mrs-prolog", owl.prolog, [lines]],
  ["mrs-prolog", example("ferry"), [blocks]],
  ["mrs-xml", owl.xml, [lines, inside("mrs-list"), corpus]],
  ["mrs-json", owl.json, [lines, array, (items) => `[${items.join()}]`, replies]],
  ["mrs-json", pretty(owl.json), [lines, indentedArray]],
  ["mrs-indexed", indexed, [lines, blocks]],
  ["mrs-indexed", oneLine(indexed), [lines]],
  ["dmrs-simple", simpleDmrs, [lines]],
  ["dmrs-simple", oneLine(simpleDmrs), [lines]],
  [
    "dmrs-penman",
    penman,
    [lines, blocks, (items) => blocks(items.map((item) => `# ::snt Hm.\n${item}`))],
  ],
  ["dmrs-penman", oneLine(penman), [lines, blocks]],
  ["dmrs-json", jsonDmrs, [lines, array]],
  ["dmrs-json", pretty(jsonDmrs), [indentedArray]],
  ["dmrs-xml", xmlDmrs, [lines, inside("dmrs-list"), corpus]],
  ["domgraph-json", written("domgraph-json"), [lines, array]],
  ["domgraph-gxl", written("domgraph-gxl"), [inside("gxl")]],
  ["domcon-oz", written("domcon-oz"), [lines]],
  ["holesem-comsem", `${example("sailor")}.`, [blocks]],
].flatMap(([name, item, layouts]) =>
  layouts.map((layout, at) => [name, item.includes("\n"), at, item, layout]),
);

/** It leaves both ends alone, since a change there is one between the items. */
const damaged = (item) =>
  fc
    .tuple(
      fc.noBias(fc.integer({ min: 2, max: item.length - 2 })),
      fc.constantFrom("delete", "cut off", ...`()[]{}<>"'`),
    )
    .map(([at, how]) =>
      how === "cut off"
        ? item.slice(0, at)
        : item.slice(0, at) + (how === "delete" ? item.slice(at + 1) : how + item.slice(at)),
    );

describe.each(files)("%s, on many lines: %s, layout %i", (name, _, __, item, layout) => {
  const codec = registry.input(name);
  const outcomes = (text) =>
    codec.items(text).map((each) => {
      try {
        return codec.decodeItem(each).size;
      } catch {
        return "error";
      }
    });

  test("a damaged item costs only itself", () => {
    const sound = outcomes(layout([item, item, item]));
    expect(sound).toEqual(Array(3).fill(expect.any(Number)));
    const property = fc.property(damaged(item), fc.nat(2), (broken, position) => {
      const found = outcomes(layout([item, item, item].with(position, broken)));
      expect(found).toEqual(sound.with(position, expect.anything()));
    });
    fc.assert(property, runs(60, 1));
  });
});
