import { defineInputCodec, defineOutputCodec } from "@utool/core";
import { credit, readPasted, recognisePasted } from "@utool/syntax";
import { xmlRootName, xmlSplitter } from "@utool/xml";
import { decodeGraph } from "./decode.js";
import { encodeGraph } from "./encode.js";

const format = {
  name: "domgraph-gxl",
  aliases: ["domcon-gxl"],
  extensions: [".dg.xml"],
  description: "Dominance graphs in the Graph eXchange Language",
};

/** Reads each `graph` element of a GXL document as one item. */
export const domgraphGxl = defineInputCodec({
  ...format,
  recognise: recognisePasted((start) => /^(?:gxl|graph)$/.test(xmlRootName(start))),
  splitter: xmlSplitter("graph", ["gxl"]),
  decode: readPasted(decodeGraph, "xml"),
});

/** Writes any graph as GXL. A name or label that XML cannot hold is error 225. */
export const domgraphGxlOutput = defineOutputCodec({
  ...format,
  header: `<?xml version="1.0"?>\n<!-- ${credit} -->\n\n<gxl xmlns:xlink="http://www.w3.org/1999/xlink">\n`,
  footer: "</gxl>\n\n",
  list: { separator: "\n" },
  encode: encodeGraph,
});
