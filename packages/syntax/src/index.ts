export { nestedTooDeeply, parseWith, type Parser } from "./parse.js";
export { placeAt } from "./place.js";
