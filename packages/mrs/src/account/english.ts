// The English words that matter for scope, as the English Resource Grammar spells their predicates.

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** Definite beyond those that the `erg` rules name. */
export const otherDefinites = words(`
  basic_free_relative_q free_relative_ever_q defdate_q def_poss_q _the+most_q _the+least_q`);

export const indefinites = words("_a_q _another_q _some_q _some_q_indiv some_q");

export const strong = words(`
  _every_q every_q _each_q _each+and+every_q _all_q _most_q _half_q _no_q _both_q _neither_q
  _either_q _many+a_q _any_q`);

/** Quantifiers that take no scope of their own, unless a numeral or the like comes with them. */
export const bare = words(`
  udef_q _part_q _such_q _such+a_q _what+a_q _a+little_q _a+bit_q _enough_q _any+more_q _no+more_q
  _little+or+no_q _an+average_q def_udef_a_q quant`);

export const apposition = words("appos");
export const per = words("_per_p");
export const by = words("_by_p _by_p_means");

/** Predicates whose ARG2 names no things of its own, like "a doctor" in "Kim is a doctor". */
export const takingProperties = words(`
  _be_v_id appos compound measure more_comp _more_x_comp _less_x_comp comp_equal _as_p _as_p_nbar
  interval_p_start interval_p_end`);

/** Predicates that make an amount of a noun of time: "for three hours". */
export const takingDurations = words(`
  _for_p _ago_p loc_nonsp _after_p _before_p _over_p _of_p _last_v_1 _take_v_1 _spend_v_1 _late_p _later_p`);

export const questions = words("which_q _which_q");

/** What lets "any" mean "a". */
export const licensers = words(`
  neg _never_a_1 _hardly_a_1 _no_q _neither_q _nor_c _without_p _if_x_then _unless_p_1 _whether_x
  little-few_a _no+longer_a_1 _not_x_deg _deny_v_to _doubt_v_1 _refuse_v_1 _fail_v_1 _prevent_v_from`);

/** The lemmas of nouns that measure, so that "three miles" are not three things. */
export const measures = words(`
  dollar cent euro pound yen franc krone kroner nok percent percentage point degree mile metre meter
  kilometre kilometer km centimetre centimeter millimetre millimeter foot inch yard acre hectare ton
  tonne gram kilogram kilo litre liter gallon barrel ounce byte bit lot number couple deal variety
  range amount bunch`);

export const durations = words("second minute hour day night week month year decade century time");

/** Words that take a handle and assert what is in it. Each keeps its own meaning too. */
export const factives = words(`
  subord discourse relative_mod parenthetical implicit_conj _and_c _but_c _yet_c _then_c _so_x _for_x_cause
  _because_x _since_x_subord _as_x_subord _although_p_1 _although_x _though_p_1 _though_x _while_p_1 _while_x
  _whilst_p_1 _whereas_x _after_x_h _now+that_x _in+that_x _with_x_subord _such+that_x _colon_p_namely _i+e_p
  _also_a_1 _too_a_also _too_a_also-2 _as+well_a_1 _so_a_also _likewise_a_1 _again_a_1 _however_a_1
  _though_a_1 _nevertheless_a_1 _nonetheless_a_1 _still_a_disc _even+so_a_1 _anyway_a_1 _rather_a_1
  _moreover_a_1 _furthermore_a_1 _besides_a_1 _similar_a_to _so_a_thus _thus_a_1 _therefore_a_1 _hence_a_1
  _thereby_a_1 _then_a_1 _now_a_2 _final_a_1 _sudden_a_1 _since_a_1 _for_a_1 _for+example_a_1
  _for+instance_a_1 _that+is_a_1 _i+e_a_1 _actual_a_1 _really_a_1 _indeed_a_1 _of+course_a_1 _in+fact_a_1
  _definite_a_1 _certain_a_1 _sure_a_1 _no+doubt_a_1 _obvious_a_to _evident_a_to _clear_a_of _basic_a_1
  _unfortunate_a_1 _fortunate_a_1 _sad_a_1 _lucky_a_1 _exactly_a_1 _so_a_truly _okay_a_1 _well_a_1 _yes_a_1
  _yeah_a_1 _yep_a_1 _yup_a_1 _no_a_1 _nope_a_1 _mhm_a_1 _uh+huh_a_1 _oh_a_1 _all+right_a_1 _right_a_2
  _great_a_1 _thanks_a_1 _sorry_a_1 _hey_a_1 _ha_a_1 _hm_a_1 _huh_a_1 _wow_a_1 _why_a_1 _boy_a_1 _man_a_1
  _god_a_1 _geez_a_1 _oops_a_1 _threedot-pnct_a_1`);

/** Further words that take a handle and make no ambiguity of scope, but need not assert what is in it. */
export const scopeless = words(`
  nominalization times plus fraction eventuality prpstn_to_prop ne_x generic_verb comp comp_equal more_comp
  _so_x_comp _more_x_comp _too_x_comp _enough_x_comp _as_x_prd _as_p _such+as_p _e+g_p _like_x_preph _of_x_subord
  _to_x_subord _when_x_subord _where_x_subord _once_x_subord _before_x_h _until_x_h _until_p _after_p _before_p
  _how+about_x _what+of_x _about_a_1 _only_a_1 _way_n_of _reason_n_for _fact_n_1 _be_v_nv _become_v_id
  _have_v_prd _get_v_state _go_v_state _stay_v_prd _keep_v_prd _turn_v_prd _remain_v_1 _leave_v_2 _put_v_1
  _place_v_1 _locate_v_1 _base_v_on _use_v_1 _take_v_1 _take_v_2 _send_v_1 _bring_v_1 _store_v_cause _set_v_1
  _throw_v_1 _lay_v_1 _add_v_1 _come_v_1 _begin_v_1 _start_v_1 _continue_v_2`);
