import { once } from "node:events";
import { existsSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { standardRegistry } from "@utool/codecs";
import { UtoolError } from "@utool/core";
import { readText, streamText, type Entry } from "@utool/input";
import { fileBytes } from "@utool/input/node";
import { portableInput } from "@utool/operations";
import { createDisplay, type DisplayInput } from "@utool/workbench";
import { usageError } from "../arguments.js";
import { decodeRequest, entriesOf, isPath } from "../inputs.js";
import { home } from "../installation.js";
import { filterRequest } from "../requests.js";
import type { Session } from "../session.js";
import { print } from "../sink.js";
import { tell } from "../terminal.js";

async function collect<Item>(items: AsyncIterable<Item> | Iterable<Item>): Promise<Item[]> {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

/** The page shows a file as it is written, with all that stands between its items. */
async function read(session: Session, name: string): Promise<{ entries: Entry[]; text?: string }> {
  const isFile = name === "-" || (isPath(session, name) && !isFolder(name));
  if (!isFile) return { entries: await collect(entriesOf(session, name)) };
  try {
    const text = (await collect(streamText(fileBytes(name)))).join("");
    const codec = session.args.text("input-codec");
    return { entries: readText(session.registry, text, { codec, name }), text };
  } catch (error) {
    throw error instanceof UtoolError ? error.with({ source: name }) : error;
  }
}

async function shownInput(session: Session): Promise<DisplayInput | undefined> {
  const { args } = session;
  if (args.inputs.length > 1) throw usageError("display takes one input");
  const name = args.inputs.at(0);
  if (name === undefined) return undefined;
  const { entries, text } = await read(session, name);
  const request = { ...decodeRequest(session), text, item: args.number("item", 1) };
  return {
    ...(await portableInput(standardRegistry(), entries, request)),
    ...filterRequest(args),
    name: isPath(session, name) ? basename(name) : undefined,
    configurations: args.has("configurations"),
  };
}

export async function displayCommand(session: Session): Promise<number> {
  const { args } = session;
  const port = args.number("port", 0);
  if (port !== undefined && port > 65535) throw usageError("--port needs a number up to 65535");
  const input = await shownInput(session);
  const openBrowser = !args.has("no-browser");
  const display = createDisplay({ site: join(home, "site"), port, openBrowser });
  const stopped = Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
  print(`${await display.show(input)}\n`);
  tell("The workbench runs until you press Ctrl+C.");
  await stopped;
  await display.close();
  return 0;
}
