import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gunzipSync } from "node:zlib";

/** An input with its right answers. A missing field is not known. */
export interface Case {
  readonly id: string;
  readonly codec: string;
  readonly usr: string;
  /** Bits that the exit code must have under `normalisation=nets`. */
  readonly error?: number;
  /** The translation in domcon-oz. */
  readonly graph?: string;
  readonly classes?: number;
  readonly fragments?: number;
  readonly chartsize?: number;
  readonly count?: string;
  readonly configurations?: string;
  /** The count under `normalisation=general`. */
  readonly scopings?: string;
  /** The count with `repair=true`. */
  readonly repaired?: string;
  /** The number of distinct readings. */
  readonly meanings?: string;
  /** The count after `filter-test.rules`. */
  readonly filtered?: string;
  /** The {@link digest} of the readings as Prolog terms. */
  readonly terms?: string;
  /** The {@link digest} of the readings as sorted edges `source>target`. */
  readonly pluggings?: string;
}

export const corpusNames = [
  "rondane-2008",
  "holesem",
  "graphs",
  "erg-2025",
  "erg-2025-formats",
  "erg-2025-non-nets",
  "erg-2025-meanings",
  "erg-2025-dmrs",
  "grammars",
] as const;

export type CorpusName = (typeof corpusNames)[number];

/** A file among the corpora, which have their own licences and so lie outside the repository. */
export function corpusPath(name: string): string {
  const folder =
    process.env.UTOOL_CORPORA ??
    fileURLToPath(new URL("../../../../shared/corpora", import.meta.url));
  const path = join(folder, name);
  if (existsSync(path)) return path;
  throw new Error(`${path} is missing; set UTOOL_CORPORA to the folder of the corpora`);
}

function readLines<Line>(name: string): Line[] {
  const bytes = readFileSync(corpusPath(name));
  const lines = (name.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString().split("\n");
  return lines.filter((line) => line !== "").map((line) => JSON.parse(line) as Line);
}

export const readCorpus = (name: CorpusName): Case[] => readLines(`${name}.jsonl.gz`);

/** Sentences with the handles of two words, in the order of scope that people chose. */
export const readJudgements = (): { usr: string; wide: string; narrow: string }[] =>
  readLines("scope-judgements.jsonl.gz");

/** An MRS with model-labelled pairs of handles, the upper first. */
interface LikelyCase {
  readonly usr: string;
  readonly note: string;
  readonly first?: readonly string[];
  readonly some?: readonly (readonly string[])[];
  readonly never?: readonly string[];
  readonly count?: string;
}

export const readLikelyCases = (): LikelyCase[] => readLines("../cases/likely.jsonl");

export const testRules = (): string => readFileSync(corpusPath("filter-test.rules"), "utf8");

/** Sums up a set of lines, whatever their order. */
export function digest(lines: readonly string[]): string {
  return createHash("sha256").update(lines.toSorted().join("\n")).digest("hex").slice(0, 16);
}

/** MRSs of premises and a conclusion, with each model-labelled answer that is right. */
export const readEntailments = (): { premises: string[]; conclusion: string; answer: string[] }[] =>
  readLines("../cases/entailments.jsonl");
