import type { InputCodec } from "@utool/core";
import { defineMrsCodec, type MrsOptionSpecs } from "@utool/mrs";
import { jsonSplitter, parseWith, readPasted, recognisePasted, type Quoting } from "@utool/syntax";
import { hasXmlElement, xmlSplitter } from "@utool/xml";
import { parse as parseSimple } from "../generated/simple.js";
import { checked } from "./check.js";
import type { Dmrs } from "./model.js";
import { parseJsonDmrs, startsLikeJsonDmrs } from "./syntax/json.js";
import { penmanSplitter, startsLikePenmanDmrs } from "./syntax/penman-items.js";
import { parsePenmanDmrs } from "./syntax/penman.js";
import { simpleSplitter, startsLikeSimpleDmrs } from "./syntax/simple-items.js";
import { parseXmlDmrs } from "./syntax/xml.js";
import { toMrs } from "./to-mrs.js";

function defineDmrsCodec(
  syntax: Parameters<typeof defineMrsCodec>[0] & { recognise: (start: string) => boolean },
  parse: (text: string) => Dmrs,
  quoting: Quoting,
): InputCodec<MrsOptionSpecs> {
  return defineMrsCodec(
    { ...syntax, recognise: recognisePasted(syntax.recognise) },
    readPasted((text) => toMrs(checked(parse(text), text)), quoting),
    "general",
  );
}

/** Reads SimpleDMRS as the MRS that it stands for. */
export const dmrsSimple = defineDmrsCodec(
  {
    name: "dmrs-simple",
    extensions: [".dmrs", ".simpledmrs"],
    description: "SimpleDMRS, as from PyDelphin",
    recognise: startsLikeSimpleDmrs,
    splitter: simpleSplitter,
  },
  (text) => parseWith(parseSimple, text) as Dmrs,
  "double",
);

/** Reads DMRS in XML as the MRS that it stands for. */
export const dmrsXml = defineDmrsCodec(
  {
    name: "dmrs-xml",
    extensions: [".dmrs.xml", ".dmrx"],
    description: "DMRS in XML (DMRX)",
    recognise: (start) => hasXmlElement(start, "dmrs"),
    splitter: xmlSplitter("dmrs", ["dmrs-list"], true),
  },
  parseXmlDmrs,
  "xml",
);

/** Reads DMRS in the JSON of PyDelphin as the MRS that it stands for. */
export const dmrsJson = defineDmrsCodec(
  {
    name: "dmrs-json",
    extensions: [".dmrs.json"],
    description: "DMRS in the JSON of PyDelphin",
    recognise: startsLikeJsonDmrs,
    splitter: jsonSplitter(["nodes", "links", "top"], { foreign: ["mrs", "eds"] }),
  },
  parseJsonDmrs,
  "double",
);

/** Reads DMRS in PENMAN notation as the MRS that it stands for. */
export const dmrsPenman = defineDmrsCodec(
  {
    name: "dmrs-penman",
    extensions: [".dmrs.penman"],
    description: "DMRS in PENMAN notation, as from PyDelphin and neural parsers",
    recognise: startsLikePenmanDmrs,
    splitter: penmanSplitter,
  },
  parsePenmanDmrs,
  "double",
);
