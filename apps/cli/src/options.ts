import {
  hyphenated,
  operationSteps,
  requestOptions,
  type OptionType,
  type Request,
  type RequestOption,
  type Step,
} from "@utool/operations/internal";

/** The commands, each with its arguments and what it does. `exit` is the exit code, if not 0. */
export const commands = {
  meanings: {
    usage: "INPUT...",
    summary: "show the likely meanings of each sentence, in its own words",
    exit: "0, or the code of the first item that fails",
  },
  entails: {
    usage: "PREMISE... CONCLUSION",
    summary:
      "ask a prover whether the last item follows from the others: yes, no, unknown or depends",
  },
  solve: { usage: "INPUT", summary: "write the readings" },
  count: { usage: "INPUT...", summary: "print the number of readings, one line per item" },
  solvable: {
    usage: "INPUT",
    summary: "test whether there is a reading",
    exit: "1 if there is, 0 if not",
  },
  scopes: { usage: "INPUT", summary: "list the pairs of words whose scope varies" },
  classify: {
    usage: "INPUT",
    summary: "test the classes of the graph",
    exit: "the sum of 1 weakly normal, 2 normal, 4 compact, 8 compactifiable,\n16 hypernormally connected, 32 leaf-labelled",
  },
  convert: { usage: "INPUT", summary: "write the graph in another format" },
  batch: {
    usage: "INPUT...",
    summary: "report on each item of files, folders and profiles, as JSON lines or a table",
    exit: "0, even if items fail",
  },
  check: {
    usage: "INPUT...",
    summary: "list the faults of each item, and group them by cause",
    exit: "1 if an item is refused or has no reading, else 0",
  },
  display: { usage: "[INPUT]", summary: "open the workbench in a browser" },
  server: { usage: "", summary: "answer requests over a socket and over HTTP" },
  help: { usage: "[COMMAND]", summary: "describe a command" },
} as const;

export type Command = keyof typeof commands;

export const isCommand = (word: string): word is Command => Object.hasOwn(commands, word);

export interface Option {
  readonly short?: string;
  /** What its value is called. A flag has none. */
  readonly value?: string;
  readonly summary: string;
  /** The commands that use it. By default, all. */
  readonly commands?: readonly Command[];
}

/** The steps of a request that each command takes. */
const steps: Partial<Record<Command, readonly Step[]>> = {
  ...operationSteps,
  batch: operationSteps.solve,
  check: ["read", "constrain"],
  meanings: ["read", "constrain"],
  entails: ["read"],
};

const taking = (step: Step): Command[] =>
  (Object.keys(steps) as Command[]).filter((command) => steps[command]?.includes(step));

const many = ["batch", "check", "meanings"] as const;
const reading = taking("read");
const writing = [...taking("write"), "count", "scopes", "check", "meanings"] as const;
const solving = taking("solve").filter((command) => command !== "display");
const charting = solving.filter((command) => command !== "batch");
const single = [...charting, "classify", "convert"] as const;

const valueNames: Record<OptionType, string | undefined> = {
  flag: undefined,
  choice: undefined,
  codec: "CODEC",
  "codec-options": "LIST",
  position: "N",
  natural: "N",
  integer: "S",
  pairs: "A,B",
  filter: "RULES",
  quantifiers: "RULES",
};

/** What the command line adds to the declaration of an option. */
const additions: Partial<Record<keyof Request, Partial<Option>>> = {
  inputCodec: { short: "I" },
  item: { commands: [...single, "display", "meanings"] },
  configurations: { commands: [...taking("solve"), "check"] },
  quantifiers: { commands: [...taking("solve"), "meanings", "entails"] },
  limit: { commands: [...taking("select"), "meanings", "entails"] },
  filter: { short: "f", commands: [...taking("solve"), "meanings"] },
  outputCodec: { short: "O", summary: "the output format; else by the extension of -o" },
};

function asFlag([name, declared]: [string, RequestOption]): [string, Option] {
  const { step, type, values, summary } = declared;
  const option: Option = {
    value: values?.join("|") ?? valueNames[type],
    summary: type === "pairs" ? `${summary}; may be repeated` : summary,
    commands: taking(step),
    ...additions[name as keyof Request],
  };
  return [hyphenated(name), option];
}

type Hyphenated<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Hyphenated<Rest>}`
  : Name;

/** The flags for the options of a request. */
type RequestFlag = Hyphenated<keyof Request>;

export const options = {
  ...(Object.fromEntries(Object.entries(requestOptions).map(asFlag)) as Record<
    RequestFlag,
    Option
  >),
  id: {
    value: "ID",
    summary: "only the item with this id: in a profile its i-id, else its position",
    commands: reading,
  },
  sentence: {
    value: "TEXT",
    summary: "a sentence as an input, for ACE to parse; may be repeated",
    commands: reading,
  },
  grammar: {
    value: "FILE",
    summary: "the compiled grammar for sentences (default: UTOOL_GRAMMAR)",
    commands: reading,
  },
  parses: {
    value: "N",
    summary: "how many of a sentence's best parses to take (default: 1; for display, 10)",
    commands: reading.filter((command) => command !== "entails"),
  },
  encoding: {
    value: "NAME",
    summary: "of the input, such as euc-jp or koi8-r (default: UTF-8)",
    commands: reading,
  },
  preferred: { summary: "only the results that a profile's treebankers chose", commands: reading },
  output: {
    short: "o",
    value: "FILE",
    summary: "write to FILE; a failed run leaves it as it was",
    commands: writing,
  },
  format: {
    value: "FORMAT",
    summary: "text (not for batch), json, csv or tsv; else by the extension of -o",
    commands: ["scopes", "batch", "check"],
  },
  "no-output": {
    short: "n",
    summary: "compute everything, write nothing",
    commands: writing,
  },
  scopes: { summary: "add the pairs of words whose scope varies", commands: ["batch"] },
  prover: {
    value: "NAME",
    summary: "e, z3, vampire or cvc5, or the path of one (default: the first found)",
    commands: ["entails"],
  },
  strict: { summary: "exit with 1 for warnings too", commands: ["check"] },
  equivalences: {
    short: "e",
    value: "FILE",
    summary: "filter by an equivalences file of Utool 3.1",
    commands: [...solving, "display"],
  },
  "display-statistics": {
    short: "s",
    summary:
      "report classes, method, chart size, count and times; for batch, how the counts are spread",
    commands: [...single, "batch"],
  },
  "dump-chart": { summary: "print the chart", commands: charting },
  nochart: { summary: "leave the size of the chart out of -s", commands: solving },
  "max-splits": {
    value: "N",
    summary: "the budget for any chart (default: about 1 GB)",
    commands: [...solving, "check", "meanings"],
  },
  timeout: {
    value: "SECONDS",
    summary:
      "give up on an item after this time, with error 154; for entails, on a proof (default: 5)",
    commands: [...single, ...many, "entails"],
  },
  jobs: {
    short: "j",
    value: "N",
    summary: "worker threads (default: one for each core)",
    commands: many,
  },
  shard: {
    value: "I/N",
    summary: "only every Nth item, starting with the Ith",
    commands: many,
  },
  port: {
    short: "p",
    value: "N",
    summary: "the port of the workbench (default: any free one)",
    commands: ["display"],
  },
  "no-browser": { summary: "only print the address", commands: ["display"] },
  plugin: { value: "MODULE", summary: "load further codecs; may be repeated" },
  "display-codecs": { short: "d", summary: "list the codecs with their extensions and options" },
  help: { short: "h", summary: "describe the command" },
  "help-options": { summary: "list all options" },
  version: { summary: "print the version" },
} as const satisfies Record<string, Option>;

export type OptionName = keyof typeof options;
