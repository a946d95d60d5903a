import { parseArgs } from "node:util";
import type { UtoolError } from "@utool/core";
import { hyphenated, usageError } from "@utool/operations/internal";
import { limitNames, limitTable } from "./limits.js";

interface Flag {
  readonly short?: string;
  /** What its value is called, in brackets if it may be left out. */
  readonly value?: string;
  readonly summary: string;
}

/** The port that Utool's clients expect. */
export const defaultPort = 2802;

const valueNames = { MiB: "MIB", s: "SECONDS", "": "N" };

const flags: Record<string, Flag> = {
  port: { short: "p", value: "N", summary: `the port of the socket (default: ${defaultPort})` },
  "http-port": { value: "N", summary: "also serve JSON over HTTP on this port" },
  host: { value: "HOST", summary: "the address to listen on (default: loopback)" },
  "allow-host": { value: "NAME", summary: "accept this Host over HTTP, or * for any" },
  "allow-origin": { value: "URL", summary: "accept web pages of this origin, or * for any" },
  logging: { short: "l", value: "[FILE]", summary: "log requests to FILE or standard error" },
  warmup: { summary: "solve some examples before listening" },
  "no-browser": { summary: "for display, only print the address" },
  grammar: {
    value: "FILE",
    summary: "the compiled grammar for sentences (default: UTOOL_GRAMMAR)",
  },
  plugin: { value: "MODULE", summary: "load further codecs; may be repeated" },
  ...Object.fromEntries(
    limitNames.map((limit) => {
      const [usual, unit, subject] = limitTable[limit];
      const more = limit === "maxWorkers" ? ", or one for each core" : "";
      const summary = `${subject} (default: ${usual}${more})`;
      return [hyphenated(limit), { value: valueNames[unit], summary }];
    }),
  ),
  "max-splits": { value: "N", summary: "the budget for any chart (default: about 1 GB)" },
  help: { short: "h", summary: "describe the command" },
  version: { summary: "print the version" },
};

const flagLines = Object.entries(flags).map(([name, { short, value = "", summary }]) => {
  const spelling = `${short ? `-${short}, ` : "    "}--${name} ${value}`;
  return `  ${spelling.padEnd(32)} ${summary}`;
});

/** Describes the server's command line. */
export const serverHelp = `Usage: utool server [options]
Answer requests over a socket and over HTTP. utool-server does the same.

Options:
${flagLines.join("\n")}

A request that exceeds a limit gets error 154. SIGTERM finishes running requests, then exits.
Exit code: 0. Errors are 128 and above.
`;

const mistake = (message: string): UtoolError => usageError(`${message}; see utool server --help`);

/** The values of each option that was given; for a flag, empty strings. Error 141 for a mistake. */
export function parseFlags(argv: readonly string[]): Partial<Record<string, string[]>> {
  const isOptional = (value?: string): boolean => value?.startsWith("[") ?? false;
  const config = Object.entries(flags).map(([name, { short, value }]) => {
    const type = value && !isOptional(value) ? "string" : "boolean";
    return [name, { type, ...(short && { short }) }] as const;
  });
  const options = Object.fromEntries(config);
  const { tokens } = parseArgs({ args: [...argv], options, strict: false, tokens: true });

  const values: Partial<Record<string, string[]>> = {};
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (token.kind !== "option") throw mistake(`unexpected argument "${argv[token.index]}"`);
    if (!Object.hasOwn(flags, token.name)) throw mistake(`unknown option ${token.rawName}`);
    const wanted = flags[token.name].value;
    let { value } = token;
    if (isOptional(wanted)) {
      if (value === undefined && tokens.at(at + 1)?.kind === "positional")
        value = argv[tokens[++at].index];
    } else if (!wanted && value !== undefined) throw mistake(`${token.rawName} takes no value`);
    else if (wanted && (!value || /^--?[a-z]/i.test(value)))
      throw mistake(`${token.rawName} needs a value: ${token.rawName} ${wanted}`);
    (values[token.name] ??= []).push(value ?? "");
  }
  return values;
}
