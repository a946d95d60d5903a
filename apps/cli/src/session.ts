import { standardRegistry } from "@utool/codecs";
import { parseCompat, type Compat } from "@utool/operations";
import type { Registry } from "@utool/registry";
import { findPlugins } from "@utool/registry/node";
import type { Arguments } from "./arguments.js";
import { home } from "./installation.js";

/** What every command starts from. */
export interface Session {
  readonly args: Arguments;
  readonly registry: Registry;
  /** The files of the plug-ins in the registry, for workers to load as well. */
  readonly plugins: readonly string[];
  readonly compat: Compat;
}

export async function openSession(args: Arguments): Promise<Session> {
  const compat = parseCompat(process.env.UTOOL_COMPAT);
  const plugins = findPlugins({ home, modules: args.all("plugin") });
  const registry = standardRegistry();
  if (plugins.length > 0) await (await import("./plugins.js")).loadPlugins(registry, plugins);
  return { args, registry, plugins, compat };
}
