import { ErrorCode, UtoolError, type DominanceGraph, type Remedy } from "@utool/core";
import { summarise } from "../faults/phrases.js";
import { hasReading } from "../has-reading.js";
import type { ParsedMrs } from "../model.js";
import { Source } from "../source.js";
import { withoutEqualities } from "./equalities.js";
import { repairHandles } from "./repairs.js";
import { toGraph, type TranslationOptions } from "./to-graph.js";

type Outcome = DominanceGraph | UtoolError;

/** Translates an MRS to a dominance graph. `sentence` serves if the MRS holds none itself. */
export function translate(
  mrs: ParsedMrs,
  options: TranslationOptions,
  sentence?: string,
): DominanceGraph {
  const source = new Source(withoutEqualities(mrs), sentence);
  const outcome = attempt(source, options, () => remedyFor(source, options));
  if (!(outcome instanceof UtoolError)) return outcome;
  throw outcome.with({ remedy: remedyFor(source, options) });
}

const works = (outcome: Outcome): boolean | undefined =>
  outcome instanceof UtoolError ? false : hasReading(outcome);

function attempt(
  source: Source,
  options: TranslationOptions,
  advise?: () => Remedy | undefined,
): Outcome {
  const plain = refusalOr(() => toGraph(source, options, { advise }));
  if (!options.repair || works(plain) !== false) return plain;
  const { mrs, warnings: repairs } = repairHandles(source);
  const repaired = refusalOr(() =>
    toGraph(new Source(mrs, source.sentence), options, { advise, repairs }),
  );
  if (!(repaired instanceof UtoolError) || repairs.length === 0) return repaired;
  return new UtoolError(repaired.code, `${summarise(repairs)}; even so, ${repaired.message}`, {
    faults: repaired.faults,
  });
}

function refusalOr(translation: () => DominanceGraph): Outcome {
  try {
    return translation();
  } catch (error) {
    if (error instanceof UtoolError && error.code > ErrorCode.input) return error;
    throw error;
  }
}

/** The fewest changes of the options that would give the MRS a reading, if any would. */
function remedyFor(source: Source, options: TranslationOptions): Remedy | undefined {
  const isNets = options.normalisation === "nets";
  const changes = [
    [isNets, { normalisation: "general" }],
    [!options.repair, { repair: true }],
    [isNets && !options.repair, { normalisation: "general", repair: true }],
  ] as const;
  const found = changes.find(
    ([applies, change]) => applies && works(attempt(source, { ...options, ...change })),
  );
  return found && { kind: "codec-options", options: found[1] };
}
