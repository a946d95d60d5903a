import {
  defineInputCodec,
  type InputCodec,
  type InputCodecDefinition,
  type OptionSpec,
} from "@utool/core";
import { jsonSplitter, parseWith } from "@utool/syntax";
import { xmlSplitter } from "@utool/xml";
import { parse as parseProlog } from "../generated/prolog.js";
import { parse as parseSimple } from "../generated/simple.js";
import type { ParsedMrs } from "./model.js";
import { jsonOpeners, parseJsonMrs, startsLikeJsonMrs } from "./syntax/json.js";
import { prologSplitter, startsLikePrologMrs } from "./syntax/prolog-items.js";
import { simpleSplitter, startsLikeSimpleMrs } from "./syntax/simple-items.js";
import { parseXmlMrs, startsLikeXmlMrs } from "./syntax/xml.js";
import { translate, type TranslationOptions } from "./translation/translate.js";

/** The options that every MRS input codec declares. */
export type MrsOptionSpecs = {
  readonly normalisation: OptionSpec & {
    readonly type: "enum";
    readonly values: readonly ("nets" | "none" | "general")[];
  };
  readonly labelStyle: OptionSpec & {
    readonly type: "enum";
    readonly values: readonly ("plain" | "rich" | "full")[];
  };
};

function defineMrsCodec(
  syntax: Omit<InputCodecDefinition<MrsOptionSpecs>, "options" | "decode">,
  parse: (text: string) => ParsedMrs,
  normalisation: TranslationOptions["normalisation"],
): InputCodec<MrsOptionSpecs> {
  return defineInputCodec<MrsOptionSpecs>({
    ...syntax,
    options: {
      normalisation: {
        type: "enum",
        values: ["nets", "none", "general"],
        default: normalisation,
        description: "Accept only nets, skip normalisation and its tests, or scope any MRS",
      },
      labelStyle: {
        type: "enum",
        values: ["plain", "rich", "full"],
        default: "plain",
        description: "Label nodes with the predicate, also its x variables, or all its arguments",
      },
    },
    decode: (text, options, item) => translate(parse(text), options, item.sentence),
  });
}

/** Reads SimpleMRS, also within the raw output of ACE. By default any MRS is scoped. */
export const mrsSimple = defineMrsCodec(
  {
    name: "mrs-simple",
    extensions: [".mrs", ".simplemrs"],
    description: "SimpleMRS, as from ACE, the LKB and PyDelphin",
    recognise: startsLikeSimpleMrs,
    splitter: simpleSplitter,
  },
  (text) => parseWith(parseSimple, text) as ParsedMrs,
  "general",
);

/** Reads MRS as Prolog terms. By default only nets are accepted. */
export const mrsProlog = defineMrsCodec(
  {
    name: "mrs-prolog",
    extensions: [".mrs.pl"],
    description: "MRS as Prolog terms",
    recognise: startsLikePrologMrs,
    splitter: prologSplitter,
  },
  (text) => parseWith(parseProlog, text) as ParsedMrs,
  "nets",
);

/** Reads MRS in XML, MRX included. By default only nets are accepted. */
export const mrsXml = defineMrsCodec(
  {
    name: "mrs-xml",
    extensions: [".mrs.xml", ".mrx"],
    description: "MRS in XML (MRX)",
    recognise: startsLikeXmlMrs,
    splitter: () => xmlSplitter("mrs", ["mrs-list"]),
  },
  parseXmlMrs,
  "nets",
);

/** Reads MRS in the JSON of PyDelphin. By default any MRS is scoped. */
export const mrsJson = defineMrsCodec(
  {
    name: "mrs-json",
    extensions: [".mrs.json"],
    description: "MRS in the JSON of PyDelphin",
    recognise: startsLikeJsonMrs,
    splitter: () => jsonSplitter(jsonOpeners),
  },
  parseJsonMrs,
  "general",
);
