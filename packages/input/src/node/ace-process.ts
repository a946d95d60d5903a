import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";

/** What ACE has printed for one sentence. */
export interface Reply {
  /** Its standard output, or undefined if ACE ended before it was complete. */
  readonly output: string | undefined;
  readonly notes: string;
  /** Why the program could not be started. */
  readonly error?: NodeJS.ErrnoException;
}

const signals = ["SIGHUP", "SIGINT", "SIGTERM"] as const;
const longestNotes = 16 * 1024;
const hasGroups = process.platform !== "win32";

/** One running ACE. It ends by itself when its input does, so only one at work needs to be stopped. */
export class AceProcess {
  readonly #child: ChildProcessWithoutNullStreams;
  #output = "";
  #notes = "";
  #error: NodeJS.ErrnoException | undefined;
  #onChange: (() => void) | undefined;
  hasEnded = false;

  constructor(program: string, args: readonly string[]) {
    // ACE reads its input in the locale's encoding, and it gets UTF-8.
    const locale = process.platform === "darwin" ? "en_US.UTF-8" : "C.UTF-8";
    const env = { ...process.env, LC_ALL: locale };
    // In a group of its own, a wrapper script can be stopped together with its ACE.
    const child = (this.#child = spawn(program, args, { env, detached: hasGroups }));
    child.stdin.on("error", () => undefined);
    child.stdout.setEncoding("utf8").on("data", (text: string) => {
      this.#output += text;
      this.#onChange?.();
    });
    child.stderr.setEncoding("utf8").on("data", (text: string) => {
      this.#notes = (this.#notes + text).slice(-longestNotes);
    });
    child.on("error", (error) => (this.#error = error));
    child.on("close", () => {
      this.hasEnded = true;
      process.off("exit", this.stop);
      this.#onChange?.();
    });
    process.on("exit", this.stop);
    // An idle ACE must not keep Node running.
    for (const handle of [child, child.stdin, child.stdout, child.stderr])
      (handle as { unref?: () => void }).unref?.();
  }

  readonly stop = (): void => {
    const { pid } = this.#child;
    try {
      if (pid !== undefined && !this.hasEnded) process.kill(hasGroups ? -pid : pid, "SIGKILL");
    } catch {
      // It has ended already.
    }
  };

  /** Sends one line, and stops ACE if the reply takes longer than so many milliseconds. */
  async ask(line: string, time: number): Promise<Reply> {
    const onSignal = (signal: NodeJS.Signals): void => {
      this.stop();
      if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
    };
    for (const signal of signals) process.prependOnceListener(signal, onSignal);
    // An interval keeps Node running after it has fired, until the end of ACE is reported.
    const timer = setInterval(this.stop, time);
    this.#child.stdin.write(`${line}\n`);
    // Two empty lines end the reply.
    const end = (): number => this.#output.search(/\S[ \t\r]*\n\r?\n\r?\n/) + 1;
    while (end() === 0 && !this.hasEnded)
      await new Promise<void>((resolve) => (this.#onChange = resolve));
    // The notes come through another pipe, and were written before the end of the reply.
    await new Promise(setImmediate);
    clearInterval(timer);
    for (const signal of signals) process.off(signal, onSignal);
    const reply = {
      output: this.#output.slice(0, end()) || undefined,
      notes: this.#notes,
      error: this.#error,
    };
    this.#output = this.#notes = "";
    return reply;
  }
}
