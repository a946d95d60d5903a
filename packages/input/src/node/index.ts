export { fileBytes, fileError } from "./files.js";
export { readPath, sizeOfSource, sourcesAt } from "./paths.js";
export type { PathOptions, SkippedSentence } from "./profile.js";
export {
  isUnparsed,
  parseEntry,
  Parser,
  parsesAsText,
  sentenceEntry,
  type ParserOptions,
} from "./ace.js";
