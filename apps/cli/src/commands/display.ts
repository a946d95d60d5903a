import { once } from "node:events";
import { existsSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { standardRegistry } from "@utool/codecs";
import { ErrorCode } from "@utool/core";
import { readBytes, streamText, type Entry } from "@utool/input";
import { fileBytes, isUnparsed, parsesAsText } from "@utool/input/node";
import { loadGraph, requestWarnings } from "@utool/operations";
import { displayInput, partOf, usageError } from "@utool/operations/internal";
import { createDisplay, type DisplayInput } from "@utool/workbench";
import { allEntries, isPath, parsed, parsesOf, warnOfPreferred } from "../inputs.js";
import { home } from "../installation.js";
import { analysisRequest } from "../requests.js";
import type { Session } from "../session.js";
import { print } from "../sink.js";
import { Skipped } from "../skipped.js";
import { tell, warn, warnThat } from "../terminal.js";

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

/** An overlong item ends the reading at once, as the page could not hold the input. */
async function collectEntries(entries: AsyncIterable<Entry>): Promise<Entry[]> {
  const all: Entry[] = [];
  for await (const entry of entries) {
    if (entry.item.error?.code === ErrorCode.limitExceeded) loadGraph(entry);
    all.push(entry);
  }
  return all;
}

interface Shown {
  readonly entries: Entry[];
  readonly text?: string;
  readonly item?: number;
}

/** The page shows a file as it is written, with all that stands between its items. */
async function readFile(session: Session, name: string): Promise<Shown> {
  const { args, registry, hasGrammar: sentences } = session;
  const pieces: Uint8Array[] = [];
  async function* remembered(): AsyncGenerator<Uint8Array> {
    for await (const piece of fileBytes(name)) {
      pieces.push(piece);
      yield piece;
    }
  }
  const [codec, encoding] = [args.text("input-codec"), args.text("encoding")];
  const entries = await collectEntries(
    readBytes(registry, remembered(), { codec, name, encoding, sentences }),
  );
  if (entries.some(isUnparsed)) {
    const parses = args.number("parses", 1);
    const wanted = entries.filter(({ id }) => id === (args.text("id") ?? id));
    const all = await Promise.all(wanted.map((entry) => parsed(session, entry, parses)));
    return { entries: all.flat(), item: args.number("item", 1) };
  }
  const last = entries.at(-1);
  if (last && !last.codec) loadGraph(last);
  let text = "";
  for await (const piece of streamText(pieces, encoding)) text += piece;
  if (args.has("preferred")) warnOfPreferred();

  // In a file, an item's id is its position.
  const id = args.text("id");
  if (id === undefined) return { entries, text, item: args.number("item", 1) };
  if (!entries.some((entry) => entry.id === id)) throw usageError(new Skipped().whyNo(id));
  return { entries, text, item: Number(id) };
}

async function shownInput(session: Session): Promise<DisplayInput | undefined> {
  const { args } = session;
  if (args.inputs.length > Math.max(1, args.all("sentence").length))
    throw usageError("display takes one input");
  const request = partOf(analysisRequest(args), "constrain", "solve");
  const name = args.inputs.at(0);
  if (name === undefined) {
    if (Object.values(request).some(Boolean))
      warnThat("without an input, the options for its readings have no effect");
    return undefined;
  }
  const isFile = name === "-" || (isPath(session, name) && !isFolder(name));
  const firstParse = args.inputs.length === 1 && args.has("sentence") ? 1 : undefined;
  const { entries, ...shown }: Shown = isFile
    ? await readFile(session, name)
    : {
        entries: await collectEntries(allEntries(session)),
        item: args.number("item", 1) ?? firstParse,
      };
  if (firstParse && entries[0].item.error) loadGraph(entries[0]);
  const input = { ...session.decoding, ...shown };
  warn(entries.flatMap((entry) => requestWarnings(entry, input)).slice(0, 1));
  const howToChoose = "for --outscopes, with --item or --id";
  return {
    ...(await displayInput(standardRegistry(), entries, input, request, howToChoose)),
    name: isPath(session, name) ? basename(name) : undefined,
  };
}

export async function displayCommand(session: Session): Promise<number> {
  const { args } = session;
  const port = args.number("port", 0);
  if (port !== undefined && port > 65535) throw usageError("--port needs a number up to 65535");
  const input = await shownInput(session);
  const openBrowser = !args.has("no-browser");
  const parser = session.hasGrammar ? session.parser() : undefined;
  const parse =
    parser &&
    (async (sentence: string) => parsesAsText(await parser.parse(sentence, parsesOf(args))));
  const display = createDisplay({ site: join(home, "site"), port, openBrowser, parse });
  const stopped = Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
  print(`${await display.show(input)}\n`);
  tell("The workbench runs until you press Ctrl+C.");
  await stopped;
  await display.close();
  return 0;
}
