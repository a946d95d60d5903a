import type { Determiner, Monotonicity } from "@utool/core/internal";

const determiner = (
  name: string,
  restriction: Monotonicity,
  body: Monotonicity,
  exists: boolean,
  implies?: Determiner["implies"],
): [string, Determiner] => [name, { name, restriction, body, exists, implies }];

/**
 * In which of its two sets each determiner may grow or shrink, and whether it implies existence. The
 * filter's rules, the distinct readings and the logic all go by this table.
 */
export const determiners: Readonly<Record<string, Determiner>> = Object.fromEntries([
  determiner("some", "up", "up", true),
  determiner("every", "down", "up", false),
  determiner("no", "down", "down", false),
  determiner("not every", "up", "down", false),
  determiner("most", "neither", "up", true),
  determiner("half", "neither", "up", true),
  determiner("enough", "neither", "up", false),
  determiner("many", "neither", "up", true),
  determiner("nearly every", "neither", "up", true),
  determiner("both", "neither", "up", true, "every"),
  determiner("neither", "neither", "down", false, "no"),
  determiner("few", "neither", "down", false),
  determiner("nearly no", "neither", "down", false),
  determiner("not many", "neither", "down", false),
  determiner("at most", "down", "down", false),
  determiner("fewer than", "down", "down", false),
  determiner("more than", "up", "up", true),
  determiner("exactly", "neither", "neither", true),
  determiner("about", "neither", "neither", true),
  determiner("nearly", "neither", "neither", true),
]);

/** The English quantifiers that are determiners by themselves, beyond the classes of the `erg` rules. */
export const ownDeterminers: Readonly<Record<string, string | undefined>> = {
  _most_q: "most",
  _half_q: "half",
  _enough_q: "enough",
  _both_q: "both",
  _neither_q: "neither",
  "_many+a_q": "many",
  "_little+or+no_q": "few",
  "_each+and+every_q": "every",
};

const allGive = (name: string, keys: readonly string[]): Record<string, string> =>
  Object.fromEntries(keys.map((key) => [key, name]));

/** What a modifier, by its lemma, makes of a numeral. The others, such as "at least", leave it existential. */
export const numeralModifiers: Readonly<Record<string, string | undefined>> = {
  ...allGive("at most", ["at+most", "up+to", "no+more+than"]),
  ...allGive("fewer than", ["less+than", "fewer+than", "under", "not", "not+even"]),
  ...allGive("exactly", ["exactly", "exact", "precisely", "only", "just", "merely"]),
  ...allGive("about", ["about", "around", "approximately", "roughly", "circa"]),
  ...allGive("nearly", ["nearly", "almost"]),
};

const nearly = ["nearly", "almost", "virtually", "practically", "just+about", "pretty+much"];

/** What a modifier makes of another determiner, by the lemma of the one and the name of the other. */
export const modified: Readonly<Record<string, string | undefined>> = {
  "not every": "not every",
  "not many": "not many",
  "not some": "no",
  "not+even some": "no",
  "hardly some": "nearly no",
  "hardly every": "nearly no",
  ...Object.fromEntries(nearly.map((word) => [`${word} every`, "nearly every"])),
  ...Object.fromEntries(nearly.map((word) => [`${word} no`, "nearly no"])),
};
