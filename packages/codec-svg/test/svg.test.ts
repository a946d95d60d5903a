import { GraphBuilder, solve } from "@utool/core";
import { readXml } from "@utool/xml";
import { expect, test } from "vitest";
import { domgraphSvg } from "../src/index.js";

const graph = new GraphBuilder()
  .label("x", "every", ["r", "b"])
  .label("n", "owl")
  .label("v", "hoot")
  .dominance("r", "n")
  .dominance("b", "v")
  .build();
const [reading] = solve(graph);

const texts = (svg: string) => [...svg.matchAll(/<tspan[^>]*>([^<]*)/g)].map(([, text]) => text);
const count = (svg: string, part: string) => svg.split(part).length - 1;

test("a graph has solid tree edges, open circles and dashed arrows", () => {
  const svg = domgraphSvg.encode(graph);
  expect(texts(svg)).toEqual(["every", "owl", "hoot"]);
  expect(['class="tree"', "<circle", "stroke-dasharray"].map((part) => count(svg, part))).toEqual([
    2, 2, 2,
  ]);
});

test("names puts holes in brackets", () => {
  expect(texts(domgraphSvg.encode(graph, { names: true }))).toEqual([
    "x: every",
    "(r)",
    "(b)",
    "n: owl",
    "v: hoot",
  ]);
});

test("a reading is plugged unless its holes are asked for", () => {
  const plugged = domgraphSvg.encodeReading(reading);
  expect(texts(plugged)).toEqual(["every", "owl", "hoot"]);
  expect(plugged).not.toMatch(/<circle|dasharray/);
  expect(domgraphSvg.encodeReading(reading, { holes: true })).toBe(domgraphSvg.encode(graph));
});

test("a file holds one drawing, and is well-formed whatever the text", () => {
  const text = "</text><img onerror='x'>\u0001\uD800";
  const origin = { formalism: "test", sentence: text };
  const { header, footer, list } = domgraphSvg.frame();
  const svg = domgraphSvg.encode(new GraphBuilder().label(text, text).build({ origin }));
  expect(list).toBeUndefined();
  expect(readXml(header + svg + footer).name).toBe("svg");
  expect(svg).not.toContain("<img");
  expect(texts(svg)).toEqual(["&lt;/text&gt;&lt;img onerror=&apos;x&apos;&gt;\uFFFD\uFFFD"]);
});

test("the empty graph is an empty picture", () => {
  expect(domgraphSvg.encode(new GraphBuilder().build())).toMatch(
    /^<svg [^>]*width="\d+" height="\d+"/,
  );
});
