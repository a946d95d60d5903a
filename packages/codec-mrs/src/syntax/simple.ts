import type { ParsedMrs, Property } from "@utool/mrs";
import { parseWith, readRewritten, rewrite } from "@utool/syntax";
import { parse } from "../../generated/simple.js";
import { readUsual } from "./usual.js";

/** Reads any spelling. */
export const readByGrammar = (text: string): ParsedMrs => parseWith(parse, text) as ParsedMrs;

/** One variable's properties, in a text that has the usual spelling. */
function usualProperties(text: string, variable: string): Property[] {
  const start = text.indexOf(` ${variable} [ `);
  if (start < 0) return [];
  const words = text.slice(text.indexOf("[", start) + 2, text.indexOf(" ]", start)).split(" ");
  const all: Property[] = [];
  for (let at = 1; at + 1 < words.length; at += 2)
    all.push({ name: words[at].slice(0, -1), value: words[at + 1] });
  return all;
}

function read(text: string): ParsedMrs {
  const usual = readUsual(text);
  if (!usual) return readByGrammar(text);
  // Few callers ask for all properties. For them the text is read again.
  return Object.assign(usual, {
    properties: () => readByGrammar(text).properties(),
    propertiesOf: (variable: string) => usualProperties(text, variable),
  });
}

const lispQuoting = /^\(:mrs \. ?"|\\(.)|"\)$/g;

/** Reads one SimpleMRS, bare or as the Lisp string that ACE prints for [incr tsdb()]. */
export function parseSimpleMrs(text: string): ParsedMrs {
  if (!text.startsWith("(:mrs")) return read(text);
  const unquoted = rewrite(text, lispQuoting, ([, escaped = ""]) => escaped);
  return readRewritten(text, unquoted, read);
}
