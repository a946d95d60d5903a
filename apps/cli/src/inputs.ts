import { existsSync } from "node:fs";
import { examples } from "@utool/codecs";
import { ErrorCode, UtoolError, type DominanceGraph } from "@utool/core";
import { readText, type Entry } from "@utool/input";
import { isUnparsed, parseEntry, readPath, sentenceEntry } from "@utool/input/node";
import { loadGraph, pickEntry, requestWarnings } from "@utool/operations";
import { usageError } from "@utool/operations/internal";
import { sentenceMark, type Arguments } from "./arguments.js";
import type { Session } from "./session.js";
import { Skipped } from "./skipped.js";
import { warn, warnThat } from "./terminal.js";

/** The inputs on the command line. Error 150 if there is none. */
export function inputsOf({ args }: Session): readonly string[] {
  const [source = ""] = args.inputs;
  const isLikeSentence = args.inputs.length === 1 && /^[^\0/\\[(]+ [^/\\]+$(?<!\.\w+)/.test(source);
  if (isLikeSentence && !args.has("input-codec") && !existsSync(source)) {
    const message = "cannot read it: no such file or directory; a sentence goes after --sentence";
    throw new UtoolError(ErrorCode.fileIo, message, { source });
  }
  if (args.inputs.length > 0) return args.inputs;
  throw new UtoolError(
    ErrorCode.noInput,
    `${args.command} needs an input: a file, - for standard input, ex:NAME, or --sentence TEXT`,
  );
}

/** "item" goes with a position and "id" with a profile's id, as in the options. */
export const itemName = ({ id, result }: Pick<Entry, "id" | "result">): string =>
  result === undefined ? `item ${id}` : `id ${id}${result && `, result ${result}`}`;

/** Whether an argument names something in the file system. */
export function isPath({ args, registry }: Session, input: string): boolean {
  const codec = args.text("input-codec");
  return (
    input !== "-" &&
    !input.startsWith("ex:") &&
    !input.startsWith(sentenceMark) &&
    !(codec !== undefined && registry.input(codec).inline)
  );
}

function entriesOf(
  session: Session,
  input: string,
  skipped: Skipped,
  read: typeof readPath,
): AsyncIterable<Entry> | Iterable<Entry> {
  const { args, registry } = session;
  const options = { codec: args.text("input-codec"), id: args.text("id") };
  if (input === "-" || isPath(session, input)) {
    const preferred = args.has("preferred");
    return read(registry, input, {
      ...options,
      preferred,
      encoding: args.text("encoding"),
      sentences: session.hasGrammar,
      onSkipped: skipped.add,
    });
  }
  if (!input.startsWith("ex:")) {
    const entries = readText(registry, input, options);
    // Several are told apart by their text.
    const isNamed = args.command === "batch" || args.command === "check" || args.inputs.length > 1;
    return isNamed ? entries.map((entry) => ({ ...entry, source: input })) : entries;
  }

  const example = examples.find(
    ({ name, file }) => input === `ex:${name}` || input === `ex:${file}`,
  );
  if (example) return readText(registry, example.text, { ...options, name: `ex:${example.file}` });
  const names = examples.map(({ name }) => `ex:${name}`).join(", ");
  throw new UtoolError(ErrorCode.fileIo, `there is no example ${input}; the choices are ${names}`);
}

export const warnOfPreferred = (): void =>
  warnThat("--preferred has no effect on items that are not in a profile");

/** For `entails`, each item is a premise, so a sentence must be one item. */
export const parsesOf = (args: Arguments): number =>
  args.command === "entails"
    ? 1
    : (args.number("parses", 1) ?? (args.command === "display" ? 10 : 1));

/** The best parses of an entry that is a sentence. */
export const parsed = (session: Session, entry: Entry, parses?: number): Promise<Entry[]> =>
  parseEntry(session.parser(), entry, session.registry.input("mrs-simple"), parses);

/** The entries of all inputs. Error 141 if none has the id that `--id` gives. */
export async function* allEntries(
  session: Session,
  skipped = new Skipped(),
  read = readPath,
): AsyncGenerator<Entry> {
  const { args } = session;
  let isEmpty = true;
  let mustWarn = args.has("preferred");
  const id = args.text("id");
  let [sentences, hasParsed] = [0, false];
  for (const input of inputsOf(session)) {
    const isSentence = input.startsWith(sentenceMark);
    if (isSentence && String(++sentences) !== (id ?? String(sentences))) continue;
    const entries = isSentence
      ? [sentenceEntry(input.slice(sentenceMark.length), sentences)]
      : entriesOf(session, input, skipped, read);
    for await (const entry of entries) {
      isEmpty = false;
      if (isUnparsed(entry)) {
        hasParsed = true;
        yield* await parsed(session, entry, parsesOf(args));
        continue;
      }
      if (mustWarn && entry.codec && entry.result === undefined) {
        warnOfPreferred();
        mustWarn = false;
      }
      yield entry;
    }
  }
  if (args.has("parses") && !hasParsed && args.command !== "entails")
    warnThat("--parses has no effect on an input that is parsed already");
  if (isEmpty && id !== undefined) throw usageError(skipped.whyNo(id));
}

/** The one item that a command works on. */
export async function chosenEntry(session: Session): Promise<Entry> {
  const { args } = session;
  if (inputsOf(session).length > 1) {
    throw usageError(
      args.command === "count"
        ? "--item needs a single input"
        : `${args.command} takes one input; count, batch and check take several`,
    );
  }
  const id = args.text("id");
  const howToChoose =
    id === undefined
      ? "by its position (--item N) or its id (--id ID)"
      : `of these, which have the id ${id}, by its position among them (--item N) or with --preferred`;
  return pickEntry(allEntries(session), args.number("item", 1), howToChoose);
}

export async function chosenGraph(session: Session): Promise<[DominanceGraph, Entry]> {
  const entry = await chosenEntry(session);
  warn(requestWarnings(entry, session.decoding));
  return [session.timed(() => loadGraph(entry, session.decoding)), entry];
}
