import type { Bearer, Determiner, ScopeKind } from "@utool/core/internal";
import { determiners } from "../determiners.js";
import { isQuantifier, type Predication } from "../model.js";
import { quantifierClasses } from "../quantifier-classes.js";
import * as english from "./english.js";
import { determinerOf, isNumeral, nounPhrase, precedes, type NounPhrase } from "./noun-phrase.js";
import { isVerb, lemmaOf, nameOf, valueOf, type Structure } from "./structure.js";

const definites = new Set([...quantifierClasses.erg.definite, ...english.otherDefinites]);

const transparent = new Set([...english.factives, ...english.scopeless]);

export const isTransparent = (predication: Predication): boolean =>
  transparent.has(nameOf(predication));

export const isConjunction = (predication: Predication): boolean =>
  /^_[^_]+_c(_|$)|^implicit_conj$/.test(nameOf(predication));

/** Whether the phrase is the ARG2 of one of these predicates. */
const follows = (
  structure: Structure,
  { variable }: NounPhrase,
  names: ReadonlySet<string>,
): boolean =>
  structure
    .mentions(variable)
    .some((each) => valueOf(each, "ARG2") === variable && names.has(nameOf(each)));

/** Whether it names no things of its own: "a doctor" in "Kim is a doctor", or "three miles". */
function isPropertyOrAmount(structure: Structure, phrase: NounPhrase): boolean {
  if (follows(structure, phrase, english.takingProperties)) return true;
  const lemma = (phrase.noun && lemmaOf(phrase.noun)) ?? "";
  if (english.measures.has(lemma)) return true;
  return english.durations.has(lemma) && follows(structure, phrase, english.takingDurations);
}

/** Whether a strong quantifier before "his plane" may bind the pronoun. */
function mayBeBound(structure: Structure, { quantifier, variable }: NounPhrase): boolean {
  const owner = structure.modifiers(variable).find((each) => nameOf(each) === "poss");
  const pronoun = owner && structure.introducer(valueOf(owner, "ARG2"));
  if (!pronoun || nameOf(pronoun) !== "pron") return false;
  const binds = (each: Predication): boolean =>
    english.strong.has(nameOf(each)) && precedes(each, quantifier);
  return (
    structure.source.mrs.predications.some(binds) &&
    !/^[12]/.test(structure.property(valueOf(pronoun, "ARG0"), "PERS") ?? "")
  );
}

/** Whether "any" has a word such as "not" or "if" before it, in or above its clause, or is in a question. */
function isLicensed(structure: Structure, { quantifier }: NounPhrase): boolean {
  const { sentence = "", mrs } = structure.source;
  if (/\?\W*$/.test(sentence)) return true;
  return mrs.predications.some(
    (each) => english.licensers.has(nameOf(each)) && precedes(each, quantifier),
  );
}

/** The ERG gives "ones" the numeral too. Finding its word is slow, so the sentence is searched first. */
function isOnes({ source }: Structure, one: Predication): boolean {
  if (source.sentence !== undefined && !/ones/i.test(source.sentence)) return false;
  return /ones/i.test(source.words(one) ?? "");
}

function kindOf(structure: Structure, phrase: NounPhrase): ScopeKind {
  const { name, variable, noun, amount, degrees } = phrase;
  if (definites.has(name))
    return name === "def_explicit_q" && mayBeBound(structure, phrase) ? "indefinite" : "definite";
  if (english.questions.has(name)) return "definite";
  if (name === "_any_q" && isLicensed(structure, phrase)) return "narrow";
  // The ERG puts "all" in "we all" in apposition to the pronoun.
  if (english.strong.has(name))
    return follows(structure, phrase, english.apposition) ? "narrow" : "strong";
  const isIndefinite = english.indefinites.has(name);
  if (!isIndefinite && !english.bare.has(name)) return "operator";
  if (name === "udef_q" && follows(structure, phrase, english.per)) return "strong";
  if (!isIndefinite && !amount) return "narrow";
  if ((noun && isConjunction(noun)) || isPropertyOrAmount(structure, phrase)) return "narrow";
  if (amount && isNumeral(amount)) {
    if (valueOf(amount, "CARG") !== "1" || degrees.length > 0) return "counted";
    return isOnes(structure, amount) ? "narrow" : "indefinite";
  }
  if (name === "_a_q" || name === "_another_q") return "indefinite";
  const isPlural =
    phrase.standard !== undefined ||
    /^pl|^\dp/.test(structure.property(variable, "NUM") ?? (isIndefinite ? "" : "pl"));
  return isPlural ? "counted" : isIndefinite ? "indefinite" : "narrow";
}

function traitsOf(structure: Structure, phrase: NounPhrase, kind: ScopeKind): Bearer["traits"] {
  const { name } = phrase;
  if (kind === "definite") return [];
  if (kind === "narrow") return name === "_any_q" ? ["negative polarity"] : [];
  const verbs = structure.modifiers(phrase.variable).filter(isVerb);
  // As in "three boys each carried a piano".
  const hasEach = verbs.some((verb) =>
    structure.modifiers(valueOf(verb, "ARG0")).some((each) => nameOf(each) === "_each_p"),
  );
  const traits: Bearer["traits"][number][] = [];
  if (hasEach || name.startsWith("_each") || (name === "udef_q" && kind === "strong"))
    traits.push("each");
  else if (/^_?every_q|^_any_q/.test(name)) traits.push("every");
  else if (name === "_all_q") traits.push("all");
  if (isNumeral(phrase.amount) || phrase.standard) traits.push("numeral");
  const isAgent = verbs.some((verb) => valueOf(verb, "ARG2")?.startsWith("x"));
  if (isAgent || follows(structure, phrase, english.by)) traits.push("agent");
  return traits;
}

/** Counting meanings needs only the kind, so the rest is worked out when it is asked for. */
class QuantifierBearer implements Bearer {
  readonly kind: ScopeKind;
  readonly #structure: Structure;
  readonly #phrase: NounPhrase;
  readonly #isNarrow: boolean;
  #determiner: Determiner | undefined;
  #traits: Bearer["traits"] | undefined;

  constructor(structure: Structure, phrase: NounPhrase, kind: ScopeKind) {
    this.#structure = structure;
    this.#phrase = phrase;
    this.#isNarrow = kind === "narrow";
    // "Not a sound" and "hardly any water" do not commute with an existential.
    const mayBeNegative =
      (kind === "indefinite" || kind === "narrow") &&
      (phrase.degrees.length > 0 || phrase.name !== "udef_q");
    const name = mayBeNegative ? this.determiner?.name : undefined;
    this.kind = name === "no" || name === "nearly no" ? "strong" : kind;
  }

  get determiner(): Determiner | undefined {
    return (this.#determiner ??= determinerOf(this.#structure, this.#phrase, this.#isNarrow));
  }

  get traits(): Bearer["traits"] {
    return (this.#traits ??= traitsOf(this.#structure, this.#phrase, this.kind));
  }
}

const plainDefinite: Bearer = { kind: "definite", determiner: determiners.some, traits: [] };

/** The kind of the predications under one label, by the rules for English. */
export function englishBearer(structure: Structure, label: string): Bearer {
  const { source } = structure;
  const all = source.labelled.get(label) ?? [];
  const scopal =
    all.length > 1 ? all.filter((each) => source.scopalArguments(each).length > 0) : all;
  const quantifier = scopal.find(isQuantifier);
  if (!quantifier)
    return { kind: scopal.every(isTransparent) ? "transparent" : "operator", traits: [] };

  const name = nameOf(quantifier);
  if (all.length === 1 && definites.has(name) && name !== "def_explicit_q") return plainDefinite;
  const phrase = nounPhrase(structure, quantifier, name);
  const kind = scopal.length > 1 ? "operator" : kindOf(structure, phrase);
  return new QuantifierBearer(structure, phrase, kind);
}
