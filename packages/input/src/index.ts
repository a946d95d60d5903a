export { decodeText } from "./encoding.js";
export { decodeEntry, type Entry, type ReadOptions } from "./entry.js";
export { readBytes, readText, streamText } from "./read.js";
