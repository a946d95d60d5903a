import type { Span } from "@utool/core";
import { groupBy, type Phrase } from "@utool/core/internal";
import { isQuantifier, type Predication } from "../model.js";
import { writtenSpan } from "../source.js";
import { isConjunction, isTransparent } from "./kinds.js";
import { nounPhrase } from "./noun-phrase.js";
import { nameOf, positionOf, valueOf, type Structure } from "./structure.js";

/** A span of more words than this is that of a phrase, not of the predication's own word. */
const mostWords = 3;
/** How far "each of the owner's friends" is followed into its inner phrases. */
const mostNesting = 2;

const isSpoken = ({ predicate }: Predication): boolean => predicate.startsWith("_");
const isName = (predication: Predication): boolean => valueOf(predication, "CARG") !== undefined;

/** Words for abstract predicates, where the sentence does not give them. */
const glosses: Readonly<Record<string, string | undefined>> = {
  neg: "not",
  "much-many_a": "many",
  "little-few_a": "few",
  more_comp: "more",
  implicit_conj: "and",
};

/** The constant, or the predicate without its class and sense. */
const lemma = (predication: Predication): string =>
  valueOf(predication, "CARG") ??
  glosses[nameOf(predication)] ??
  /^_([^_]+?)(?:\/[A-Za-z$]+)?_/
    .exec(predication.predicate.includes("/") ? predication.predicate : nameOf(predication))?.[1]
    .replaceAll("+", " ") ??
  nameOf(predication);

/** Without the punctuation around it, but with a sign such as `$` or `%`. */
const trimmed = (text: string): string =>
  text
    .replace(/[⌊⌋¦]\S?|\S(?=⌋)/gu, "")
    .replace(/^[^\p{L}\p{N}\p{S}%]+|(?:(?!%)[\p{P}\s])+$/gu, "")
    .replace(/\s+/g, " ");

/** Names the nodes of an MRS by the words that give them their scope. */
export class Words {
  readonly #structure: Structure;
  #sharing: Set<Predication> | undefined;

  constructor(structure: Structure) {
    this.#structure = structure;
  }

  /** A noun with its whole determiner, or else the word that heads the label. */
  phrase(label: string): Phrase {
    const head = this.head(label);
    if (!head) return { words: label };
    const pieces = isQuantifier(head) ? this.#pieces(head, 0) : [head];
    const spans = pieces.flatMap((each) => this.#ownSpan(each) ?? []);
    const span =
      spans.length > 0
        ? {
            from: Math.min(...spans.map(({ from }) => from)),
            to: Math.max(...spans.map(({ to }) => to)),
          }
        : undefined;
    return {
      words: this.#unspoken(pieces) ?? this.#spell(pieces),
      span,
      form: this.#form(head),
      owners: this.#owners(label),
    };
  }

  /** The predication of a label that bears its scope, or else its main one. */
  head(label: string): Predication | undefined {
    const { source } = this.#structure;
    const predications = source.labelled.get(label) ?? [];
    if (predications.length < 2) return predications.at(0);
    const scopal = predications.filter((each) => source.scopalArguments(each).length > 0);
    return (
      scopal.find(isQuantifier) ??
      scopal.find((each) => !isTransparent(each)) ??
      scopal.at(0) ??
      predications.find((each) => valueOf(each, "ARG0") === source.mrs.index) ??
      predications.find(isSpoken) ??
      predications[0]
    );
  }

  /** The subject of a command has the span of its verb. */
  #unspoken([piece, other]: readonly Predication[]): string | undefined {
    if (other || nameOf(piece) !== "pron") return undefined;
    const property = (name: string): string =>
      this.#structure.property(valueOf(piece, "ARG0"), name) ?? "";
    return /^zero/.test(property("PT")) && property("PERS") === "2" ? "you" : undefined;
  }

  /** Transparent words get none. */
  #owners(label: string): Phrase["owners"] {
    const { source } = this.#structure;
    const scopal = (source.labelled.get(label) ?? []).filter(
      (each) => source.scopalArguments(each).length > 0,
    );
    if (scopal.length < 2 || scopal.some(isQuantifier)) return undefined;
    return scopal.flatMap((each) =>
      source
        .scopalArguments(each)
        .map(() => (isTransparent(each) ? undefined : this.#spell([each]))),
    );
  }

  #form(head: Predication): Phrase["form"] {
    if (!isQuantifier(head)) return isSpoken(head) || nameOf(head) === "neg" ? undefined : "silent";
    const variable = valueOf(head, "ARG0");
    const noun = this.#structure.introducer(variable);
    const whole = this.#structure
      .mentions(variable)
      .find((each) => nameOf(each).startsWith("compound") && valueOf(each, "ARG2") === variable);
    const last = whole && this.#structure.introducer(valueOf(whole, "ARG1"));
    if (last && isName(last)) return "part of a name";
    if (noun && (isName(noun) || nameOf(noun) === "pron")) return "name";
    return whole || (noun && isConjunction(noun)) ? "silent" : undefined;
  }

  /** The predications that spell a noun phrase, leaving out adjectives and what follows the noun. */
  #pieces(quantifier: Predication, nesting: number): Predication[] {
    const structure = this.#structure;
    const { variable, noun, amount, degrees, standard } = nounPhrase(structure, quantifier);
    const inner = (owner: Predication, role: string): Predication[] => {
      const binder = nesting < mostNesting ? structure.binder(valueOf(owner, role)) : undefined;
      return binder ? this.#pieces(binder, nesting + 1) : [];
    };
    const numeral =
      amount &&
      structure.source
        .scopalArguments(amount)
        .flatMap(({ value }) => structure.source.labelled.get(value) ?? []);
    const pieces = [...degrees, ...(isSpoken(quantifier) || !noun ? [quantifier] : [])];
    if (amount) pieces.push(...(numeral?.length ? numeral : [amount]));
    if (!noun) return pieces;
    if (standard) return [...pieces, ...this.#pieces(standard, nesting + 1)];
    for (const each of structure.modifiers(variable)) {
      const isOfName = nameOf(each).startsWith("compound") && isName(noun);
      if (isOfName) pieces.push(...this.#nameParts(each));
      else if (nameOf(each) === "poss" && !isSpoken(quantifier))
        pieces.push(...inner(each, "ARG2"), each);
    }
    if (nameOf(noun) === "part_of")
      return [...pieces, ...(pieces.length > 0 ? [] : [noun]), ...inner(noun, "ARG1")];
    if (isConjunction(noun))
      return [...pieces, ...inner(noun, "ARG1"), noun, ...inner(noun, "ARG2")];
    if (nameOf(noun) === "nominalization") {
      const [{ value = "" } = {}] = structure.source.scopalArguments(noun);
      return [...pieces, this.head(value) ?? noun];
    }
    const isAbstract = !isSpoken(noun) && !isName(noun);
    if (
      pieces.length > 0 &&
      isAbstract &&
      (nameOf(noun) === "generic_entity" || !this.#ownSpan(noun))
    ) {
      // In "the rich", an adjective stands for the noun.
      const standsIn = (each: Predication): boolean => isSpoken(each) && sameLink(each, noun);
      return [...new Set([...pieces, ...structure.modifiers(variable).filter(standsIn)])];
    }
    // "Nobody" and "who" are a quantifier and a noun in one word.
    return pieces.includes(quantifier) && sameLink(quantifier, noun) ? pieces : [...pieces, noun];
  }

  /** The parts before the last of a name such as "New York Stock Exchange". */
  #nameParts(compound: Predication): Predication[] {
    const structure = this.#structure;
    const compounds = new Set([compound]);
    const parts: Predication[] = [];
    for (const each of compounds) {
      const variable = valueOf(each, "ARG2");
      parts.push(structure.introducer(variable) ?? each);
      for (const next of structure.modifiers(variable))
        if (nameOf(next).startsWith("compound")) compounds.add(next);
    }
    return parts;
  }

  /** Where its own word stands, unless its span is that of a phrase or of a word such as "couldn't". */
  #ownSpan(predication: Predication): Span | undefined {
    const { source } = this.#structure;
    const span = source.sentence === undefined ? undefined : source.span(predication);
    const words = trimmed(source.words(predication) ?? "");
    // The "'d" of "I'd" is no word by itself.
    const isWord =
      words !== "" &&
      !(isSpoken(predication) && /^['’]\p{Ll}{1,2}$/u.test(source.words(predication) ?? ""));
    const isOwn =
      words.split(" ").length <= mostWords && (isWord || nameOf(predication) === "poss");
    return isOwn && !this.#sharesWords(predication) ? span : undefined;
  }

  /** Whether its words also name another operator, as "couldn't" does a modal and a negation. */
  #sharesWords(predication: Predication): boolean {
    if (!this.#sharing) {
      const heads = [...this.#structure.source.children.keys()].flatMap(
        (label) => this.head(label) ?? [],
      );
      const operators = heads.filter(
        (each) => !isQuantifier(each) && !isTransparent(each) && writtenSpan(each),
      );
      const groups = groupBy(operators, (each) => JSON.stringify(writtenSpan(each)));
      this.#sharing = new Set([...groups.values()].filter(({ length }) => length > 1).flat());
    }
    return this.#sharing.has(predication);
  }

  #spell(pieces: readonly Predication[]): string {
    const { sentence = "" } = this.#structure.source;
    const isPlaced = pieces.every((each) => positionOf(each) !== undefined);
    const ordered = isPlaced
      ? pieces.toSorted((a, b) => (positionOf(a) ?? 0) - (positionOf(b) ?? 0))
      : pieces;
    let text = "";
    let end: number | undefined;
    for (const piece of ordered) {
      const span = this.#ownSpan(piece);
      if (!span) {
        const word = nameOf(piece) === "poss" ? undefined : (piece.surface ?? lemma(piece));
        if (word !== undefined) [text, end] = [`${text} ${word}`, undefined];
      } else if (end === undefined || span.to > end) {
        const own = sentence.slice(Math.max(span.from, end ?? 0), span.to);
        text += (end === undefined ? " " : gap(text, sentence.slice(end, span.from), own)) + own;
        end = span.to;
      }
    }
    const words =
      trimmed(text.replace(/(?<=\s)["'`“‘([]+|["”)\]]+(?=\s)/g, "")) || lemma(pieces[0]);
    const startsSentence = !isName(ordered[0]) || nameOf(ordered[0]) === "card";
    const isFirst =
      startsSentence && sentence.replace(/^\P{L}+/u, "").startsWith(words.split(" ")[0]);
    return isFirst && /^\p{Lu}(?:\p{Ll}|(?<!I)(?: |$))/u.test(words)
      ? words[0].toLowerCase() + words.slice(1)
      : words;
  }
}

/** What to keep of the words between two pieces: "of" and "than", and what "a" or "an" depends on. */
function gap(before: string, between: string, after: string): string {
  if (/^\P{L}*(of|than|de)?\P{L}*$/iu.test(between) && between.length < 8) return between;
  const article = /(?:^|\s)\W*(an?)$/i.exec(before)?.[1];
  // Before "unit", "hour" or "MP", the spelling does not tell which is right.
  const fits = article?.length === 2 ? /^(?!eu|one)[aeio]/ : /^[b-df-gj-np-tv-z]/;
  if (!article || fits.test(after)) return " ";
  return between.trim().split(/\s+/).length <= mostWords ? between : " … ";
}

const sameLink = (one: Predication, other: Predication): boolean =>
  positionOf(one) !== undefined && JSON.stringify(one.link) === JSON.stringify(other.link);
