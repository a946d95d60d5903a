import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { checkArgument, checkOptions, expected, isObject } from "@utool/core/internal";
import type { Registry } from "@utool/registry";
import { encodingNamed } from "../encoding.js";
import { failedEntry, type Entry, type ReadOptions } from "../entry.js";
import { readBytes } from "../read.js";
import { fileError } from "./files.js";
import { isProfile, readProfile, type SkippedSentence } from "./profile.js";
import { unpackedFile } from "./unpack.js";
import { isVirtual, memberFolders } from "./virtual.js";

/** How to read a path. */
export interface PathOptions extends Omit<ReadOptions, "name"> {
  /** Of a profile's results, keeps only those that its treebankers chose. */
  readonly preferred?: boolean;
  /** Gets each sentence of a profile that gave no entry, once that profile is read. */
  readonly onSkipped?: (sentence: SkippedSentence) => void;
}

function isFolder(path: string): boolean {
  try {
    return path !== "-" && statSync(path).isDirectory();
  } catch {
    // Reading it as a file will tell what is wrong.
    return false;
  }
}

/** The paths in a folder, without hidden ones, with `2.mrs` before `10.mrs`. */
function contents(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter((name) => !name.startsWith("."));
    return names
      .sort(new Intl.Collator("en", { numeric: true }).compare)
      .map((name) => join(folder, name));
  } catch (cause) {
    throw fileError("list it", cause);
  }
}

/**
 * The entries of a file, of standard input (`-`), of an [incr tsdb()] profile, real or virtual, or
 * of all files and profiles in and below a folder, in constant memory. What cannot be read becomes
 * an entry with an error, and costs no other entry.
 */
export function readPath(
  registry: Registry,
  path: string,
  options: PathOptions = {},
): AsyncGenerator<Entry> {
  const isRegistry = (value: unknown): boolean => isObject(value) && "inputCodecs" in value;
  checkArgument("the first argument of readPath", registry, ["a registry", isRegistry]);
  checkArgument("the path", path, expected.text);
  const { text, flag, callback } = expected;
  checkOptions("readPath", options, {
    codec: text,
    id: text,
    encoding: text,
    sentences: flag,
    preferred: flag,
    onSkipped: callback,
  });
  if (options.encoding !== undefined) encodingNamed(options.encoding);
  return entriesAt(registry, path, options);
}

async function* entriesAt(
  registry: Registry,
  path: string,
  options: PathOptions,
): AsyncGenerator<Entry> {
  const { codec, id, encoding, sentences } = options;
  if (codec !== undefined) registry.input(codec);
  const pending = [path];
  // Links may lead in a circle, and a folder may hold both a virtual profile and its members.
  const visited = new Set<string>();
  for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
    try {
      if (!isFolder(name)) {
        yield* readBytes(registry, unpackedFile(name), { codec, name, id, encoding, sentences });
        continue;
      }
      if (visited.has(realpathSync(name))) continue;
      visited.add(realpathSync(name));
      if (isVirtual(name)) pending.push(...(await memberFolders(name)).reverse());
      else if (isProfile(name))
        yield* readProfile(name, registry.input(codec ?? "mrs-simple"), options);
      else for (const inner of contents(name).reverse()) pending.push(inner);
    } catch (error) {
      yield failedEntry(name, "0", error);
    }
  }
}
