/** The quantifiers of a family of grammars that have a first-order meaning, as normalised predicates. */
export interface GrammarQuantifiers {
  /** Some member of the restriction is in the body. */
  readonly some: readonly string[];
  /** All members are. */
  readonly universal: readonly string[];
  /** No member is. */
  readonly negative: readonly string[];
  /** Taken to be existential, such as that of bare plurals. */
  readonly assumedExistential: readonly string[];
  /** Taken to refer to one thing. */
  readonly definite: readonly string[];
}

/**
 * What the bundled rule sets and the translation to logic take the quantifiers to be: those of the
 * English Resource Grammar, and those of Grammar Matrix grammars, Jacy, Zhong and the KRG.
 */
export const quantifierClasses: Readonly<Record<"erg" | "matrix", GrammarQuantifiers>> = {
  erg: {
    some: ["_a_q", "_some_q", "_some_q_indiv", "some_q", "_another_q", "_such+a_q", "_what+a_q"],
    universal: ["_every_q", "every_q", "_each_q", "_all_q"],
    negative: ["_no_q"],
    assumedExistential: ["udef_q", "_part_q"],
    definite: [
      "proper_q",
      "pronoun_q",
      "number_q",
      "idiom_q_i",
      "_the_q",
      "def_explicit_q",
      "def_implicit_q",
      "free_relative_q",
      "_this_q_dem",
      "_that_q_dem",
      "_these_q_dem",
      "_those_q_dem",
    ],
  },
  matrix: {
    some: ["_a_q", "some_q", "_some_q", "indef_q", "_indef_q", "_aru_q", "_nanrakano_q"],
    universal: ["every_q", "_every_q", "_all_q", "_kaku_q_14", "_arayuru_q_1"],
    negative: ["_no_q"],
    assumedExistential: ["exist_q", "_exist_q", "udef_q", "_one_q"],
    definite: [
      "def_q",
      "_def_q",
      "_the_q",
      "proper_q",
      "pronoun_q",
      "proximal+dem_q",
      "distal+dem_q",
      "prox_dem_q",
      "dist_dem_q",
      "dist_demons",
      "_dem_q",
      "_kono_q",
      "_sono_q",
      "_ano_q",
      "_이_q",
      "_그_q",
      "_저_q",
    ],
  },
};

/** The first-order determiner that each of those predicates is taken for. */
export const firstOrderDeterminers = new Map<string, "some" | "every" | "no">();
for (const classes of Object.values(quantifierClasses)) {
  const { some, assumedExistential, definite, universal, negative } = classes;
  for (const name of [...some, ...assumedExistential, ...definite])
    firstOrderDeterminers.set(name, "some");
  for (const name of universal) firstOrderDeterminers.set(name, "every");
  for (const name of negative) firstOrderDeterminers.set(name, "no");
}
