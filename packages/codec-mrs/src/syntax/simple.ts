import type { ParsedMrs } from "@utool/mrs";
import { parseWith, readRewritten, rewrite } from "@utool/syntax";
import { parse } from "../../generated/simple.js";

const read = (text: string): ParsedMrs => parseWith(parse, text) as ParsedMrs;
const lispQuoting = /^\(:mrs \. ?"|\\(.)|"\)$/g;

/** Reads one SimpleMRS, bare or as the Lisp string that ACE prints for [incr tsdb()]. */
export function parseSimpleMrs(text: string): ParsedMrs {
  if (!text.startsWith("(:mrs")) return read(text);
  return readRewritten(
    text,
    rewrite(text, lispQuoting, ([, escaped = ""]) => escaped),
    read,
  );
}
