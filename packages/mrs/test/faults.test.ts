import { solve } from "@utool/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { mrsSimple, whyNoReading } from "../../codec-mrs/src/index.js";
import { failure, mrs, owl } from "../../codec-mrs/test/fixtures.js";
import { runs } from "../../core/test/runs.js";

const why = (text) => whyNoReading(mrsSimple.decode(text));
const refusal = (text, normalisation = "general") =>
  failure(() => mrsSimple.decode(text, { normalisation }));

it("has nothing to say about an MRS with readings", () => {
  expect(why(owl.simple)).toEqual([]);
});

it("names two holes that are qeq one label, with their words", () => {
  const text = mrs(
    ["h1 _hope_v_1<4:9> ARG2: h9", "h1 _fear_v_1<14:19> ARG2: h11", "h18 _snow_v_1<23:28>"],
    "h0 qeq h1 h9 qeq h18 h11 qeq h18",
    '"Kim hopes and fears it snows" TOP: h0',
  );
  const fault = {
    kind: "shared-label",
    message:
      'h9 (ARG2 of _hope_v_1 "hopes") and h11 (ARG2 of _fear_v_1 "fears") both need h18 (_snow_v_1 "snows")',
    nodes: ["h9", "h11", "h18"],
    predicate: "_hope_v_1",
  };
  expect(why(text)[0]).toEqual(fault);
  expect(refusal(text.replace("> HCONS", "[ p LBL: h5 ] > HCONS"), "nets").faults[0]).toEqual(
    fault,
  );
});

it("names a low handle that labels nothing", () => {
  const error = refusal(owl.simple.replace("qeq h7", "qeq h77"));
  expect(error.code).toBe(209);
  expect(error.faults).toEqual([
    {
      kind: "unlabelled-handle",
      message: 'in h5 qeq h77, h5 (RSTR of _each_q "Each") needs h77, which labels nothing',
      nodes: ["h5", "h77"],
      predicate: "_each_q",
    },
  ]);
});

it("names the fragments that are left over", () => {
  expect(why(owl.simple.replace("> HCONS", "[ _often_a_1 LBL: h20 ] > HCONS"))).toEqual([
    {
      kind: "too-many-fragments",
      predicate: "_often_a_1",
      message:
        "the MRS has 4 holes for 5 fragments below the top: no hole is left for h20 (_often_a_1)",
      nodes: ["h20"],
    },
  ]);
});

it("names the holes that are left over", () => {
  expect(why(owl.simple.replace("ARG2: x8", "ARG2: x8 ARG3: h20"))).toEqual([
    {
      kind: "too-many-holes",
      predicate: "_hunt_v_1",
      message:
        'the MRS has 5 holes for 4 fragments below the top: nothing is left to fill h20 (ARG3 of _hunt_v_1 "hunts")',
      remedy: { kind: "codec-options", options: { repair: true } },
      nodes: ["h20"],
    },
  ]);
});

it("names a variable with no quantifier", () => {
  const text = owl.simple.replace("ARG2: x8", "ARG2: x9");
  const message = 'no quantifier binds x9, which is used by h1 (_hunt_v_1 "hunts")';
  const faults = [{ kind: "unbound-variable", message, nodes: ["h1"], predicate: "_hunt_v_1" }];
  expect(refusal(text)).toMatchObject({ code: 208, faults });
  expect(mrsSimple.decode(text, { normalisation: "none" }).origin.warnings).toEqual(faults);
});

it("names a variable with two quantifiers", () => {
  const message = 'x3 is bound by 2 quantifiers, h4 (_each_q "Each") and h9 (_a_q "a")';
  expect(refusal(owl.simple.replaceAll("x8", "x3"))).toMatchObject({
    code: 208,
    faults: [{ kind: "variable-bound-twice", message, nodes: ["h4", "h9"] }],
  });
});

it.each([
  ["malformed-quantifier", owl.simple.replace("BODY: h6", "BODY: h6 ARG1: e2")],
  ["unknown-relation", owl.simple.replace("h5 qeq", "h5 near")],
])("refuses an MRS for a %s", (kind, text) => {
  expect(refusal(text)).toMatchObject({ code: 208, faults: [{ kind }] });
});

it("names a hole that is qeq its own predication's label", () => {
  expect(why(mrs(["h1 neg ARG1: h2", "h3 p"], "h0 qeq h1 h2 qeq h1"))).toEqual([
    {
      kind: "cycle",
      predicate: "neg",
      message:
        "there is a cycle: h2 (ARG1 of neg) needs h1 (neg), the label of its own predication",
      nodes: ["h1", "h2"],
    },
  ]);
});

it("follows a longer cycle", () => {
  const rels = ["h1 v ARG1: x2 ARG2: h3", "h4 q ARG0: x2 RSTR: h5 BODY: h6", "h7 n ARG0: x2"];
  expect(why(mrs(rels, "h3 qeq h4 h5 qeq h7"))[0].message).toBe(
    "there is a cycle: h1 (v) has the argument h3, h3 (ARG2 of v) needs h4 (q) and h4 (q) must outscope h1 (v) to bind x2",
  );
});

it("warns of a constraint whose high handle occurs nowhere else, and gives the readings", () => {
  const text = owl.simple.replace("h5 qeq h7", "h5 qeq h7 h30 qeq h7");
  const graph = mrsSimple.decode(text);
  const message =
    'in h30 qeq h7, the handle h30 occurs nowhere else, so nothing is said about h7 (_owl_n_1 "owl")';
  const faults = [
    { kind: "dangling-constraint", message, nodes: ["h30", "h7"], predicate: "_owl_n_1" },
  ];
  expect(graph.origin.warnings).toEqual(faults);
  expect(solve(graph).count).toBe(2n);
  expect(refusal(text, "nets")).toMatchObject({ code: 209, faults });
});

it("names a handle that fills two roles", () => {
  expect(why(mrs(["h1 and L: h2 R: h2", "h2 p"]))).toMatchObject([
    { kind: "shared-argument", nodes: ["h1", "h2"] },
  ]);
});

it("otherwise names just the demands that no order satisfies", () => {
  // The quantifier's variable is used on both sides of a conjunction that it must stay below.
  const rels = [
    "h1 and L: h2 R: h3",
    "h4 v ARG1: x9",
    "h5 w ARG1: x9",
    "h6 q ARG0: x9 RSTR: h7 BODY: h8",
    "h10 n ARG0: x9",
  ];
  const [fault, ...others] = why(mrs(rels, "h2 qeq h6 h7 qeq h10 h2 qeq h4 h3 qeq h5"));
  expect(others).toEqual([]);
  expect(fault).toMatchObject({ kind: "no-order", nodes: ["h2", "h6", "h3", "h5"] });
  expect(fault.message).toContain("h6 (q) must outscope h5 (w) to bind x9");
});

it("says so if the constraints can be met, but not by plugging", () => {
  const rels = ["h1 and L: h2 R: h3", "h4 a", "h5 b"];
  expect(why(mrs(rels, "h0 qeq h1 h2 qeq h4 h2 qeq h5"))).toMatchObject([
    { kind: "no-plugging", nodes: ["h3", "h5"] },
  ]);
});

it("gives a reason for every random MRS without a reading", () => {
  const kinds = new Set();
  const shapes = fc.array(fc.nat(2), { minLength: 1, maxLength: 5 });
  const constraints = fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 5 });
  const check = (arities, pairs, top) => {
    const holes = arities.map((arity, i) => [`h${i + 1}1`, `h${i + 1}2`].slice(0, arity));
    const rels = holes.map(
      (own, i) => `h${i + 1} p${own.map((h, k) => ` ARG${k}: ${h}`).join("")}`,
    );
    const highs = ["h0", ...holes.flat()];
    const hcons = pairs.map(([h, l]) => `${highs[h % highs.length]} qeq h${(l % rels.length) + 1}`);
    const graph = mrsSimple.decode(mrs(rels, hcons.join(" "), `TOP: ${top}`));
    const faults = whyNoReading(graph);
    expect(faults.length > 0).toBe(solve(graph).count === 0n);
    for (const { kind, message, nodes } of faults) {
      kinds.add(kind);
      const isKnown = (name) => name === top || graph.node(name) !== undefined;
      if (/undefined| $/.test(message) || nodes.length === 0 || !nodes.every(isKnown))
        expect.unreachable(`${message} (${nodes})`);
    }
  };
  const top = fc.constantFrom("h0", "h1");
  fc.assert(fc.property(shapes, constraints, top, check), runs(3000, 5));
  expect(kinds.size).toBe(7);
});
