import { standardRegistry } from "@utool/codecs";
import { Parser } from "@utool/input/node";
import { parseCompat, parseNormalisation, type DecodeRequest } from "@utool/operations";
import type { Registry } from "@utool/registry";
import { findPlugins } from "@utool/registry/node";
import type { Arguments } from "./arguments.js";
import { home } from "./installation.js";
import { timeLimit, type Timed } from "./timeout.js";

/** What every command starts from. */
export interface Session {
  readonly args: Arguments;
  readonly registry: Registry;
  /** The files of the plug-ins in the registry, for workers to load as well. */
  readonly plugins: readonly string[];
  /** How each input is translated. */
  readonly decoding: DecodeRequest;
  /** All work on the one item of a command goes through this. */
  readonly timed: Timed;
  /** Whether a grammar is named. */
  readonly hasGrammar: boolean;
  /** The one parser. Error 128 without a grammar. */
  parser(): Parser;
}

export async function openSession(args: Arguments): Promise<Session> {
  const decoding = {
    options: args.text("input-codec-options"),
    repair: args.has("repair"),
    compat: parseCompat(process.env.UTOOL_COMPAT),
    normalisation: parseNormalisation(process.env.UTOOL_NORMALISATION),
  };
  const timed = timeLimit(args.seconds("timeout"));
  const plugins = findPlugins({ home, modules: args.all("plugin") });
  const registry = standardRegistry();
  if (plugins.length > 0) await (await import("./plugins.js")).loadPlugins(registry, plugins);
  const grammar = args.text("grammar");
  let made: Parser | undefined;
  const timeout = args.command === "entails" ? undefined : args.seconds("timeout");
  const parser = (): Parser => (made ??= new Parser({ grammar, timeout }));
  // That of the environment is checked only when a sentence needs it.
  if (grammar !== undefined || args.has("sentence")) parser();
  const hasGrammar = Parser.hasGrammar(grammar);
  return { args, registry, plugins, decoding, timed, hasGrammar, parser };
}
