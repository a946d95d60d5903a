import { versionText } from "@utool/operations";
import { usageError } from "@utool/operations/internal";
import { Arguments } from "./arguments.js";
import { classifyCommand } from "./commands/classify.js";
import { convertCommand } from "./commands/convert.js";
import { countCommand } from "./commands/count.js";
import { codecsText, commandText, optionsText, overview } from "./commands/help.js";
import { solvableCommand } from "./commands/solvable.js";
import { solveCommand } from "./commands/solve.js";
import { version } from "./installation.js";
import { isCommand, type Command } from "./options.js";
import { openSession, type Session } from "./session.js";
import { print } from "./sink.js";
import { warnThat } from "./terminal.js";

const handlers: Record<Exclude<Command, "help">, (session: Session) => Promise<number>> = {
  solve: solveCommand,
  solvable: solvableCommand,
  scopes: async (session) => (await import("./commands/scopes.js")).scopesCommand(session),
  classify: classifyCommand,
  convert: convertCommand,
  count: countCommand,
  batch: async (session) => (await import("./commands/batch.js")).batchCommand(session),
  check: async (session) => (await import("./commands/check.js")).checkCommand(session),
  meanings: async (session) => (await import("./commands/meanings.js")).meaningsCommand(session),
  entails: async (session) => (await import("./commands/entails.js")).entailsCommand(session),
  display: async (session) => (await import("./commands/display.js")).displayCommand(session),
  server: async (session) => (await import("./commands/server.js")).serverCommand(session),
};

async function helpText(args: Arguments): Promise<string> {
  if (args.has("version")) return `${versionText(version)}\n`;
  if (args.has("help-options")) return optionsText();
  if (args.has("display-codecs")) return codecsText((await openSession(args)).registry);
  const topic = args.command === "help" ? args.inputs.at(0) : args.command;
  if (topic === undefined) return overview();
  if (topic === "server") return (await import("./commands/server.js")).serverHelp;
  if (isCommand(topic)) return commandText(topic);
  throw usageError(`there is no command "${topic}"; see utool help`);
}

/** Carries out a command line, and returns the exit code. */
export async function run(argv: readonly string[]): Promise<number> {
  const args = new Arguments(argv);
  const { command } = args;
  const asksForHelp = (["help", "help-options", "display-codecs", "version"] as const).some(
    (name) => args.has(name),
  );
  if (command === undefined && !asksForHelp && argv.length > 0)
    throw usageError("no command given; see utool help");
  if (command === undefined || command === "help" || asksForHelp) {
    print(await helpText(args));
    return 0;
  }
  const unused = command === "server" ? [] : args.unusedOptions(command);
  for (const name of unused) warnThat(`--${name} has no effect on ${command}`);
  return handlers[command](await openSession(args));
}
