// The English words that are no mere conjuncts, as the English Resource Grammar spells their predicates.

const each = <Value>(value: Value, text: string): [string, Value][] =>
  text
    .trim()
    .split(/\s+/)
    .map((predicate) => [predicate, value]);

/** `left` asserts its left side and denies its right one. `unknown` asserts neither. */
export type Connective = "or" | "nor" | "left" | "right" | "unknown";

export const connectives = new Map<string, Connective>([
  ...each<Connective>("or", "_or_c _or+else_c _and+or_c _and/or_c _or+rather_c"),
  ...each<Connective>("nor", "_nor_c"),
  ...each<Connective>(
    "left",
    "_but+not_c _and+not_c _rather+than_c _instead+of_c _not_c _except_c _let+alone_c _much+less_c",
  ),
  ...each<Connective>("right", "_but_c_not"),
  ...each<Connective>("unknown", "_if+not_c _if_c _versus_c _vs_c _not+to+say_c"),
]);

/** `not` is plain negation. `denies` says more than that, and `suspends` leaves open whether its argument holds. */
export type Modifier = "not" | "denies" | "suspends";

/** Modifiers of a verb, an adjective or an adverb, that do not entail it. */
export const modifiers = new Map<string, Modifier>([
  ...each<Modifier>("not", "neg _not_x_deg _non-_a_neg _non_a_1 _no_x_deg _not+even_x_deg"),
  ...each<Modifier>(
    "denies",
    "_un-_a_neg _no+longer_a_1 _no+more_a_1 _not+yet_a_1 _never_a_1 _far+from_x_deg",
  ),
  ...each<Modifier>(
    "suspends",
    `
    _almost_a_1 _almost_x_deg _nearly_x_deg _near_a_to _virtually_x_deg _virtual_a_1 _practically_x_deg _practical_a_for
    _pretty+much_x_deg _pretty+much_a_1 _just+about_x_deg _all+but_x_deg _hardly_x_deg _hardly_a_1 _scarce_a_1 _seldom_a_1
    _rare_a_1 _half_a_1 _half_x_deg _halfway_x_deg _partly_x_deg _partly_a_1 _partial_a_1 _semi_x_deg _kind+of_x_deg
    _kind+of_a_1 _sort+of_x_deg _sort+of_a_1 _mostly_x_deg _mostly_a_1 _largely_x_deg _largely_a_1 _usually_x_deg
    _typically_x_deg _generally_x_deg _relatively_x_deg _relative_a_to _comparative_a_1 _maybe_x_deg _perhaps_x_deg
    _probably_x_deg _possibly_x_deg _potential_a_1 _apparent_a_1 _seeming_a_1 _alleged_a_1 _allegedly_a_1 _supposed_a_1
    _reported_a_1 _reputed_a_1 _purported_a_1 _ostensible_a_1 _presumable_a_1 _theoretical_a_1 _ideal_a_for _hopeful_a_1
    _false_a_of _former_a_1 _previous_a_1 _original_a_1 _or+not_a_1 _if+not_a_1 _how_x_deg
    more_comp _more_x_comp _less_x_comp _least_x_deg _too_x_comp _enough_x_comp comp comp_equal comp_less comp_too
    comp_enough superl measure _un-_a_rvrs _mis-_a_error _anti-_a_ _anti-_a_anti _counter-_a_anti _pre-_a_ante _pre-_a_
    _post-_a_ _sub-_a_ _pseudo-_a_ _quasi-_a_ _semi-_a_ _ex-_a_`,
  ),
]);

/** The lemmas of adjectives that do not entail their noun. */
export const adjectives = new Map(
  each<Modifier>(
    "suspends",
    `
    former ex erstwhile onetime one-time previous past future prospective potential possible probable likely
    unlikely would-be alleged supposed suspected purported putative presumed reputed apparent seeming so-called
    self-styled fake false counterfeit bogus phony sham mock imitation artificial virtual pseudo quasi non
    imaginary fictional fictitious hypothetical mythical nonexistent`,
  ),
);

/** Words whose object need not exist, or that say more than their atom shows. They are translated, with a warning. */
export const doubtful = new Set(
  `_without_p _seek_v_1 _look_v_for _search_v_for _need_v_1 _want_v_1 _lack_v_1 _wish_v_for _hope_v_for _ask_v_for
  _wait_v_for _expect_v_1 _imagine_v_1 _owe_v_1 _owe_v_to _require_v_of _prevent_v_1 _avoid_v_1 _resemble_v_1
  _instead+of_p _rather+than_p _in+case+of_p _whether_x _if_x`.split(/\s+/),
);
