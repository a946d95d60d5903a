import { ErrorCode, GraphBuilder, UtoolError } from "@utool/core";
import { usageError } from "@utool/core/internal";
import {
  labelClasses,
  parseEquivalences,
  parseRules,
  ruleSets,
  type Rules,
  type RuleSetName,
} from "@utool/filter";

/** The rules to filter by, as plain data. All that are given apply together. */
export interface FilterRequest {
  /** The name of a bundled rule set. */
  readonly ruleSet?: string;
  /** The text of a rule file. */
  readonly rules?: string;
  /** The text of an equivalences file. */
  readonly equivalences?: string;
}

/** The rules whose classes `@existential` and `@definite` sort the quantifiers: one of the two. */
export type QuantifiersRequest = Pick<FilterRequest, "ruleSet" | "rules">;

/** Requests tend to bring the same rules again and again, so the last text is remembered. */
function rememberLast(parse: (text: string) => Rules): (text: string) => Rules {
  let last: { text: string; rules: Rules } | undefined;
  return (text) => (last = last?.text === text ? last : { text, rules: parse(text) }).rules;
}

// Naming a parser here already would load the filter for every command.
const parseBundled = rememberLast((text) => parseRules(text));
const parseOwn = rememberLast((text) => parseRules(text));
const parseXml = rememberLast((text) => parseEquivalences(text));
const parseClasses = rememberLast((text) => {
  const rules = parseRules(text);
  // Rules without the classes are refused here, and not once for each graph.
  labelClasses(new GraphBuilder().build(), rules);
  return rules;
});

function bundled(name: string): string {
  if (Object.hasOwn(ruleSets, name)) return ruleSets[name as RuleSetName];
  const names = Object.keys(ruleSets).join(", ");
  throw new UtoolError(
    ErrorCode.badRules,
    `there is no rule set "${name}"; the choices are ${names}`,
  );
}

/** The parsed rules of a request; none if it asks for no filter. Error 170 for bad ones. */
export function loadRules({ ruleSet, rules, equivalences }: FilterRequest = {}): Rules[] {
  return [
    ...(ruleSet === undefined ? [] : [parseBundled(bundled(ruleSet))]),
    ...(rules === undefined ? [] : [parseOwn(rules)]),
    ...(equivalences === undefined ? [] : [parseXml(equivalences)]),
  ];
}

/** The parsed rules, if any are named. Error 170 for bad ones, and for those without the classes. */
export function loadQuantifiers({ ruleSet, rules }: QuantifiersRequest = {}): Rules | undefined {
  if (ruleSet !== undefined && rules !== undefined)
    throw usageError("the quantifiers come from a rule set or from rules, not both");
  const text = ruleSet === undefined ? rules : bundled(ruleSet);
  return text === undefined ? undefined : parseClasses(text);
}
