export { fileBytes, fileError } from "./files.js";
export { readPath, sizeOfSource, sourcesAt, type PathOptions } from "./paths.js";
export type { SkippedSentence } from "./profile.js";
export {
  isUnparsed,
  parseEntry,
  Parser,
  parsesAsText,
  sentenceEntry,
  type ParserOptions,
} from "./ace.js";
