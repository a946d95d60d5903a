/** The commands of the socket protocol, each with its help. */
const commands: Readonly<Record<string, string>> = {
  solvable: "Tests whether the usr has a reading. Unless nochart='true', it also counts them.",
  solve:
    "Writes the readings of the usr in the output-codec, or just counts them if there is none. " +
    "The attributes limit, offset, sample and seed select among them.",
  count: "Counts the readings of the usr, without building a chart.",
  convert: "Writes the graph of the usr in the output-codec.",
  classify: "Tests which classes the graph of the usr belongs to.",
  display: "Opens the usr in the workbench.",
  "display-codecs": "Lists the input and output codecs.",
  help: "Describes the command in the attribute on, or else the protocol.",
  version: "Gives the version of the server.",
};

/** Whether the protocol has such a command. */
export const isCommand = (name: string): boolean => Object.hasOwn(commands, name);

/** The names of all commands, for a message. */
export const commandList = Object.keys(commands).join(", ");

/** The help on a command, or on the protocol if there is no such command. */
export function helpOn(topic = ""): string {
  if (isCommand(topic)) return `${topic}: ${commands[topic]}`;
  const example = "<utool cmd='solvable'><usr codec='chain' string='3' /></utool>";
  return `Send one request for each connection, such as ${example}. The commands are ${commandList}.`;
}
