import { createServer } from "node:net";
import type { Compat } from "@utool/operations";
import { createDisplay } from "@utool/workbench";
import { defaultPort } from "./flags.js";
import { ownInstallation, type Installation } from "./installation.js";
import { exceeded, resolveLimits, type Limits } from "./limits.js";
import { Listener } from "./listener.js";
import { Pool } from "./pool/pool.js";
import { Service } from "./service.js";
import { socketHandler } from "./socket/connection.js";

/** How {@link startServer} sets the server up. */
export interface ServerOptions {
  /** The port of the socket protocol: by default 2802, and for 0 any free one. */
  readonly port?: number;
  /** Without it there is no HTTP. */
  readonly httpPort?: number;
  /** By default loopback: IPv4, and IPv6 where there is one. */
  readonly host?: string;
  /** Further names that HTTP clients may call the server by, or `*`. */
  readonly allowHosts?: readonly string[];
  /** The origins of web pages that may call the server, or `*`. */
  readonly allowOrigins?: readonly string[];
  readonly limits?: Partial<Limits>;
  /** The budget for any chart. By default, about 1 GB's worth. */
  readonly maxSplits?: number;
  /** The files of plug-in modules. */
  readonly plugins?: readonly string[];
  readonly compat?: Compat;
  /** Solves some examples before listening, so that the first requests are as fast as any. */
  readonly warmup?: boolean;
  /** Whether `display` opens a browser. By default, true. */
  readonly openBrowser?: boolean;
  /** Gets a line for each request. */
  readonly log?: (line: string) => void;
  /** Gets the address of the page for each `display`. */
  readonly onDisplay?: (address: string) => void;
  readonly installation?: Installation;
}

/** A running server. */
export interface Server {
  readonly host: string;
  readonly port: number;
  readonly httpPort: number | undefined;
  /** Stops listening, lets running requests finish within `maxShutdownTime`, and frees all. */
  close(): Promise<void>;
}

/** The program's name and version. */
export const versionText = ({ version }: Installation): string => `Utool for TypeScript ${version}`;

/** Error 129 if it cannot listen, 141 for a bad option, and 142 for a bad plug-in. */
export async function startServer(options: ServerOptions = {}): Promise<Server> {
  const { host, plugins = [], compat, maxSplits, openBrowser } = options;
  const installation = options.installation ?? ownInstallation();
  const limits = resolveLimits(options.limits);
  const pool = new Pool(installation.worker, { plugins, compat, maxSplits, limits });
  const display = createDisplay({ site: installation.site, openBrowser });
  const service = new Service(pool, display, limits, options);
  const listener = new Listener(host);

  async function close(): Promise<void> {
    const giveUp = (): void => service.abortAll(exceeded(limits, "maxShutdownTime"));
    await listener.close(1000 * limits.maxShutdownTime, giveUp);
    await Promise.all([pool.close(), display.close()]);
  }

  try {
    await pool.start(options.warmup ?? false);
    const onConnection = socketHandler(service, versionText(installation));
    const port = await listener.listen(options.port ?? defaultPort, () =>
      createServer({ allowHalfOpen: true, noDelay: true }, onConnection),
    );
    let httpPort: number | undefined;
    if (options.httpPort !== undefined) {
      const { httpServers } = await import("./http/server.js");
      const create = httpServers(service, options, installation.version);
      httpPort = await listener.listen(options.httpPort, create);
    }
    return { host: listener.host, port, httpPort, close };
  } catch (error) {
    await close();
    throw error;
  }
}
