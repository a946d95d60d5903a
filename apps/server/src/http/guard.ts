import type { IncomingMessage } from "node:http";
import type { ServerOptions } from "../options.js";
import { refusal } from "./errors.js";

/** Who may call the server. */
export type Access = Pick<ServerOptions, "host" | "allowHosts" | "allowOrigins">;

/** A host without port, brackets, or the prefix of IPv4 within IPv6. */
function bare(host: string): string {
  const name = /^\[(.*)\](?::\d+)?$|^([^:]*):\d+$/.exec(host);
  return (name?.[1] ?? name?.[2] ?? host).toLowerCase().replace(/^::ffff:(?=.*\.)/, "");
}

/**
 * Refuses what a web page could make a browser send: requests from another origin, and requests
 * to a name that was rebound to this machine. Any port will do, since a tunnel may change it.
 */
export function checkAccess(
  { headers: { host = "", origin }, socket }: IncomingMessage,
  { host: own, allowHosts = [], allowOrigins = [] }: Access,
): void {
  const names = ["localhost", "127.0.0.1", "::1", own, socket.localAddress, ...allowHosts];
  if (!names.some((name) => name === "*" || (name && bare(name) === bare(host))))
    throw refusal(403, `the host "${host}" is not allowed; see --allow-host`);
  if (origin === undefined) return;
  const origins = [`http://${host}`, ...allowOrigins].map((url) => url.replace(/\/$/, ""));
  if (!origins.some((url) => url === "*" || url.toLowerCase() === origin.toLowerCase()))
    throw refusal(403, `the origin "${origin}" is not allowed; see --allow-origin`);
}
