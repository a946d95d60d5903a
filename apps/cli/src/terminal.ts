import { fstatSync, statSync, writeSync } from "node:fs";
import type { Fault } from "@utool/core";

/**
 * Writes until all is written. Blocking is our back-pressure, and it spares loading Node's streams,
 * which would take a good part of a short run.
 */
export function writeAll(file: number, bytes: Uint8Array): void {
  const stream = file === 1 ? "stdout" : "stderr";
  // A Windows console takes bytes for its code page, unless Node's stream converts them.
  if (process.platform === "win32" && file <= 2 && isTerminal(stream)) {
    process[stream].write(Buffer.from(bytes));
    return;
  }
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(file, bytes, written);
    } catch (error) {
      // Another process that shares the pipe has made it non-blocking.
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 0.2);
    }
  }
}

/** Writes to standard error. If nobody listens there, the run goes on. */
export function tellRaw(text: string): void {
  try {
    writeAll(2, Buffer.from(text));
  } catch {
    // There is no place left to report this.
  }
}

/** Control characters from an input must not reach a terminal. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");

/** An input's text as part of a line. */
export const inLine = (text: string): string => printable(text.replace(/[\r\n\t]+/g, " "));

/** Writes a line to standard error. */
export function tell(line: string): void {
  tellRaw(`${printable(line)}\n`);
}

export function warnThat(message: string, where = ""): void {
  tell(`utool: ${where}warning: ${message}`);
}

export function warn(faults: readonly Fault[], where = ""): void {
  for (const { message } of faults) warnThat(message, where);
}

/** The first tests spare pipes, files and the null device the loading of streams. */
export function isTerminal(stream: "stdout" | "stderr"): boolean {
  const stats = fstatSync(stream === "stdout" ? 1 : 2);
  const isNull = (): boolean =>
    stats.rdev === statSync("/dev/null", { throwIfNoEntry: false })?.rdev;
  return stats.isCharacterDevice() && !isNull() && process[stream].isTTY;
}
