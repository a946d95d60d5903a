export { runServer } from "./command.js";
export { serverHelp } from "./flags.js";
export type { Installation } from "./installation.js";
export type { Limits } from "./limits.js";
export type { ServerOptions } from "./options.js";
export { startServer, type Server } from "./server.js";
