import { minimalConflict, type DominanceGraph, type Fault, type Readings } from "@utool/core";
import { cached, checkOptions, expected, refine, requestOf } from "@utool/core/internal";
import { NormalForms } from "./automaton.js";
import { areForEnglish, isFalseExistential, labelClasses } from "./classes.js";
import { refuse, type Rewrite, type RuleSource } from "./rewrite.js";
import { asRuleSet, RuleSet, type Rules } from "./rules.js";

/** What a filter leaves. It is used like any other set of readings. */
export interface FilteredReadings extends Readings {
  /** Where the rules cannot apply, miss the labels by their spelling, or would leave no reading and so keep all. */
  readonly warnings: readonly Fault[];
}

function combine(sets: readonly RuleSet[]): RuleSet {
  if (sets.length === 1) return sets[0];
  const annotated = sets.filter(({ annotations }) => annotations);
  if (annotated.length > 1)
    refuse("only one of several rule sets may use annotations; join them in one file");
  const rewrites = sets.flatMap((set) => set.rewrites);
  return new RuleSet(rewrites, annotated[0]?.annotations);
}

/** What {@link filter} can leave out. */
export interface FilterOptions {
  /** Applies the rules with `->` and no others. For distinct readings, that is always so. */
  readonly weakeningOnly?: boolean;
}

const misspelled: Fault = {
  kind: "rules-miss-labels",
  message:
    'no rule matches the labels of this graph, but some would if letter case, "_rel" and the label style were ignored; the line "label matching: predicates" in a rule file does that',
  nodes: [],
};

const noWeakening: Fault = {
  kind: "no-weakening-rules",
  message: "only weakening rules apply to distinct readings, and these rules have none",
  nodes: [],
};

const branching: Fault = {
  kind: "branching-rules",
  message:
    "a rule whose left side goes on in several children of a node is not applied to meanings",
  nodes: [],
};

/** Rules see only labels, so they take "few owls" for an existential like "two owls". */
function falseExistentials(graph: DominanceGraph): Fault[] {
  const classesAt = labelClasses(graph);
  const roots = graph.fragments
    .map(({ root }) => root)
    .filter((root) => classesAt(root).includes("@existential") && isFalseExistential(graph, root));
  if (roots.length === 0) return [];
  const phrases = roots.map((root) => `"${graph.origin?.words?.(root)}"`).join(", ");
  const message = `the rules treat ${phrases} as existential, so they may drop a reading that differs in meaning`;
  return [{ kind: "not-existential", message, nodes: roots.map((root) => graph.name(root)) }];
}

const weakens = ({ annotation }: Rewrite): boolean => annotation !== undefined;
const hasOnlyEquivalences = ({ rewrites }: RuleSet): boolean =>
  rewrites.length > 0 && !rewrites.some(weakens);
const branches = ({ elements }: Rewrite): boolean =>
  elements.some(({ children }) => children.filter(({ test }) => test).length > 1);

const only = ({ rewrites, annotations }: RuleSet, test: (rewrite: Rewrite) => boolean): RuleSet =>
  new RuleSet(rewrites.filter(test), annotations);

const weakeningRules = new WeakMap<RuleSet, RuleSet>();

/** The rules that can lead from one meaning to another. They are kept, as each item needs them. */
const forMeanings = (rules: RuleSet): RuleSet =>
  cached(weakeningRules, rules, () => only(rules, (each) => weakens(each) && !branches(each)));

function restricted(readings: Readings, automaton: NormalForms): Readings {
  const { classes, restrictions } = requestOf(readings);
  const restriction = { automaton, span: classes && automaton.rules.span };
  return refine(readings, { restrictions: [...restrictions, restriction] });
}

/**
 * Keeps the readings that no single application of a rule turns into another one that meets
 * `outscopes`. Of distinct readings, it keeps the meanings with no reading that a weakening rule
 * turns into another. It works on the chart, under the budget that `solve` was given (error 154).
 */
export function filter(
  readings: Readings,
  rules: Rules | readonly Rules[],
  options: FilterOptions = {},
): FilteredReadings {
  checkOptions("filter", options, { weakeningOnly: expected.flag });
  const request = requestOf(readings);
  const sets = [rules].flat().map(asRuleSet);
  const given = combine(sets);
  const ruleSet = request.classes
    ? forMeanings(given)
    : options.weakeningOnly
      ? only(given, weakens)
      : given;
  const automaton = new NormalForms(request, ruleSet);
  const isIdle = request.classes !== undefined && !automaton.mayApply();
  const kept = isIdle ? readings : restricted(readings, automaton);
  const keepsSome = kept.solvable || !readings.solvable;

  // If the only set of rules has begun to match, its labels cannot be misspelled.
  const doubtful = sets.length === 1 && automaton.tried.size > 0 ? [] : sets;
  const warnings = doubtful.some((set) => set.missesBySpelling(automaton.labels))
    ? [misspelled]
    : [];
  if (ruleSet !== given && sets.some(hasOnlyEquivalences)) warnings.push(noWeakening);
  if (request.classes && given.rewrites.some((each) => weakens(each) && branches(each)))
    warnings.push(branching);
  if (automaton.tried.size > 0 && sets.some(areForEnglish))
    warnings.push(...falseExistentials(request.graph));
  if (!keepsSome) warnings.push(blame(readings, ruleSet, automaton.tried));
  return refine(keepsSome ? kept : readings, { warnings });
}

/** Names some rules that leave no reading, none of which can be spared. */
function blame(readings: Readings, rules: RuleSet, tried: ReadonlySet<RuleSource>): Fault {
  const leaveNone = (some: readonly RuleSource[]): boolean => {
    const fewer = only(rules, ({ source }) => some.includes(source));
    return !restricted(readings, new NormalForms(requestOf(readings), fewer)).solvable;
  };
  const sources = minimalConflict([...tried], leaveNone).toSorted((a, b) => a.line - b.line);
  const list = sources.map(({ line, text }) => `line ${line}: ${text.trim()}`).join("; ");
  const message = `the rules rewrite the readings in a circle, or to ones that were left out before, and would leave none, so all are kept (${list})`;
  return { kind: "circular-rules", message, nodes: [] };
}
