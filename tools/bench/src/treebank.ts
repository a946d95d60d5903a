import { standardRegistry } from "@utool/codecs";
import { readCorpus, type Case } from "@utool/corpora";
import { scratchFile } from "./process.js";

export const registry = standardRegistry();

export function sentence(id: string): Case {
  const found = readCorpus("erg-2025").find((item) => item.id === id);
  if (!found) throw new Error(`erg-2025 has no ${id}`);
  return found;
}

/** A file with one case on each line. */
export const fileOf = (name: string, cases: readonly Case[], times = 1): string =>
  scratchFile(
    name,
    Buffer.concat(
      new Array<Buffer>(times).fill(Buffer.from(cases.map(({ usr }) => `${usr}\n`).join(""))),
    ),
  );

/** Java Utool cannot read SimpleMRS, so it gets the finished graph, which spares it the translation. */
export const forPeer = ({ codec, usr }: Case): string =>
  registry.output("domcon-oz").encode(registry.input(codec).decode(usr));
