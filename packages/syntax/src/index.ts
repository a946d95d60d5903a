export { nestedTooDeeply, parseWith, type Parser } from "./parse.js";
export { placeAt } from "./place.js";
export { ozAtom, prologAtom } from "./atoms.js";
export { credit } from "./credit.js";
export { parseJson } from "./json.js";
export { jsonSplitter } from "./split-json.js";
export { endOf, scanningSplitter, type Cutter, type Scan } from "./split.js";
export { commentEnd, withoutLayout } from "./comments.js";
