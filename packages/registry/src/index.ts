export { parseOptions, type CodecOptions } from "./options.js";
export { Registry, type Codec } from "./registry.js";
