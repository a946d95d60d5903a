import { examples, standardRegistry } from "@utool/codecs";
import type { CodecMetadata } from "@utool/core";
import { ruleSets } from "@utool/filter";
import type { Snapshot } from "../messages.js";

export const registry = standardRegistry();

/** What forms need to know of a codec. */
export type CodecInfo = Pick<CodecMetadata, "name" | "description" | "options">;

/** Everything that menus offer. */
export interface Catalogue {
  readonly inputCodecs: readonly CodecInfo[];
  readonly outputCodecs: readonly CodecInfo[];
  readonly ruleSets: readonly string[];
  readonly examples: readonly { readonly title: string; readonly input: Snapshot }[];
}

const info = ({ name, description, options }: CodecInfo): CodecInfo => ({
  name,
  description,
  options,
});

export function catalogue(): Catalogue {
  return {
    inputCodecs: registry.inputCodecs.map(info),
    outputCodecs: registry.outputCodecs.map(info),
    ruleSets: Object.keys(ruleSets),
    examples: examples.map(({ file, description, text }) => ({
      title: description,
      input: { name: file, text },
    })),
  };
}
