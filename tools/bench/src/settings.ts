import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";

export function refuse(message: string): never {
  console.error(`${message}\nUsage: pnpm bench [--baseline FOLDER] [--items N] [WORKLOADS...]`);
  process.exit(2);
}

function parse(): { values: { baseline?: string; items?: string }; positionals: string[] } {
  try {
    const options = { baseline: { type: "string" }, items: { type: "string" } } as const;
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return refuse((error as Error).message);
  }
}

const { values, positionals } = parse();

/** The workloads to run. None stands for all. */
export const chosenNames = positionals;

/** For a quick trial, the workloads that have a baseline take only so many items of a corpus. */
export const mostItems = Number(values.items ?? Infinity);
if (!(mostItems >= 1)) refuse("--items needs a number from 1.");

const folder = values.baseline ?? process.env.UTOOL_BASELINE;

/** The command line in a built checkout of the release to compare with. */
export const baselineBin = folder
  ? resolve(process.env.INIT_CWD ?? ".", folder, "apps/cli/bin/utool.cjs")
  : undefined;
if (baselineBin !== undefined && !existsSync(resolve(baselineBin, "../../dist")))
  refuse(`${folder} is not a built checkout of Utool.`);

/** A folder of gzipped profiles, such as `tsdb/gold` of the ERG. */
export const treebankFolder =
  process.env.UTOOL_TREEBANK && resolve(process.env.INIT_CWD ?? ".", process.env.UTOOL_TREEBANK);
