import { readdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { checkArgument, checkOptions, expected, isObject } from "@utool/core/internal";
import type { Registry } from "@utool/registry";
import { encodingNamed } from "../encoding.js";
import { failedEntry, type Entry } from "../entry.js";
import { readBytes } from "../read.js";
import { fileError, statsOf } from "./files.js";
import { isProfile, readProfile, type PathOptions } from "./profile.js";
import { tableFile } from "./tables.js";
import { unpackedFile } from "./unpack.js";
import { isVirtual, memberFolders } from "./virtual.js";

const isFolder = (path: string): boolean => path !== "-" && statsOf(path)?.isDirectory() === true;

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

/** The paths that a folder stands for. Undefined for a file or a real profile. */
async function membersOf(path: string): Promise<string[] | undefined> {
  if (!isFolder(path)) return undefined;
  return isVirtual(path) ? memberFolders(path) : isProfile(path) ? undefined : contents(path);
}

/**
 * The files and real profiles that `readPath` reads, and the folders that it cannot list.
 * @internal
 */
export async function* sourcesAt(path: string): AsyncGenerator<string> {
  const pending = [path];
  // Links may lead in a circle, and a folder may hold both a virtual profile and its members.
  const visited = new Set<string>();
  for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
    if (isFolder(name) && visited.size === visited.add(realpathSync(name)).size) continue;
    const members = await membersOf(name).catch(() => undefined);
    if (!members) yield name;
    for (const member of members?.reverse() ?? []) pending.push(member);
  }
}

/**
 * The bytes on the disk that hold the items of a source. Undefined unless it can be read twice.
 * @internal
 */
export function sizeOfSource(source: string): { bytes: number; isProfile: boolean } | undefined {
  const isProfile = isFolder(source);
  const file = isProfile ? tableFile(source, "result") : source;
  const stats = file === undefined || file === "-" ? undefined : statsOf(file);
  return stats?.isFile() ? { bytes: stats.size, isProfile } : undefined;
}

async function* entriesAt(
  registry: Registry,
  path: string,
  options: PathOptions,
): AsyncGenerator<Entry> {
  const { codec, id, encoding, sentences } = options;
  if (codec !== undefined) registry.input(codec);
  for await (const name of sourcesAt(path)) {
    try {
      // For a folder that cannot be listed, this throws the reason.
      await membersOf(name);
      yield* isFolder(name)
        ? readProfile(name, registry.input(codec ?? "mrs-simple"), options)
        : readBytes(registry, unpackedFile(name), { codec, name, id, encoding, sentences });
    } catch (error) {
      yield failedEntry(name, "0", error);
    }
  }
}
