import { ErrorCode, UtoolError, type DominanceGraph, type Remedy } from "@utool/core";
import { cached, orError } from "@utool/core/internal";
import { summarise } from "../faults/phrases.js";
import { hasReading } from "../has-reading.js";
import type { ParsedMrs } from "../model.js";
import { Source } from "../source.js";
import { withoutEqualities } from "./equalities.js";
import { repairHandles, type Repaired } from "./repairs.js";
import { toGraph, type TranslationOptions } from "./to-graph.js";
import { addQuantifiers, attachModifiers } from "./unreached.js";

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
  throw outcome.with({ remedy: remedyFor(source, options), sentence: source.sentence });
}

/** A repair is tested where it is made, and again where it is advised. */
const verdicts = new WeakMap<DominanceGraph, boolean | undefined>();

const works = (outcome: Outcome): boolean | undefined =>
  !(outcome instanceof UtoolError) && cached(verdicts, outcome, () => hasReading(outcome));

function attempt(
  source: Source,
  options: TranslationOptions,
  advise?: () => Remedy | undefined,
): Outcome {
  const plain = refusalOr(() => toGraph(source, options, { advise }));
  if (!options.repair || works(plain) !== false) return plain;
  const outcomeOf = ({ mrs, warnings: repairs }: Repaired): Outcome => {
    const outcome = refusalOr(() =>
      toGraph(new Source(mrs, source.sentence), options, { advise, repairs }),
    );
    if (!(outcome instanceof UtoolError) || repairs.length === 0) return outcome;
    const { code, message, faults } = outcome;
    return new UtoolError(code, `${summarise(repairs)}; even so, ${message}`, { faults });
  };
  const further = (before: Repaired, repair: (source: Source) => Repaired): Repaired => {
    const { mrs, warnings } = repair(new Source(before.mrs, source.sentence));
    return { mrs, warnings: [...before.warnings, ...warnings] };
  };

  const first = repairHandles(source);
  const isUnchanged = first.warnings.length === 0 && !(plain instanceof UtoolError);
  const outcome = isUnchanged ? plain : outcomeOf(first);
  if (works(outcome) !== false) return outcome;
  const quantified = further(first, addQuantifiers);
  const second = further(quantified, (each) => attachModifiers(each, true));
  if (second.warnings.length === first.warnings.length) return outcome;
  const besideOperators = outcomeOf(second);
  if (works(besideOperators) !== false) return besideOperators;
  return outcomeOf(further(quantified, (each) => attachModifiers(each, false)));
}

function refusalOr(translation: () => DominanceGraph): Outcome {
  const outcome = orError(translation);
  if (outcome instanceof UtoolError && outcome.code <= ErrorCode.input) throw outcome;
  return outcome;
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
