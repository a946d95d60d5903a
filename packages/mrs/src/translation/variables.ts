import { addTo } from "@utool/core/internal";
import {
  argumentOf,
  bearsOnScope,
  isQuantifier,
  type ParsedMrs,
  type Predication,
} from "../model.js";
import { hasSort } from "../sorts.js";

/** Where the variables that need a quantifier are bound and used. */
export interface Variables {
  readonly binders: ReadonlyMap<string, readonly Predication[]>;
  readonly users: ReadonlyMap<string, readonly Predication[]>;
  /** Quantifiers with other roles than one ARG0, one RSTR and one BODY. */
  readonly malformed: readonly Predication[];
  /** Whether a quantifier's ARG0 is of another sort than `x`. */
  readonly hasOtherSorts: boolean;
}

/** Every `x` variable counts; with `anySort`, also every other ARG0 of a quantifier. */
export function findVariables(mrs: ParsedMrs, anySort: boolean): Variables {
  const binders = new Map<string, Predication[]>();
  const users = new Map<string, Predication[]>();
  const malformed: Predication[] = [];
  const others: Predication[] = [];
  let hasOtherSorts = false;

  for (const predication of mrs.predications) {
    if (!isQuantifier(predication)) {
      others.push(predication);
      continue;
    }
    const bound = argumentOf(predication, "ARG0");
    const roles = predication.arguments.filter(bearsOnScope);
    if (!bound || roles.length > 3 || roles.some(({ constant }) => constant)) {
      malformed.push(predication);
    }
    if (!bound || bound.constant) continue;
    if (!hasSort(bound, "x")) hasOtherSorts = true;
    if (anySort || hasSort(bound, "x")) addTo(binders, bound.value, predication);
  }

  for (const predication of others) {
    for (const argument of predication.arguments) {
      const counts =
        hasSort(argument, "x") || (anySort && !argument.constant && binders.has(argument.value));
      if (counts && bearsOnScope(argument)) addTo(users, argument.value, predication);
    }
  }
  return { binders, users, malformed, hasOtherSorts };
}
