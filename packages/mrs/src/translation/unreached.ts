import type { Fault } from "@utool/core";
import { blame } from "../faults/blame.js";
import { describeHandle, describePredication } from "../faults/phrases.js";
import { argumentOf, isQuantifier, type Argument, type Predication } from "../model.js";
import { normalisePredicate } from "../predicate.js";
import { changed, finalName, renameIn } from "../renaming.js";
import { isOfSort } from "../sorts.js";
import type { Source } from "../source.js";
import { repair, unusedHandles, type Repaired } from "./repairs.js";

const ownVariable = (each: Predication): string => argumentOf(each, "ARG0")?.value ?? "";

/** The labels, other than those of quantifiers, that no constraint, argument or top leads to. */
export function unreachedLabels({ mrs, labelled, slots }: Source): string[] {
  const lows = new Set(
    mrs.handleConstraints.map(({ high, relation, low }) => (relation === "leq" ? high : low)),
  );
  return [...labelled]
    .filter(([label]) => label !== mrs.top && !lows.has(label) && !slots.has(label))
    .filter(([, predications]) => !predications.some(isQuantifier))
    .map(([label]) => label);
}

/** Data for neural systems may lack the sorts too, so the predicate counts as well. */
function isNominal(predication: Predication): boolean {
  const variable = ownVariable(predication);
  const name = normalisePredicate(predication.predicate);
  const looksSo =
    /^_[^_]+_n(?:_|$)|\/nn|^(?:named|pron|generic_entity|nominalization|part_of|thing|person|time|card|[ymd]of[cymw])|_n$/.test(
      name,
    );
  return isOfSort(variable, "x") || (/^[iup]\d/.test(variable) && looksSo);
}

/** Gives an unspoken quantifier to each noun or name that has none, and a label that nothing leads to. */
export function addQuantifiers(source: Source): Repaired {
  const { mrs, labelled } = source;
  const bound = new Set(mrs.predications.filter(isQuantifier).map(ownVariable));
  const fresh = unusedHandles(source);
  const predications = [...mrs.predications];
  const handleConstraints = [...mrs.handleConstraints];
  const renamed = new Map<string, string>();
  const warnings: Fault[] = [];
  for (const label of unreachedLabels(source)) {
    const nouns = (labelled.get(label) ?? []).filter(
      (each) => isNominal(each) && !bound.has(ownVariable(each)),
    );
    // "Two" in "two owls" modifies the noun.
    const modifies = ({ arguments: all }: Predication): boolean =>
      all.some(({ role, value }) => role !== "ARG0" && nouns.map(ownVariable).includes(value));
    const noun = nouns.find((each) => !modifies(each)) ?? nouns.at(0);
    if (!noun) continue;
    const variable = ownVariable(noun);
    bound.add(variable);
    if (!isOfSort(variable, "x")) renamed.set(variable, `x${fresh().slice(1)}`);
    const [own, restriction, body] = [fresh(), fresh(), fresh()];
    const args = Object.entries({ ARG0: variable, RSTR: restriction, BODY: body }).map(
      ([role, value]): Argument => ({ role, value, constant: false }),
    );
    predications.push({
      predicate: "udef_q",
      label: own,
      arguments: args,
      link: noun.link,
      surface: undefined,
    });
    handleConstraints.push({ high: restriction, relation: "qeq", low: label });
    const problem = `${describePredication(source, noun)} has no quantifier`;
    warnings.push(repair("missing-quantifier", problem, "it gets udef_q", blame(noun)));
  }
  if (warnings.length === 0) return { mrs, warnings };
  const name = (variable: string): string => renamed.get(variable) ?? variable;
  const repaired = {
    ...mrs,
    index: mrs.index && name(mrs.index),
    predications: predications.map((each) => changed(renameIn(each, name), each.label)),
    handleConstraints,
    individualConstraints: mrs.individualConstraints.map((each) => ({
      ...each,
      left: name(each.left),
      right: name(each.right),
    })),
    properties: () =>
      new Map([...mrs.properties()].map(([variable, all]) => [name(variable), all])),
    propertiesOf: undefined,
  };
  return { mrs: repaired, warnings };
}

/**
 * Gives a modifier that has lost its label that of the event it modifies, or with `toOperator` that of
 * the operator just above the event, if there is one.
 */
export function attachModifiers(source: Source, toOperator: boolean): Repaired {
  const { mrs, labelled, children, slots } = source;
  const events = new Map<string, string>();
  for (const each of mrs.predications)
    if (!isQuantifier(each) && !isOfSort(ownVariable(each), "x"))
      events.set(ownVariable(each), each.label);
  const holes = new Map(mrs.handleConstraints.map(({ high, low }) => [low, high]));
  const operatorAbove = (label: string): string | undefined =>
    slots.get(holes.get(label) ?? label)?.find(({ predication }) => !isQuantifier(predication))
      ?.predication.label;

  const moved = new Map<string, string>();
  const name = (label: string): string => finalName(moved, label);
  const warnings: Fault[] = [];
  for (const label of unreachedLabels(source).filter((each) => !children.has(each))) {
    const predications = labelled.get(label) ?? [];
    const host = predications
      .flatMap((each) => each.arguments)
      .map(({ value, constant }) => (constant ? undefined : events.get(value)))
      .find((each) => each !== undefined && name(each) !== label);
    if (host === undefined) continue;
    const target = name((toOperator && operatorAbove(host)) || host);
    moved.set(label, target);
    const problem = `nothing leads to the label ${describeHandle(source, label)}`;
    const remedy = `it shares the label ${describeHandle(source, target)}`;
    warnings.push(repair("lost-label", problem, remedy, blame(predications[0], [target])));
  }
  const predications = mrs.predications.map((each) => changed(each, name(each.label)));
  return { mrs: { ...mrs, predications }, warnings };
}
