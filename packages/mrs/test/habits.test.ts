import { solve } from "@utool/core";
import { withRemedy } from "@utool/core/internal";
import { describe, expect, it } from "vitest";
import { formula, mrsSimple } from "../../codec-mrs/src/index.js";
import { failure, mrs } from "../../codec-mrs/test/fixtures.js";
import { mrsOf, normalisePredicate, whyNoReading } from "../src/index.js";

const kettle = ["h4 exist_q ARG0: x3 RSTR: h5 BODY: h6", "h7 kettle ARG0: x3"];
const boils = "h1 boil ARG0: e2 ARG1: x3";
const plain = mrs([...kettle, boils], "h0 qeq h1 h5 qeq h7");
const formulas = (text, options) => [...solve(mrsSimple.decode(text, options))].map(formula);
const warnings = (text, options) =>
  mrsSimple.decode(text, options).origin.warnings.map(({ kind }) => kind);

/** All that is said about an MRS without a reading. */
function complaint(text, options) {
  try {
    return whyNoReading(mrsSimple.decode(text, options))
      .map((fault) => withRemedy(fault))
      .join("; ");
  } catch (error) {
    return error.describe();
  }
}

describe("qeq", () => {
  const shared = mrs([...kettle, "h8 neg ARG1: h9", boils], "h0 qeq h1 h5 qeq h7 h9 qeq h1");

  it("is named as the reason when it alone rules out every reading", () => {
    const conflict = mrs(
      [...kettle, "h8 neg ARG1: h9", boils, "h10 may ARG1: h11"],
      "h0 qeq h1 h5 qeq h7 h9 qeq h1 h11 outscopes h8 h11 outscopes h1 h6 outscopes h10",
    );
    expect(whyNoReading(mrsSimple.decode(conflict))).toMatchObject([
      { kind: "qeq", message: expect.stringMatching(/^qeq lets only quantifiers come between h0/) },
    ]);
  });

  it("is not blamed for one stray predication", () => {
    expect(whyNoReading(mrsSimple.decode(shared))).toEqual([
      {
        kind: "qeq",
        predicate: "neg",
        message: "nothing leads to h8 (neg), and it fits nowhere; without it the MRS has readings",
        nodes: ["h8"],
      },
    ]);
  });

  it("is dominance on request, and under nets with a warning", () => {
    expect(formulas(shared, { qeq: "dominance" })).toHaveLength(2);
    expect(formulas(shared, { normalisation: "nets" })).toHaveLength(2);
    expect(warnings(shared, { normalisation: "nets" })).toEqual(["qeq-as-dominance"]);
    expect(warnings(plain, { normalisation: "nets" })).toEqual([]);
  });

  it("holds under outscopes", () => {
    const graph = mrsSimple.decode(mrs([...kettle, boils], "h0 qeq h1"));
    expect(solve(graph, { outscopes: [["h4", "h1"]] }).count).toBe(1n);
  });
});

it("keeps a binding edge that leads into the restriction", () => {
  const text = mrs(
    [
      ...[1, 2, 3].map((n) => `h${n}0 q ARG0: x${n} RSTR: h${n}1 BODY: h${n}2`),
      "h1 meet ARG1: x1 ARG2: x2",
      "h13 mayor ARG0: x1",
      "h23 friend ARG0: x2 ARG1: x3 ARG2: x1",
      "h33 twin ARG0: x3 ARG1: x2",
    ],
    "h0 qeq h1 h11 qeq h13 h21 qeq h23 h31 qeq h33",
  );
  expect(formulas(text)).toEqual([
    "q(x1, mayor(x1), q(x2, q(x3, twin(x3, x2), friend(x2, x3, x1)), meet(x1, x2)))",
  ]);
});

it.each([
  ["unconstrained-restriction", mrs([...kettle, boils], "h0 qeq h1")],
  ["unused-variable", mrs([...kettle, "h1 boil ARG0: e2"], "h0 qeq h1 h5 qeq h7")],
  ["use-beside-quantifier", mrs([...kettle, boils, "h4 old ARG1: x3"], "h0 qeq h1 h5 qeq h7")],
])("warns of an %s", (kind, text) => {
  expect(warnings(text)).toEqual([kind]);
  expect(formulas(text)).not.toEqual([]);
});

it.each([
  ["long sorts", plain.replace(/\bh(\d)/g, "handle$1").replaceAll("x3", "ref-ind3")],
  [
    "a hole of another sort",
    mrs([...kettle, "h8 neg ARG1: u9", boils], "h0 qeq h8 h5 qeq h7 u9 outscopes h1 u9 geq h4"),
  ],
  ["leq", plain.replace("h5 qeq h7", "h7 leq h5")],
  ["lheq", plain.replace("h5 qeq h7", "h5 lheq h7")],
])("scopes an MRS with %s", (_, text) => {
  expect(formulas(text, { normalisation: "nets" })).toHaveLength(1);
  expect(formulas(text)[0]).toMatch(/exist_q\([\w-]+3, kettle\([\w-]+3\), boil\(e2, [\w-]+3\)\)/);
});

describe("repairs", () => {
  const habits = [
    ["free-variable", plain.replace("ARG1: x3", "ARG1: x3 ARG2: x9")],
    ["unused-handle", plain.replace("kettle LBL: h7", "kettle LBL: h7 L-HNDL: h20 R-HNDL: h21")],
    ["top-is-label", mrs([...kettle, boils], "h5 qeq h7", "TOP: h1")],
    ["top-qeq-nothing", plain.replace("h0 qeq h1", "h0 qeq h30")],
    ["missing-quantifier", mrs([kettle[1], boils], "h0 qeq h1")],
    ["missing-quantifier", mrs(["h7 named ARG0: u3", "h1 boil ARG1: u3"], "h0 qeq h1")],
    ["lost-label", mrs([...kettle, boils, "h8 soon ARG0: e9 ARG1: e2"], "h0 qeq h1 h5 qeq h7")],
  ];

  it.each(habits)("mend a %s on request, and are advised otherwise", (kind, text) => {
    expect(complaint(text)).toMatch(/; the codec option repair=true would give it a reading$/);
    expect(formulas(text, { repair: true })).toHaveLength(1);
    expect(warnings(text, { repair: true })).toEqual([kind]);
  });

  it("put a modifier that has lost its label beside the operator above its event", () => {
    const text = mrs(
      ["h1 neg ARG1: h2", "h3 snow ARG0: e4", "h5 but ARG2: e4"],
      "h0 qeq h1 h2 qeq h3",
    );
    expect(formulas(text, { repair: true })).toEqual(["neg(snow(e4)) & but(e4)"]);
  });

  it("leave an MRS with readings as it is", () => {
    const text = mrs(["h1 neg ARG1: h2", "h3 snow"], "", "TOP: h1");
    expect(mrsOf(mrsSimple.decode(text, { repair: true })).top).toBe("h1");
    expect(warnings(text, { repair: true })).toEqual([]);
  });

  it("are not advised, nor is general, where they give no reading", () => {
    const hopeless = mrs(["h1 boil ARG1: x3", "h2 snow"], "h0 qeq h1");
    expect(complaint(hopeless, { normalisation: "nets" })).not.toMatch(/repair|general/);
    expect(complaint(hopeless, { repair: true })).toMatch(/no hole is left/);
  });

  it("are advised together with general where it takes both", () => {
    const text = mrs([...kettle, "h1 boil ARG1: x9"], "h0 qeq h1 h5 qeq h7");
    expect(failure(() => mrsSimple.decode(text, { normalisation: "nets" })).remedy.options).toEqual(
      { normalisation: "general", repair: true },
    );
  });
});

describe("spans", () => {
  const wordsOf = (sentence, ...spans) => {
    const rels = spans.map((span, i) => `h${i + 1} p<${span}>`);
    const graph = mrsSimple.decode(`SENT: ${sentence}\n${mrs(rels)}`);
    return spans
      .map((_, i) =>
        graph.origin.spans(graph.node(`h${i + 1}`)).map(({ from, to }) => sentence.slice(from, to)),
      )
      .flat();
  };

  it.each([
    ["characters", "Owls woke up.", ["0:4", "5:9"], ["Owls", "woke"]],
    ["characters, without spaces", "猫睡觉。", ["0:1", "1:3"], ["猫", "睡觉"]],
    ["tokens", "kettles often boil", ["0:1", "1:3"], ["kettles", "often boil"]],
    ["tokens of one character", "猫 が 寝 た", ["0:1", "2:3"], ["猫", "寝"]],
    ["tokens that cannot be told apart", "子猫がよく寝た", ["0:1", "2:3", "3:4"], []],
  ])("that count %s give the right words or none", (_, sentence, spans, words) => {
    expect(wordsOf(sentence, ...spans)).toEqual(words);
  });

  it("that fit both characters and tokens go by the lemmas", () => {
    const text = `SENT: 猫 睡 了\n${mrs(["h1 _猫_n_1<0:1>", "h2 _睡_v_1<2:3>"])}`;
    const graph = mrsSimple.decode(text);
    expect(graph.origin.words(graph.node("h2"))).toBe("睡");
  });

  it("name nothing that shares them with another scope-bearing word", () => {
    const rels = ["h1 neg<5:10> ARG1: h2", "h3 _can_v_modal<5:10> ARG1: h4", "h5 _fly_v_1<11:14>"];
    const often = "h6 _often_a_1<15:20> ARG1: h7";
    const graph = mrsSimple.decode(`SENT: Emus can't fly OFTEN\n${mrs([...rels, often])}`);
    const words = ["h1", "h3", "h6"].map((label) => graph.origin.words(graph.node(label)));
    expect(words).toEqual(["not", "can", "OFTEN"]);
  });
});

it("warns of a role that is filled twice", () => {
  const many = [...Array(9).keys()].map((i) => `ARG${i}: i${i}`).join(" ");
  for (const roles of ["ARG1: i2", many]) {
    expect(warnings(mrs([`h1 see ${roles}`]))).toEqual([]);
    expect(warnings(mrs([`h1 see ${roles} ARG1: i3`]))).toEqual(["repeated-role"]);
  }
});

it("says when a variable is unbound because its quantifier has no BODY", () => {
  const text = mrs(["h4 exist_q ARG0: x3 RSTR: h5", kettle[1], boils], "h0 qeq h1 h5 qeq h7");
  expect(complaint(text)).toContain("RSTR but no BODY in h4 (exist_q)");
});

it("compares predicates in lower case and without quotes or _rel", () => {
  expect(['"_Owl_n_1_REL"', "_rel", "neg"].map(normalisePredicate)).toEqual([
    "_owl_n_1",
    "_rel",
    "neg",
  ]);
});
