import { accessSync, constants, statSync } from "node:fs";
import { resolve } from "node:path";
import { ErrorCode, UtoolError, type InputCodec, type Item } from "@utool/core";
import { usageError } from "@utool/core/internal";
import type { Entry } from "../entry.js";
import { needsParser } from "../prose.js";
import type { AceProcess, Reply } from "./ace-process.js";
import { fileError } from "./files.js";

/** Which ACE to run. */
export interface ParserOptions {
  /** A grammar that ACE has compiled. By default, `UTOOL_GRAMMAR`. */
  readonly grammar?: string | undefined;
  /** The seconds for one sentence. By default, 60. */
  readonly timeout?: number | undefined;
}

/** ACE crashes on a line of some 10,000 bytes. */
const longestSentence = 4000;
const mostParses = 1000;

const limit = (message: string): Item["error"] => ({ code: ErrorCode.limitExceeded, message });
const noParse = (message: string): Item["error"] => ({ code: ErrorCode.input, message });

/** What ACE's notes say about a sentence without a result, in plain words. */
function causeOf(notes: string): Item["error"] {
  if (/too much RAM|RAM limit/.test(notes))
    return limit("the parser ran out of memory on this sentence");
  if (/too many words/.test(notes)) return limit("the sentence has too many words for the parser");
  if (/out of time/.test(notes)) return limit("the parser ran out of time on this sentence");
  const word = /(?:lexemes do not span position \d+|unknown word) `(.*)'/.exec(notes)?.[1];
  if (word !== undefined) return noParse(`the grammar does not know the word "${word}"`);
  return noParse("the grammar has no parse for this sentence");
}

/** Parses sentences with one ACE, which starts with the first and is replaced if it dies or hangs. */
export class Parser {
  readonly #program = process.env.UTOOL_ACE || "ace";
  readonly #grammar: string;
  readonly #seconds: number;
  #ace: AceProcess | undefined;
  /** How many results the running ACE gives. */
  #parses = 1;
  #queue: Promise<unknown> = Promise.resolve();
  #isClosed = false;

  /** Whether there is a grammar, be it this one or that of the environment. */
  static hasGrammar(grammar = process.env.UTOOL_GRAMMAR): boolean {
    return Boolean(grammar);
  }

  /** Error 128 if no grammar is named, or it cannot be read. */
  constructor({ grammar = process.env.UTOOL_GRAMMAR, timeout = 60 }: ParserOptions = {}) {
    if (!grammar) throw new UtoolError(ErrorCode.fileIo, `a sentence ${needsParser}`);
    try {
      accessSync(grammar, constants.R_OK);
      if (statSync(grammar).isDirectory()) throw new Error("it is a folder");
    } catch (cause) {
      throw fileError(`read the grammar ${grammar}`, cause);
    }
    [this.#grammar, this.#seconds] = [grammar, timeout];
  }

  /**
   * The best parses as items of SimpleMRS, or one item with the error that says why there is none.
   * Error 128 if ACE cannot be run or cannot load the grammar.
   */
  parse(sentence: string, parses = 1, signal?: { throwIfAborted(): void }): Promise<Item[]> {
    const result = this.#queue.then(() => {
      signal?.throwIfAborted();
      // Any line end would make two sentences of one. Spaces keep the spans right.
      return this.#parse(sentence.replace(/[\p{Cc}\p{Zl}\p{Zp}\u00a0]/gu, " ").trim(), parses);
    });
    this.#queue = result.catch(() => undefined);
    return result;
  }

  close(): void {
    this.#isClosed = true;
    this.#ace?.stop();
  }

  async #parse(sentence: string, parses: number): Promise<Item[]> {
    if (parses > mostParses) throw usageError(`a sentence may have at most ${mostParses} parses`);
    const item = { text: "", line: 1, column: 1, sentence };
    const failed = (error: Item["error"]): Item[] => [{ ...item, error }];
    if (sentence === "") return failed(noParse("the sentence is empty"));
    if (Buffer.byteLength(sentence) > longestSentence)
      return failed(limit(`the sentence is longer than the limit of ${longestSentence} bytes`));

    const start = performance.now();
    const reply = await this.#ask(sentence, parses);
    const results = reply.output?.match(/^\[.*/gm)?.slice(0, parses) ?? [];
    if (results.length > 0)
      return results.map((line) => ({ ...item, text: line.replace(/(?<=> \]) ; .*/, "") }));
    if (performance.now() - start >= 1000 * this.#seconds)
      return failed(limit(`the parser takes longer than the limit of ${this.#seconds} s`));
    if (reply.output !== undefined) return failed(causeOf(reply.notes));
    const problem = this.#setupProblem(reply);
    if (problem !== undefined) throw new UtoolError(ErrorCode.fileIo, problem);
    return failed(noParse("the parser crashed on this sentence"));
  }

  async #ask(sentence: string, parses: number): Promise<Reply> {
    // Loaded on demand, to keep it out of the start-up time.
    const { AceProcess } = await import("./ace-process.js");
    if (this.#isClosed) throw usageError("the parser is closed");
    if (!this.#ace || this.#ace.hasEnded || parses > this.#parses) {
      this.#ace?.stop();
      this.#parses = Math.max(parses, this.#parses);
      const args = ["-g", resolve(this.#grammar), "-n", String(this.#parses), "-T"];
      this.#ace = new AceProcess(this.#program, args);
    }
    return this.#ace.ask(sentence, Math.min(1000 * this.#seconds + 10, 2 ** 31 - 1));
  }

  /** Why ACE has ended, if that is a cause that no other sentence would escape. */
  #setupProblem({ error, notes }: Reply): string | undefined {
    if (error)
      return `cannot run ${this.#program} (${error.code === "ENOENT" ? "not found" : error.code}); put ACE on the PATH, or name it in UTOOL_ACE`;
    const versions = /this is ACE version (\S+), but .* by ACE version (\S+)/.exec(notes);
    if (versions)
      return `the grammar ${this.#grammar} was compiled by another version of ACE, ${versions[2]}; compile it again with this one, ${versions[1]}`;
    const said = notes.trim().split("\n").at(-1) ?? "";
    const badLoad =
      /grammar image|frozen grammar file|mmap|No such file|shared libraries|not found$/;
    return badLoad.test(said) ? `ACE cannot load the grammar ${this.#grammar}: ${said}` : undefined;
  }
}

/**
 * The entry of a sentence that comes from no file, with its position from 1.
 * @internal
 */
export const sentenceEntry = (sentence: string, position: number): Entry => ({
  source: undefined,
  id: String(position),
  codec: undefined,
  item: { text: "", line: 0, column: 1, sentence },
});

/**
 * Whether an entry is a sentence that waits for the parser.
 * @internal
 */
export const isUnparsed = ({ codec, item }: Entry): boolean => !codec && !item.error;

/**
 * The entries of a sentence. With more than one parse asked for, each has its rank from 0 as `result`.
 * @internal
 */
export async function parseEntry(
  parser: Parser,
  entry: Entry,
  codec: InputCodec,
  parses = 1,
): Promise<Entry[]> {
  const items = await parser.parse(entry.item.sentence ?? "", parses);
  return items.map((item, rank) => ({
    source: entry.source,
    id: entry.id,
    ...(parses > 1 && !item.error && { result: String(rank) }),
    codec,
    item: { ...item, line: entry.item.line },
    warnings: entry.warnings,
  }));
}

/**
 * Parses as ACE prints them, which `mrs-simple` reads. An item's error is thrown.
 * @internal
 */
export function parsesAsText(items: readonly Item[]): string {
  const [{ sentence, error }] = items;
  if (error) throw new UtoolError(error.code, error.message);
  return `SENT: ${sentence}\n${items.map(({ text }) => `${text}\n`).join("")}`;
}
