import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  openSync,
  readFileSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { usageError } from "@utool/operations/internal";
import { attempt } from "./file-errors.js";
import { writeAll } from "./terminal.js";

/** Where `-o` writes to until the run has succeeded. */
export interface OutputFile {
  readonly descriptor: number;
  /** Puts the output in its place, unless it has gone there directly. */
  readonly commit?: () => void;
}

function copy(from: number, to: number): void {
  const buffer = Buffer.allocUnsafe(2 ** 20);
  for (let at = 0, length; (length = readSync(from, buffer, { position: at })) > 0; at += length)
    writeAll(to, buffer.subarray(0, length));
}

/**
 * The output first goes to a file without a name, which vanishes however the run ends, even by
 * Ctrl-C after gigabytes. Only a finished output is copied beside the target and renamed over it.
 */
function replacing(target: string, mode: number | undefined): OutputFile {
  const draft = join(dirname(target), `.${basename(target).slice(0, 60)}.${process.pid}.part`);
  const descriptor = openSync(draft, "wx+");
  rmSync(draft);
  const commit = (): void => {
    const finished = openSync(`${draft}2`, "wx");
    try {
      try {
        if (mode !== undefined) fchmodSync(finished, mode);
        copy(descriptor, finished);
      } finally {
        // Not every file system renames an open file.
        closeSync(finished);
      }
      renameSync(`${draft}2`, target);
    } finally {
      rmSync(`${draft}2`, { force: true });
    }
  };
  return { descriptor, commit };
}

function open(path: string): OutputFile {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (!existing) return replacing(path, undefined);
  // A name such as /dev/stdout may lead to a plain file, which is not ours to replace.
  if (existing.isFile() && !/^\/(dev\/(std|fd\/)|proc\/)/.test(path)) {
    accessSync(path, constants.W_OK);
    return replacing(realpathSync(path), existing.mode);
  }
  return { descriptor: openSync(path, "a") };
}

function identity(path: string): string | undefined {
  try {
    // The numbers of files on Windows are too large for a double.
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

function isTableOfProfile(path: string): boolean {
  const table = basename(path, ".gz");
  try {
    const lines = readFileSync(join(dirname(path), "relations"), "utf8").split(/[\r\n]/);
    return table === "relations" || lines.some((line) => line.trim() === `${table}:`);
  } catch {
    return false;
  }
}

/** Error 141 for a file that the run may be reading, and 128 for one that cannot be written. */
export function openOutputFile(path: string, inputs: readonly string[]): OutputFile {
  const target = identity(path);
  if (target !== undefined && inputs.some((input) => identity(input) === target))
    throw usageError(`${path} is the input; the output needs a file of its own`);
  if (isTableOfProfile(path))
    throw usageError(`${path} is a table of a profile; the output needs a file of its own`);
  return attempt(`write ${path}`, () => open(path));
}
