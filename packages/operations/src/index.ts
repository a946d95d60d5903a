export { analyse, type Analysis, type AnalysisRequest } from "./analyse.js";
export { reportedClasses } from "./compat.js";
export { graphToConvert, withOutscopes } from "./convert.js";
export { parseCompat, parseNormalisation, type Compat, type Normalisation } from "./environment.js";
export { asUtoolError } from "./errors.js";
export { explain } from "./explain.js";
export {
  emptyInputError,
  inputOptions,
  loadGraph,
  pickEntry,
  requestWarnings,
  type DecodeRequest,
} from "./input.js";
export { chooseOutput, type Output, type OutputRequest } from "./output.js";
export { reportOn, type ItemReport, type ReportRequest } from "./report.js";
export {
  loadQuantifiers,
  loadRules,
  type FilterRequest,
  type QuantifiersRequest,
} from "./rules.js";
export {
  checkSelection,
  select,
  selectedCount,
  visit,
  type ReadingSelection,
} from "./selection.js";
export { versionText } from "./version.js";
export {
  conversionWarnings,
  encodeReadings,
  withoutFinalNewline,
  writeGraph,
  writeReadings,
} from "./write.js";
export { chartSize } from "./chart-size.js";
export { readingLines, type LineFormat } from "./lines.js";
export { portableInput, type PortableInput, type PortableRequest } from "./portable.js";
export { ambiguousPairs, type AmbiguousPair } from "./scopes.js";
export { describeWord, findFragment, type ScopeWord } from "./words.js";
export { checkItem, failedCheck, type Finding, type ItemCheck } from "./check.js";
export {
  FaultTally,
  type CheckSummary,
  type FaultExample,
  type FaultGroup,
} from "./fault-tally.js";
