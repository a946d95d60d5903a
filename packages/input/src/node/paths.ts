import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Registry } from "@utool/registry";
import { failedEntry, type Entry, type ReadOptions } from "../entry.js";
import { readBytes } from "../read.js";
import { fileBytes, fileError } from "./files.js";
import { isProfile, readProfile } from "./profile.js";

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
 * The entries of a file, of standard input (`-`), of an [incr tsdb()] profile, or of all files and
 * profiles in and below a folder, in constant memory. What cannot be read becomes an entry with an
 * error, and costs no other entry.
 */
export async function* readPath(
  registry: Registry,
  path: string,
  { codec }: Pick<ReadOptions, "codec"> = {},
): AsyncGenerator<Entry> {
  if (codec !== undefined) registry.input(codec);
  const pending = [path];
  const visited = new Set<string>();
  for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
    try {
      if (!isFolder(name)) yield* readBytes(registry, fileBytes(name), { codec, name });
      else if (isProfile(name)) yield* readProfile(name, registry.input(codec ?? "mrs-simple"));
      else if (!visited.has(realpathSync(name))) {
        // Links may lead in a circle.
        visited.add(realpathSync(name));
        for (const inner of contents(name).reverse()) pending.push(inner);
      }
    } catch (error) {
      yield failedEntry(name, "0", error);
    }
  }
}
