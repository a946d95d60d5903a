import type { Argument, Link, ParsedMrs, Predication, Property } from "@utool/mrs";
import { endOf, noteWrapper, parseWith, scanningSplitter } from "@utool/syntax";
import { parse } from "../../generated/indexed.js";

interface Variable {
  readonly name: string;
  readonly properties: readonly (string | null)[];
}

type Constraint = readonly [Variable | undefined, string, Variable | undefined];

interface Indexed {
  readonly top: Variable | undefined;
  readonly index: Variable | undefined;
  readonly predications: readonly {
    readonly label: string;
    readonly predicate: string;
    readonly link: Link | undefined;
    readonly values: readonly (Variable | { readonly text: string })[];
  }[];
  readonly handleConstraints: readonly Constraint[];
  readonly individualConstraints: readonly Constraint[];
}

const opening = String.raw`<[ \t]{0,99}(?:h\d{1,9}|nil|None)[ \t]{0,99},`;
const landmarks = new RegExp(
  String.raw`(?<!qeq\s?)(${opening})|>(?<=\}\s{0,99}>)(?=[ \t]{0,99}\n)`,
  "gi",
);
const indexedStart = new RegExp(String.raw`(?:^|\n)[ \t]*${opening}[^{}]{0,200}\{`, "i");

/** Whether a line of a text starts like indexed MRS. */
export const startsLikeIndexedMrs = (start: string): boolean => indexedStart.test(start);

/** Finds each `<…>` of a text or a listing. */
export const indexedSplitter = scanningSplitter(function* (collector) {
  for (let isFirst = true; ; isFirst = false) {
    const match = yield landmarks;
    if (isFirst && match[1]) noteWrapper(collector, match.index, /\bh\d+[:,]/i);
    collector.keep(match[1] ? match.index : endOf(match));
  }
});

/** The syntax gives properties no names, but these values tell their own. */
const propertyNames: readonly (readonly [string, RegExp])[] = [
  ["PERS", /^[123]$/],
  ["NUM", /^(?:sg|pl)$/i],
  ["TENSE", /^(?:past|pres|fut|untensed)$/i],
  ["SF", /^(?:prop|ques|comm)$/i],
];

const named = ({ properties }: Variable): Property[] =>
  propertyNames.flatMap(([name, values]) => {
    const value = properties.find((each) => values.test(each ?? ""));
    return value ? { name, value: value.toLowerCase() } : [];
  });

/** Without the grammar's SEM-I, the roles are ARG0, ARG1 and so on, or those of a quantifier. */
function withRoles(
  { label, predicate, link, values }: Indexed["predications"][number],
  constrained: ReadonlySet<string>,
): Predication {
  const names = values.flatMap((value) => ("name" in value ? value.name : []));
  const sorts = names.map((name) => name[0]).join("");
  const isQuantifier =
    /^[^h]hh$/.test(sorts) &&
    (/_q(?:_|$)/i.test(predicate) || (sorts === "xhh" && !constrained.has(names[2])));
  const args = names.map((value, at): Argument => {
    const role = isQuantifier ? ["ARG0", "RSTR", "BODY"][at] : `ARG${at}`;
    return { role, value, constant: false };
  });
  for (const value of values)
    if ("text" in value) args.push({ role: "CARG", value: value.text, constant: true });
  return { predicate, label, arguments: args, link, surface: undefined };
}

const complete = (constraints: readonly Constraint[]): (readonly [string, string, string])[] =>
  constraints.flatMap(([left, relation, right]) =>
    left && right ? [[left.name, relation, right.name] as const] : [],
  );

/** Reads one indexed MRS. */
export function parseIndexedMrs(text: string): ParsedMrs {
  const indexed = parseWith(parse, text) as Indexed;
  const handleConstraints = complete(indexed.handleConstraints).map(([high, relation, low]) => ({
    high,
    relation: relation.toLowerCase(),
    low,
  }));
  const constrained = new Set(handleConstraints.map(({ high }) => high));
  const variables = [indexed.index, ...indexed.predications.flatMap(({ values }) => values)];
  return {
    top: indexed.top?.name,
    index: indexed.index?.name,
    predications: indexed.predications.map((each) => withRoles(each, constrained)),
    handleConstraints,
    individualConstraints: complete(indexed.individualConstraints).map(
      ([left, relation, right]) => ({ left, relation, right }),
    ),
    properties: () =>
      new Map(
        variables.flatMap((each) =>
          each && "name" in each && named(each).length > 0 ? [[each.name, named(each)]] : [],
        ),
      ),
    link: undefined,
    surface: undefined,
  };
}
