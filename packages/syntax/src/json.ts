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

/** Where the value at a path starts in valid JSON, or else the last one on the way that is there. */
export function offsetIn(text: string, path: readonly (string | number)[]): number {
  const keys: (string | number | undefined)[] = [];
  let offset = 0;
  for (const { 0: token, index } of text.matchAll(
    /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\],]|[^\s{}[\]:,"]+/g,
  )) {
    const key = keys.at(-1);
    if (token === "}" || token === "]") keys.pop();
    else if (token === ",") keys[keys.length - 1] = typeof key === "number" ? key + 1 : undefined;
    else if (keys.length > 0 && key === undefined)
      keys[keys.length - 1] = JSON.parse(token) as string;
    else {
      if (keys.length <= path.length && keys.every((each, at) => each === path[at])) offset = index;
      if (token === "{" || token === "[") keys.push(token === "[" ? 0 : undefined);
    }
  }
  return offset;
}
