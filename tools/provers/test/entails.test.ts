import { spawnSync } from "node:child_process";
import { solve } from "@utool/core";
import { entails } from "@utool/entails";
import { likely } from "@utool/filter";
import { describe, expect, test } from "vitest";
import { installed } from "../src/programs.js";
import { registry, write } from "../src/write.js";

/**
 * The likely meanings of predications `label predicate arguments…`, in the order of their words. An
 * argument is ARG0, ARG1 and so on, a constant is in quotes, and `h5=h7` is a hole with its `qeq`.
 */
function sentence(...parts) {
  const constraints = ["h0 qeq h1"];
  const predications = parts.flat().map((part, at) => {
    const [label, predicate, ...values] = part.split(" ");
    const roles = predicate.endsWith("_q") ? ["ARG0", "RSTR"] : ["ARG0", "ARG1", "ARG2", "ARG3"];
    const args = values.map((value) => {
      if (value.startsWith('"')) return `CARG: ${value}`;
      if (value.includes("=")) constraints.push(value.replace("=", " qeq "));
      return `${roles.shift()}: ${value.split("=")[0].replace(/:(\w+):(\w+)$/, ` [ ${value[0]} $1: $2 ]`)}`;
    });
    const body = predicate.endsWith("_q") ? `BODY: h${900 + at}` : "";
    return `[ ${predicate}<${at}:${at + 1}> LBL: ${label} ${args.join(" ")} ${body} ]`;
  });
  const text = `[ TOP: h0 RELS: < ${predications.join(" ")} > HCONS: < ${constraints.join(" ")} > ]`;
  return likely(solve(registry.input("mrs-simple").decode(text)));
}

/** A noun phrase over `x${n}`. Its further predications say `@` for their label and `x` for the variable. */
const np = (n, quantifier, noun, ...more) => [
  `h${n}0 ${quantifier} x${n} h${n}1=h${n}3`,
  ...[...more, `${noun} x`].map((part) => `h${n}3 ${part.replace(/ x(?= |$)/, ` x${n}`)}`),
];
const name = (n, text) => [`h${n}0 proper_q x${n} h${n}1=h${n}3`, `h${n}3 named x${n} "${text}"`];
const [kim, lee] = [name(3, "Kim"), name(4, "Lee")];
const owls = (quantifier, ...more) => np(3, quantifier, "_owl_n_1", ...more);
const hoot = "h1 _hoot_v_1 e2 x3";
const loudly = [hoot, "h1 _loud_a_1 e8 e2"];
const grey = "_grey_a_1 e9 x";
const two = (modifier) => [`${modifier} e10 e11`, 'card e11 x "2"'];
const [few, many] = ["little-few_a e11 x", "much-many_a e11 x"];
const verbs = (conjunction) =>
  sentence(kim, "h1 _hoot_v_1 e5 x3", `h1 ${conjunction} e2 e5 e6`, "h1 _fly_v_1 e6 x3");
const both = (conjunction) =>
  sentence(`h50 udef_q x5 h51=h53`, kim, `h53 ${conjunction} x5 x3 x4`, lee, "h1 _hoot_v_1 e2 x5");
const [kimHoots, kimFlies, leeHoots] = [
  sentence(kim, hoot),
  sentence(kim, "h1 _fly_v_1 e2 x3"),
  sentence(lee, "h1 _hoot_v_1 e2 x4"),
];
const ofThe = (quantifier) => [
  `h30 ${quantifier} x3 h31=h33`,
  "h33 part_of x3 x4",
  "h40 _the_q x4:NUM:pl h41=h43",
  "h43 _owl_n_1 x4",
];
const conditional = (...words) => sentence(kim, "h7 _hoot_v_1 e5 x3", ...words, "h9 _rain_v_1 e6");
const itRains = sentence("h1 _rain_v_1 e2");

const cases = [
  ["or, of verbs", [verbs("_or_c")], kimFlies, "unknown"],
  ["nor, of verbs", [verbs("_nor_c")], kimFlies, "no"],
  ["rather than", [verbs("_rather+than_c")], kimFlies, "no"],
  ["and", [kimHoots, kimFlies], verbs("_and_c"), "yes"],
  ["or, of names", [kimHoots], both("_or_c"), "yes"],
  ["nor, of names", [both("_nor_c")], leeHoots, "no"],
  ["but not, for the second", [both("_but+not_c")], leeHoots, "no"],
  ["but not, for the first", [both("_but+not_c")], kimHoots, "yes"],
  [
    "or, of indefinites, with no claim that either exists",
    [
      sentence(
        "h50 udef_q x5 h51=h53",
        owls("_a_q"),
        "h53 _or_c x5 x3 x4",
        np(4, "_a_q", "_fox_n_1"),
        "h1 _hoot_v_1 e2 x5",
      ),
    ],
    sentence("h1 _be_v_there e2 x3", owls("_a_q")),
    "unknown",
  ],
  ["almost", [sentence(kim, "h1 _almost_a_1 e8 e2", hoot)], kimHoots, "unknown"],
  [
    "a comparative",
    [sentence(kim, "h1 _tall_a_1 e2 x3", "h1 more_comp e8 e2 x4", lee)],
    sentence(kim, "h1 _tall_a_1 e2 x3"),
    "unknown",
  ],
  [
    "alleged",
    [sentence(owls("_a_q", "_alleged_a_1 e9 x"), hoot)],
    sentence(owls("_a_q"), hoot),
    "unknown",
  ],
  ["although", [conditional("h1 _although_p_1 e2 h6=h7 h8=h9")], itRains, "yes"],
  [
    "only if",
    [conditional("h1 _only_x_deg e8 e2", "h1 _if_x_then e2 h6=h7 h8=h9"), kimHoots],
    itRains,
    "yes",
  ],
  ["unless", [conditional("h1 _unless_p_1 e2 h6=h7 h8=h9")], kimHoots, "unknown"],
  [
    "tense",
    [sentence(kim, "h1 _hoot_v_1 e2:TENSE:past x3")],
    sentence(kim, "h1 _hoot_v_1 e2:TENSE:fut x3"),
    "unknown",
  ],
  [
    "many, in its body",
    [sentence(owls("udef_q", many), loudly)],
    sentence(owls("udef_q", many), hoot),
    "yes",
  ],
  [
    "many, in its restriction",
    [sentence(owls("udef_q", many, grey), hoot)],
    sentence(owls("udef_q", many), hoot),
    "unknown",
  ],
  ["most, and existence", [sentence(owls("_most_q"), hoot)], sentence(owls("_a_q"), hoot), "yes"],
  [
    "few, downwards",
    [sentence(owls("udef_q", few), hoot)],
    sentence(owls("udef_q", few), loudly),
    "yes",
  ],
  [
    "few, upwards",
    [sentence(owls("udef_q", few), loudly)],
    sentence(owls("udef_q", few), hoot),
    "unknown",
  ],
  [
    "few, and existence",
    [sentence(owls("udef_q", few), hoot)],
    sentence(owls("_a_q"), hoot),
    "unknown",
  ],
  [
    "at most",
    [sentence(owls("udef_q", ...two("_at+most_x_deg")), hoot)],
    sentence(owls("udef_q", ...two("_at+most_x_deg"), grey), loudly),
    "yes",
  ],
  [
    "exactly",
    [sentence(owls("udef_q", ...two("_exactly_x_deg")), loudly)],
    sentence(owls("udef_q", ...two("_exactly_x_deg")), hoot),
    "unknown",
  ],
  [
    "at least",
    [sentence(owls("udef_q", ...two("_at+least_x_deg"), grey), loudly)],
    sentence(owls("udef_q", ...two("_at+least_x_deg")), hoot),
    "yes",
  ],
  [
    "both",
    [sentence(owls("_both_q", 'card e11 x "2"'), loudly)],
    sentence(owls("_both_q", 'card e11 x "2"'), hoot),
    "yes",
  ],
  [
    "neither, and one of them",
    [sentence(owls("_neither_q"), hoot)],
    sentence(ofThe("_some_q"), loudly),
    "no",
  ],
  ["each of the owls", [sentence(ofThe("_each_q"), hoot)], sentence(owls("_every_q"), hoot), "yes"],
  [
    "two descriptions",
    [sentence(owls("_the_q", grey), hoot)],
    sentence(owls("_the_q"), hoot),
    "unknown",
  ],
  [
    "two pronouns",
    [sentence("h30 pronoun_q x3:GEND:m h31=h33", "h33 pron x3", hoot)],
    sentence("h30 pronoun_q x3:GEND:f h31=h33", "h33 pron x3", hoot),
    "unknown",
  ],
];

describe.each(["e", "z3"])("%s", (prover) => {
  const runs = test.runIf(installed[prover] || process.env.UTOOL_TEST_TOOLS);
  runs.each(cases)("%s", async (_, premises, conclusion, answer) => {
    expect((await entails(premises, conclusion, { prover, timeout: 2 })).answer).toBe(answer);
  });

  runs("tells a counter-model from premises that contradict each other", async () => {
    const reasons = async (...premises) =>
      (await entails(premises, leeHoots, { prover })).cases.map(({ reason }) => reason);
    expect(await reasons(kimFlies)).toEqual(["counter-model"]);
    expect(await reasons(kimFlies, verbs("_nor_c"))).toEqual(["contradictory premises"]);
  });
});

test.runIf(installed.cvc5 || process.env.UTOOL_TEST_TOOLS)("cvc5 reads SMT-LIB strictly", () => {
  const input = write("logic-smtlib", both("_or_c").at(0));
  expect(
    spawnSync("cvc5", ["--lang=smt2", "--strict-parsing"], { input, encoding: "utf8" }),
  ).toMatchObject({ status: 0, stdout: "" });
});

test.each([
  [
    sentence(owls("_the_q"), "h1 neg e8 h6=h7", "h7 _can_v_modal e9 h8=h9", "h9 _hoot_v_1 e2 x3"),
    {},
    "the x [owl(x)] ¬can(hoot(x))",
  ],
  [
    sentence(owls("udef_q", ...two("_at+most_x_deg")), loudly),
    {},
    "at most 2 x [owl(x)] loud(hoot(x))",
  ],
  [sentence(kim, loudly), { events: true }, "∃e (hoot(e, Kim) ∧ ∃e₁ loud(e₁, e))"],
  [
    sentence(owls("_every_q", grey), loudly),
    { width: 24 },
    "∀x (grey(x) ∧ owl(x) →\n  loud(hoot(x)))",
  ],
])("logic-text writes operators and quantifiers out: %#", (readings, options, text) => {
  expect(write("logic-text", readings.at(0), options)).toBe(text);
});
