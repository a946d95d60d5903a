import { parseArgs } from "node:util";
import { usageError } from "@utool/operations/internal";
import {
  commands,
  isCommand,
  options,
  type Command,
  type Option,
  type OptionName,
} from "./options.js";

/** Among the inputs, a sentence starts with this. No argument can hold it. */
export const sentenceMark = "\0";

/** A parsed command line. */
export class Arguments {
  readonly command: Command | undefined;
  readonly inputs: readonly string[];
  /** Everything but the command, for the server, which has options of its own. */
  readonly rest: readonly string[];
  readonly #values = new Map<OptionName, string[]>();

  constructor(argv: readonly string[]) {
    const config = Object.entries<Option>(options).map(
      ([name, { short, value }]) =>
        [name, { type: value ? "string" : "boolean", ...(short && { short }) }] as const,
    );
    const { tokens } = parseArgs({
      // A negative number is an argument, for its reader to refuse, and not a group of options.
      args: argv.map((argument) => (/^-\d+$/.test(argument) ? "0" : argument)),
      options: Object.fromEntries(config),
      strict: false,
      tokens: true,
    });
    const words = tokens.filter((token) => token.kind === "positional").map(({ index }) => index);
    const at = words.find((index) => isCommand(argv[index]));
    this.command = at === undefined ? undefined : (argv[at] as Command);
    this.rest = argv.filter((_, index) => index !== at);
    const inputs: string[] = [];
    this.inputs = inputs;

    const isServer = this.command === "server";
    for (const token of tokens) {
      if (token.kind === "positional" && token.index !== at) inputs.push(argv[token.index]);
      if (token.kind !== "option") continue;
      const value = token.inlineValue === false ? argv[token.index + 1] : token.value;
      if (Object.hasOwn(options, token.name))
        this.#add(token.name as OptionName, token.rawName, value);
      else if (!isServer)
        throw usageError(`unknown option ${token.rawName}; see utool --help-options`);
      if (token.name === "sentence") inputs.push(sentenceMark + value);
    }
    if (words.length > 0 && words[0] !== at && !isServer) {
      throw usageError(
        `unknown command "${argv[words[0]]}"; the commands are ${Object.keys(commands).join(", ")}`,
      );
    }
  }

  has(name: OptionName): boolean {
    return this.#values.has(name);
  }

  all(name: OptionName): readonly string[] {
    return this.#values.get(name) ?? [];
  }

  text(name: OptionName): string | undefined {
    return this.all(name).at(-1);
  }

  number(name: OptionName, least: number): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
    throw usageError(`--${name} needs a whole number from ${least}, not "${text}"`);
  }

  /** A time above 0. */
  seconds(name: OptionName): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (/^\d*\.?\d+$/.test(text) && Number(text) > 0) return Number(text);
    throw usageError(`--${name} needs a number of seconds above 0, not "${text}"`);
  }

  /** The options that were given although they have no effect on the command. */
  unusedOptions(command: Command): OptionName[] {
    return [...this.#values.keys()].filter(
      (name) => (options[name] as Option).commands?.includes(command) === false,
    );
  }

  #add(name: OptionName, spelling: string, value: string | undefined): void {
    const wanted = (options[name] as Option).value;
    if (!wanted && value !== undefined) throw usageError(`${spelling} takes no value`);
    const isOption = (name === "sentence" ? /^--?[a-z][\w-]*$/i : /^--?[a-z]/i).test(value ?? "");
    if (wanted && (value === undefined || isOption))
      throw usageError(`${spelling} needs a value: ${spelling} ${wanted}`);
    this.#values.set(name, [...this.all(name), value ?? ""]);
  }
}
