import { examples } from "@utool/codecs";
import type { OptionSpec } from "@utool/core";
import { ruleSets } from "@utool/filter";
import type { Codec, Registry } from "@utool/registry";
import { commands, options, type Command, type Option } from "../options.js";

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`.trimEnd()).join("\n");
}

const inputText =
  "INPUT is a file, - for standard input, ex:NAME for an example, or the length for -I chain.";

export function overview(): string {
  return `Usage: utool COMMAND [options] INPUT
${inputText}

Commands:
${table(Object.entries(commands).map(([name, { summary }]) => [name, summary]))}

Examples, as in "utool solve ex:${examples[0].name}":
${table(examples.map(({ name, description }) => [`ex:${name}`, description]))}

Rule sets for -f: ${Object.keys(ruleSets).join(", ")}; for --quantifiers: erg, matrix

More: utool help COMMAND, utool --help-options, utool --display-codecs, utool --version
`;
}

export function optionsText(command?: Command): string {
  const rows = Object.entries<Option>(options)
    .filter(([, option]) => !command || (option.commands?.includes(command) ?? option.value))
    .map(([name, { short, value, summary }]): [string, string] => [
      `${short ? `-${short}, ` : "    "}--${name}${value ? ` ${value}` : ""}`,
      summary,
    ]);
  return `Options:\n${table(rows)}\n`;
}

export function commandText(command: Command): string {
  const { usage, summary, exit } = { exit: "0", ...commands[command] };
  return `Usage: utool ${command} [options] ${usage}
${summary[0].toUpperCase()}${summary.slice(1)}.
${usage.includes("INPUT") ? `${inputText}\n` : ""}
${optionsText(command)}
Exit code: ${exit}. Errors are 128 and above.
`;
}

function optionLine([name, spec]: [string, OptionSpec]): string {
  const kind = spec.type === "boolean" ? "true|false" : spec.type.toUpperCase();
  const values = spec.type === "enum" ? spec.values.join("|") : kind;
  return `      ${name}=${values} (default: ${spec.default === "" ? "empty" : spec.default})${spec.description ? `  ${spec.description}` : ""}\n`;
}

function codecLines(codec: Codec): string {
  const notes = [
    codec.description,
    codec.aliases.length > 0 && `(also ${codec.aliases.join(", ")})`,
    codec.experimental && "(experimental)",
  ];
  const head = `  ${codec.name.padEnd(15)} ${codec.extensions.join(" ").padEnd(16)} ${notes.filter(Boolean).join(" ")}`;
  return `${head.trimEnd()}\n${Object.entries(codec.options).map(optionLine).join("")}`;
}

export function codecsText({ inputCodecs, outputCodecs }: Registry): string {
  return `Input codecs:\n${inputCodecs.map(codecLines).join("")}\nOutput codecs:\n${outputCodecs.map(codecLines).join("")}`;
}
