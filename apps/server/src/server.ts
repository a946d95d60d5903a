import { createServer } from "node:net";
import { Parser, parsesAsText } from "@utool/input/node";
import { versionText } from "@utool/operations";
import { createDisplay } from "@utool/workbench";
import { defaultPort } from "./flags.js";
import { ownInstallation } from "./installation.js";
import { exceeded, resolveLimits } from "./limits.js";
import { Listener } from "./listener.js";
import type { ServerOptions } from "./options.js";
import { Pool } from "./pool/pool.js";
import { Service } from "./service.js";
import { socketHandler } from "./socket/connection.js";

const shownParses = 10;

/** A running server. */
export interface Server {
  readonly host: string;
  readonly port: number;
  readonly httpPort: number | undefined;
  /** Stops listening, lets running requests finish within `maxShutdownTime`, and frees all. */
  close(): Promise<void>;
}

/** Error 129 if it cannot listen, 141 for a bad option, and 142 for a bad plug-in. */
export async function startServer(options: ServerOptions = {}): Promise<Server> {
  const { host, plugins = [], compat, normalisation, maxSplits, openBrowser } = options;
  const installation = options.installation ?? ownInstallation();
  const limits = resolveLimits(options.limits);
  const parser =
    options.grammar === undefined ? undefined : new Parser({ grammar: options.grammar });
  const parse =
    parser && (async (sentence: string) => parsesAsText(await parser.parse(sentence, shownParses)));
  const pool = new Pool(installation.worker, { plugins, compat, normalisation, maxSplits, limits });
  const display = createDisplay({ site: installation.site, openBrowser, parse });
  const service = new Service(pool, display, limits, options, parser);
  const listener = new Listener(host);

  async function close(): Promise<void> {
    const giveUp = (): void => service.abortAll(exceeded(limits, "maxShutdownTime"));
    await listener.close(1000 * limits.maxShutdownTime, giveUp);
    parser?.close();
    await Promise.all([pool.close(), display.close()]);
  }

  try {
    await pool.start(options.warmup ?? false);
    const onConnection = socketHandler(service, versionText(installation.version));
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
