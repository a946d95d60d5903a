import { defineInputCodec, defineOutputCodec } from "@utool/core";
import { jsonSplitter, readPasted, recognisePasted } from "@utool/syntax";
import { decodeGraph } from "./decode.js";
import { encodeGraph } from "./encode.js";

const format = {
  name: "domgraph-json",
  extensions: [".dg.json"],
  description: "Dominance graphs and readings as JSON",
};

// Tools that sort members put dominanceEdges first.
const opening = /^\s*(?:\[\s*)?\{\s*(?:"format"\s*:\s*"domgraph"|"dominanceEdges")/;

/** Reads graph objects: one, an array of them, or one after the other. */
export const domgraphJson = defineInputCodec({
  ...format,
  recognise: recognisePasted((start) => opening.test(start)),
  splitter: jsonSplitter(["format"]),
  decode: readPasted(decodeGraph, "double"),
});

/** Writes any graph as a JSON object on one line, and readings as an array of such objects. */
export const domgraphJsonOutput = defineOutputCodec({
  ...format,
  footer: "\n",
  list: { start: "[", separator: ",\n", end: "]" },
  keepsReadingKind: true,
  encode: encodeGraph,
});
