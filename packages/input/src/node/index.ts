export { fileBytes, fileError } from "./files.js";
export { readPath } from "./paths.js";
