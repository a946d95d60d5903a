import { ErrorCode, UtoolError, type DominanceGraph } from "@utool/core";
import { cached, type Account, type Bearer, type ScopeKind } from "@utool/core/internal";
import { determiners } from "@utool/mrs/internal";
import { Labels } from "./labels.js";
import { parseRules } from "./parse-rules.js";
import { ruleSets } from "./rule-sets/index.js";
import { asRuleSet, type Classes, type Rules } from "./rules.js";

/** The kind that each class stands for. Of the classes that a label is in, the first decides. */
const kinds = new Map<string, ScopeKind>([
  ["@transparent", "transparent"],
  ["@narrow", "narrow"],
  ["@counted", "counted"],
  ["@strong", "strong"],
  ["@indefinite", "indefinite"],
  ["@definite", "definite"],
  ["@existential", "indefinite"],
  ["@universal", "strong"],
  ["@negative", "strong"],
  ["@upward", "strong"],
]);

let ergRules: Rules | undefined;

function classesOf(rules: Rules = (ergRules ??= parseRules(ruleSets.erg))): Classes {
  const { classes } = asRuleSet(rules);
  const sorting = ["@existential", "@definite", "@indefinite", "@narrow"];
  if (classes && sorting.some((name) => classes.members.has(name))) return classes;
  throw new UtoolError(ErrorCode.badRules, "the rules define neither @existential nor @definite");
}

/**
 * The classes, such as `@definite`, that a node's label is in. By default those of the `erg` rules.
 * Error 170 if the rules define neither `@existential` nor `@definite`.
 */
export function labelClasses(graph: DominanceGraph, rules?: Rules): (node: number) => string[] {
  const { members, matching } = classesOf(rules);
  const labels = new Labels(graph);
  return (node) => {
    const label = labels.of(node, matching);
    const names: string[] = [];
    if (label !== undefined) members.forEach((each, name) => each.has(label) && names.push(name));
    return names;
  };
}

const english = new WeakMap<Rules, boolean>();

/** Whether rules sort the quantifiers as `erg` does. Then whole phrases count, and not just labels. */
export function areForEnglish(rules: Rules | undefined): boolean {
  if (!rules) return true;
  const spelled = ({ members }: Pick<Classes, "members">): string =>
    JSON.stringify([...kinds.keys()].map((name) => [...(members.get(name) ?? [])].sort()));
  const { classes } = asRuleSet(rules);
  return cached(english, rules, () => !!classes && spelled(classes) === spelled(classesOf()));
}

function byLabel(classes: readonly string[]): Bearer {
  const kind = [...kinds].find(([name]) => classes.includes(name))?.[1] ?? "operator";
  const isExistential =
    ["narrow", "indefinite", "definite"].includes(kind) || classes.includes("@existential");
  const name = classes.includes("@universal")
    ? "every"
    : classes.includes("@negative")
      ? "no"
      : isExistential
        ? "some"
        : "";
  return { kind, determiner: determiners[name], traits: name === "every" ? ["every"] : [] };
}

/** The kind of each node: by its whole phrase in an English MRS, and else by its label. */
export function bearersOf(graph: DominanceGraph, rules?: Rules): (node: number) => Bearer {
  const account = graph.origin?.account;
  if (account && areForEnglish(rules)) return (node) => account.bearer(node);
  const classesAt = labelClasses(graph, rules);
  const known: Bearer[] = [];
  return (node) => (known[node] ??= byLabel(classesAt(node)));
}

/** The same graph, with its quantifiers sorted by some rules for the codecs that write words or logic. */
export function withQuantifiers(graph: DominanceGraph, rules: Rules | undefined): DominanceGraph {
  const { origin } = graph;
  const own = origin?.account;
  if (!own || areForEnglish(rules)) return graph;
  const account: Account = {
    bearer: bearersOf(graph, rules),
    phrase: (node) => own.phrase(node),
    binding: (node, kindOf) => own.binding(node, kindOf),
  };
  return graph.withDominanceEdges(graph.dominanceEdges, { origin: { ...origin, account } });
}

/** Whether a node is a phrase such as "few owls", whose predicate alone looks existential. */
export function isFalseExistential(graph: DominanceGraph, node: number): boolean {
  const { determiner } = graph.origin?.account?.bearer(node) ?? {};
  return determiner !== undefined && determiner.body !== "up";
}
