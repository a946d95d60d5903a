import { examples } from "@utool/codecs";
import { ErrorCode, UtoolError, type DominanceGraph } from "@utool/core";
import { readText, type Entry } from "@utool/input";
import { readPath } from "@utool/input/node";
import { loadGraph, pickEntry, type DecodeRequest } from "@utool/operations";
import { usageError } from "./arguments.js";
import type { Session } from "./session.js";

/** The inputs on the command line. Error 150 if there is none. */
export function inputsOf({ args }: Session): readonly string[] {
  if (args.inputs.length > 0) return args.inputs;
  throw new UtoolError(
    ErrorCode.noInput,
    `${args.command} needs an input: a file, - for standard input, or ex:NAME`,
  );
}

/** Whether an argument names something in the file system. */
export function isPath({ args, registry }: Session, input: string): boolean {
  const codec = args.text("input-codec");
  return (
    input !== "-" &&
    !input.startsWith("ex:") &&
    !(codec !== undefined && registry.input(codec).inline)
  );
}

export function entriesOf(session: Session, input: string): AsyncIterable<Entry> | Iterable<Entry> {
  const { args, registry } = session;
  const codec = args.text("input-codec");
  if (input === "-" || isPath(session, input)) return readPath(registry, input, { codec });
  if (!input.startsWith("ex:")) return readText(registry, input, { codec });

  const example = examples.find(
    ({ name, file }) => input === `ex:${name}` || input === `ex:${file}`,
  );
  if (example) return readText(registry, example.text, { codec, name: `ex:${example.file}` });
  const names = examples.map(({ name }) => `ex:${name}`).join(", ");
  throw new UtoolError(ErrorCode.fileIo, `there is no example ${input}; the choices are ${names}`);
}

export const decodeRequest = ({ args, compat }: Session): DecodeRequest => ({
  options: args.text("input-codec-options"),
  compat,
});

/** The one item that a command works on. */
export async function chosenEntry(session: Session): Promise<Entry> {
  const [input, ...others] = inputsOf(session);
  if (others.length > 0) {
    const { command } = session.args;
    throw usageError(
      command === "count"
        ? "--item needs a single input"
        : `${command} takes one input; count and batch take several`,
    );
  }
  return pickEntry(entriesOf(session, input), session.args.number("item", 1));
}

export async function chosenGraph(
  session: Session,
): Promise<{ graph: DominanceGraph; inputCodec: string | undefined }> {
  const entry = await chosenEntry(session);
  return { graph: loadGraph(entry, decodeRequest(session)), inputCodec: entry.codec?.name };
}
