export { runServer } from "./command.js";
export { serverHelp } from "./flags.js";
export type { Installation } from "./installation.js";
export type { Limits } from "./limits.js";
export { startServer, type Server, type ServerOptions } from "./server.js";
