import { defineMrsCodec, type ParsedMrs } from "@utool/mrs";
import { jsonSplitter, parseWith, readPasted, recognisePasted } from "@utool/syntax";
import { hasXmlElement, xmlSplitter } from "@utool/xml";
import { parse as parseProlog } from "../generated/prolog.js";
import { indexedSplitter, parseIndexedMrs, startsLikeIndexedMrs } from "./syntax/indexed.js";
import { jsonOpeners, parseJsonMrs, startsLikeJsonMrs } from "./syntax/json.js";
import { prologSplitter, startsLikePrologMrs } from "./syntax/prolog-items.js";
import { simpleSplitter, startsLikeSimpleMrs } from "./syntax/simple-items.js";
import { parseSimpleMrs } from "./syntax/simple.js";
import { parseXmlMrs } from "./syntax/xml.js";

/** Reads SimpleMRS, also within the raw output of ACE. By default any MRS is scoped. */
export const mrsSimple = defineMrsCodec(
  {
    name: "mrs-simple",
    extensions: [".mrs", ".simplemrs"],
    description: "SimpleMRS, as from ACE, the LKB and PyDelphin",
    recognise: recognisePasted(startsLikeSimpleMrs),
    splitter: simpleSplitter,
  },
  readPasted(parseSimpleMrs, "double"),
  "general",
);

/** Reads MRS as Prolog terms. By default only nets are accepted. */
export const mrsProlog = defineMrsCodec(
  {
    name: "mrs-prolog",
    extensions: [".mrs.pl"],
    description: "MRS as Prolog terms",
    recognise: recognisePasted(startsLikePrologMrs),
    splitter: prologSplitter,
  },
  readPasted((text) => parseWith(parseProlog, text) as ParsedMrs, "either"),
  "nets",
);

/** Reads MRS in XML, MRX included. By default only nets are accepted. */
export const mrsXml = defineMrsCodec(
  {
    name: "mrs-xml",
    extensions: [".mrs.xml", ".mrx"],
    description: "MRS in XML (MRX)",
    recognise: recognisePasted((start) => hasXmlElement(start, "mrs")),
    splitter: xmlSplitter("mrs", ["mrs-list"], true),
  },
  readPasted(parseXmlMrs, "xml"),
  "nets",
);

/** Reads MRS in the JSON of PyDelphin. By default any MRS is scoped. */
export const mrsJson = defineMrsCodec(
  {
    name: "mrs-json",
    extensions: [".mrs.json"],
    description: "MRS in the JSON of PyDelphin",
    recognise: recognisePasted(startsLikeJsonMrs),
    splitter: jsonSplitter(jsonOpeners, { foreign: ["dmrs", "eds"], asString: "mrs" }),
  },
  readPasted(parseJsonMrs, "double"),
  "general",
);

/** Reads indexed MRS, whose roles go by position. By default any MRS is scoped. */
export const mrsIndexed = defineMrsCodec(
  {
    name: "mrs-indexed",
    extensions: [".mrs.indexed", ".indexedmrs"],
    description: "Indexed MRS, as from the LKB and PyDelphin",
    recognise: recognisePasted(startsLikeIndexedMrs),
    splitter: indexedSplitter,
  },
  readPasted(parseIndexedMrs, "double"),
  "general",
);
