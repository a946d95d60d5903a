import { createWriteStream, openSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { fileError } from "@utool/input/node";
import { parseCompat, parseNormalisation, versionText } from "@utool/operations";
import { hyphenated, usageError } from "@utool/operations/internal";
import { findPlugins } from "@utool/registry/node";
import { parseFlags, serverHelp } from "./flags.js";
import { ownInstallation, type Installation } from "./installation.js";
import { limitNames } from "./limits.js";
import { startServer } from "./server.js";

interface Log {
  readonly write: (line: string) => void;
  close(): Promise<unknown>;
}

/** The empty name stands for standard error. */
function openLog(file: string): Log {
  if (file === "") return { write: (line) => console.error(line), close: () => Promise.resolve() };
  try {
    const stream = createWriteStream(file, { fd: openSync(file, "a") });
    stream.on("error", (cause) => console.error(fileError(`write ${file}`, cause).message));
    return {
      write: (line) => void stream.write(`${line}\n`),
      close: () => new Promise((resolve) => stream.end(resolve)),
    };
  } catch (cause) {
    throw fileError(`write ${file}`, cause);
  }
}

/** A second signal finds no handler, and so ends the process at once. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      process.off("SIGINT", stop).off("SIGTERM", stop);
      resolve();
    };
    process.on("SIGINT", stop).on("SIGTERM", stop);
  });
}

/** A heap size among Node's options would win over that of each worker. The main thread keeps it. */
function clearHeapSize(): void {
  const given = [process.env.NODE_OPTIONS, ...process.execArgv].join(" ").replaceAll("_", "-");
  for (const flag of ["--max-old-space-size", "--max-heap-size"])
    if (given.includes(flag)) setFlagsFromString(`${flag}=0`);
}

/** Carries out the server's command line: serves until SIGINT or SIGTERM, then shuts down. */
export async function runServer(
  argv: readonly string[],
  installation: Installation = ownInstallation(),
): Promise<void> {
  const flags = parseFlags(argv);
  if (flags.help) return console.log(serverHelp.trimEnd());
  if (flags.version) return console.log(versionText(installation.version));
  const number = (name: string): number | undefined => {
    const text = flags[name]?.at(-1);
    if (text === undefined || /^\d*\.?\d+$/.test(text)) return text ? Number(text) : undefined;
    throw usageError(`--${name} needs a number from 0, not "${text}"`);
  };

  clearHeapSize();
  const log = flags.logging && openLog(flags.logging.at(-1) ?? "");
  const server = await startServer({
    port: number("port"),
    httpPort: number("http-port"),
    host: flags.host?.at(-1),
    allowHosts: flags["allow-host"],
    allowOrigins: flags["allow-origin"],
    limits: Object.fromEntries(limitNames.map((limit) => [limit, number(hyphenated(limit))])),
    maxSplits: number("max-splits"),
    plugins: findPlugins({ home: installation.home, modules: flags.plugin }),
    grammar: flags.grammar?.at(-1) ?? (process.env.UTOOL_GRAMMAR || undefined),
    compat: parseCompat(process.env.UTOOL_COMPAT),
    normalisation: parseNormalisation(process.env.UTOOL_NORMALISATION),
    warmup: Boolean(flags.warmup),
    openBrowser: !flags["no-browser"],
    log: log?.write,
    onDisplay: (address) => console.log(address),
    installation,
  });
  const stopped = stopSignal();
  const host = server.host.includes(":") ? `[${server.host}]` : server.host;
  const http = server.httpPort === undefined ? "" : ` and http://${host}:${server.httpPort}/`;
  console.error(`Utool is listening on ${host}:${server.port}${http}`);
  await stopped;
  await server.close();
  await log?.close();
}
