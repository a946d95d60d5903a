export { nestedTooDeeply, parseWith, type Parser } from "./parse.js";
export { placeAt } from "./place.js";
export { ozAtom, prologAtom } from "./atoms.js";
export { credit } from "./credit.js";
