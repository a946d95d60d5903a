export { formulaJson } from "./json.js";
export { scopeOrder } from "./scope-order.js";
export { scopeWords } from "./scope-words.js";
