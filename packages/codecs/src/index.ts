export { examples, type Example } from "./examples.js";
export { standardRegistry } from "./registry.js";
