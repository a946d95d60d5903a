import type { ParsedMrs } from "../model.js";
import { finalName, renameIn } from "../renaming.js";

/** The MRS with one name for the handles that `lheq` makes equal: that of the low one. */
export function withoutEqualities(mrs: ParsedMrs): ParsedMrs {
  if (!mrs.handleConstraints.some(({ relation }) => relation === "lheq")) return mrs;
  const replacements = new Map<string, string>();
  const name = (handle: string): string => finalName(replacements, handle);
  for (const { high, relation, low } of mrs.handleConstraints) {
    if (relation === "lheq" && name(high) !== name(low)) replacements.set(name(high), name(low));
  }
  return {
    ...mrs,
    top: mrs.top && name(mrs.top),
    predications: mrs.predications.map((each) => renameIn(each, name)),
    handleConstraints: mrs.handleConstraints
      .filter(({ relation }) => relation !== "lheq")
      .map(({ high, relation, low }) => ({ high: name(high), relation, low: name(low) })),
  };
}
