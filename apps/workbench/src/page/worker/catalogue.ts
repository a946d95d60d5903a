import { examples, standardRegistry } from "@utool/codecs";
import type { CodecMetadata } from "@utool/core";
import { unlessError } from "@utool/core/internal";
import { ruleSets } from "@utool/filter";
import { loadQuantifiers } from "@utool/operations";
import type { Snapshot } from "../messages.js";

export const registry = standardRegistry();

/** What forms need to know of a codec. */
export type CodecInfo = Pick<CodecMetadata, "name" | "description" | "options">;

/** Everything that menus offer. */
export interface Catalogue {
  readonly inputCodecs: readonly CodecInfo[];
  readonly outputCodecs: readonly CodecInfo[];
  readonly ruleSets: readonly string[];
  /** The rule sets that sort quantifiers into classes. */
  readonly quantifierSets: readonly string[];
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
    quantifierSets: Object.keys(ruleSets).filter((ruleSet) =>
      unlessError(() => loadQuantifiers({ ruleSet })),
    ),
    examples: examples.map(({ file, description, text }) => ({
      title: description,
      input: { name: file, text },
    })),
  };
}
