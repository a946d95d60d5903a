import { parse } from "../generated/json.js";
import { parseWith } from "./parse.js";

/** Like `JSON.parse`, but a syntax error is a `UtoolError` that says where and what. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // The engine's messages vary and may name no place, so a grammar finds the error again.
    parseWith(parse, text);
    throw error;
  }
}
