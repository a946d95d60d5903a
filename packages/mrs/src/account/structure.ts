import { addTo, cached } from "@utool/core/internal";
import { argumentOf, bearsOnScope, isQuantifier, type Predication } from "../model.js";
import { normalisePredicate } from "../predicate.js";
import type { Source } from "../source.js";

const none: readonly never[] = [];
const names = new Map<string, string>();
const mostNames = 100_000;

/** The normalised predicate. It is remembered, as a treebank has the same few again and again. */
export function nameOf({ predicate }: Predication): string {
  let name = names.get(predicate);
  if (name !== undefined) return name;
  if (names.size >= mostNames) names.clear();
  // A slice would keep the whole text of its item in memory.
  const own = [...predicate].join("");
  names.set(own, (name = normalisePredicate(own)));
  return name;
}

/** `at+most` for `_at+most_x_deg`. An abstract predicate has none. */
export const lemmaOf = (predication: Predication): string | undefined =>
  /^_([^_]+?)(?:\/[a-z$]+)?_/.exec(nameOf(predication))?.[1];

export const valueOf = (predication: Predication, role: string): string | undefined =>
  argumentOf(predication, role)?.value;

export const isVerb = (predication: Predication): boolean =>
  /^_[^_]+_v(_|$)/.test(nameOf(predication));

/** Where a predication starts, in any unit that keeps the order of the words. */
export function positionOf({ link }: Predication): number | undefined {
  if (!link || link.kind === "edge") return undefined;
  const start = link.kind === "tokens" ? Math.min(...link.tokens) : link.from;
  return start < 0 ? undefined : start;
}

/** Which predications of an MRS are about which variable, and which label lies in which hole. */
export class Structure {
  readonly source: Source;
  readonly #mentions = new Map<string, Predication[]>();
  readonly #uses = new Map<Predication, Predication[]>();
  #owners: Map<string, Predication> | undefined;
  #properties: ReturnType<Source["mrs"]["properties"]> | undefined;

  constructor(source: Source) {
    this.source = source;
    for (const predication of source.mrs.predications) {
      if (isQuantifier(predication)) continue;
      for (const argument of predication.arguments) {
        if (!argument.constant && bearsOnScope(argument))
          addTo(this.#mentions, argument.value, predication);
      }
    }
  }

  /** The predications, other than quantifiers, that have a variable in any role. */
  mentions(variable: string | undefined): readonly Predication[] {
    return this.#mentions.get(variable ?? "") ?? none;
  }

  /** The predication that introduces a variable: a noun, or the verb of an event. */
  introducer(variable: string | undefined): Predication | undefined {
    return this.mentions(variable).find(
      (each) => (valueOf(each, "ARG0") ?? valueOf(each, "C-ARG")) === variable,
    );
  }

  /** The predications that have a variable as their ARG1. */
  modifiers(variable: string | undefined): Predication[] {
    return this.mentions(variable).filter((each) => valueOf(each, "ARG1") === variable);
  }

  binder(variable: string | undefined): Predication | undefined {
    return this.source.mrs.predications.find(
      (each) => valueOf(each, "ARG0") === variable && isQuantifier(each),
    );
  }

  /** The predication in whose hole a label lies, by a constraint or directly. */
  owner(label: string): Predication | undefined {
    if (!this.#owners) {
      const owners = (this.#owners = new Map());
      const { predications, handleConstraints } = this.source.mrs;
      for (const predication of predications)
        for (const { value } of this.source.scopalArguments(predication))
          owners.set(value, predication);
      for (const { high, low } of handleConstraints)
        if (owners.has(high)) owners.set(low, owners.get(high));
    }
    return this.#owners.get(label);
  }

  /** The owners from a label upwards, as far as the top or the first quantifier. */
  above(label: string): Predication[] {
    const chain: Predication[] = [];
    for (
      let owner = this.owner(label);
      owner && !chain.includes(owner);
      owner = this.owner(owner.label)
    ) {
      chain.push(owner);
      if (isQuantifier(owner)) break;
    }
    return chain;
  }

  /** The predications that use a quantifier's variable outside its restriction. */
  uses(quantifier: Predication): Predication[] {
    const isOutside = ({ label }: Predication): boolean =>
      label !== quantifier.label && this.above(label).at(-1) !== quantifier;
    return cached(this.#uses, quantifier, () =>
      this.mentions(valueOf(quantifier, "ARG0")).filter(isOutside),
    );
  }

  /** In lower case. Older grammars write `PNG.NUM` or `E.TENSE`. */
  property(variable = "", name: string): string | undefined {
    const { mrs } = this.source;
    const all =
      mrs.propertiesOf?.(variable) ?? (this.#properties ??= mrs.properties()).get(variable);
    return all?.find((each) => each.name.endsWith(name))?.value.toLowerCase();
  }

  /** Without the property, any verb counts. */
  isTensed(predication: Predication): boolean {
    const event = valueOf(predication, "ARG0");
    if (!event?.startsWith("e")) return false;
    const tense = this.property(event, "TENSE");
    return tense === undefined ? isVerb(predication) : !/^(untensed|no_tense|tense)$/.test(tense);
  }
}
