export { fileBytes, fileError } from "./files.js";
export { readPath, sizeOfSource, sourcesAt, type PathOptions } from "./paths.js";
export type { SkippedSentence } from "./profile.js";
export { parseEntry, Parser, parsesAsText, type ParserOptions } from "./ace.js";
