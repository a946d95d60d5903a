// Provers and the comparison with small models are in tools/provers.
import { expect, test } from "vitest";
import { holesem, phrase, readings } from "../../../tools/provers/test/sentences.js";
import { logicLatex, logicNltk, logicSmtlib, logicTptp } from "../src/index.js";

const nltk = (rels) => logicNltk.encodeReading(readings(rels)[0]);
const opaque = (rels) => /\w+_[\da-f]{16}_\d\(.*?\)/.exec(nltk(rels))[0];
const symbol = (rels) => opaque(rels).split("(")[0];

test("an event is closed below its negation, and that of neg is ignored", () => {
  const negated = "[ neg LBL: h1 ARG0: e1 ARG1: h2 ] [ v LBL: h2 ARG0: e3 ]";
  expect(nltk(`${negated} [ a LBL: h1 ARG0: e1 ]`)).toBe(
    "(-exists z3.v_1(z3) & exists z1.a_1(z1))",
  );
  expect(nltk(`${negated} [ a LBL: h1 ARG0: e3 ]`)).toBe(
    "(-exists z3.v_1(z3) & exists z4.a_1(z4))",
  );
});

test("long sorts and names that are bound twice are renamed apart", () => {
  expect(nltk("[ v LBL: h1 ARG0: event2 ARG1: z2 ARG2: e1 ]")).toBe(
    "exists z2 x3 z1.v_3(z2, x3, z1)",
  );
  const twice = holesem(`and(label(A),and(label(B),and(label(C),and(label(D),and(label(E),
    and(all(A,X,B),and(or(B,C,E),and(some(C,X,D),and(pred1(D,p,X),pred2(E,q,X,Y))))))))))`);
  expect(logicNltk.encodeReading(twice)).toBe("all x1.(exists x2.p_1(x2) | exists x3.q_2(x1, x3))");
});

test("predicates with other roles are other symbols", () => {
  expect(nltk("[ v LBL: h1 ARG0: e1 ARG1: i2 ] [ V_rel LBL: h1 ARG0: e1 ARG2: i2 ]")).toBe(
    "exists z1 i2.(v_2(z1, i2) & v_ARG2_2(z1, i2))",
  );
});

test("an opaque atom depends on the subformula, and not on names or the order of conjuncts", () => {
  const may = (n, below) =>
    `${phrase("_a_q", "n", n).replace(`BODY: h${n}2`, "BODY: h1")} [ may LBL: h1 ARG0: e${n}5 ARG1: h2 ] ${below}`;
  const [v, a] = [
    (n) => `[ v LBL: h2 ARG0: e${n}6 ARG1: x${n} ]`,
    (n) => `[ a LBL: h2 ARG0: e${n}6 ]`,
  ];
  expect(opaque(may(3, v(3) + a(3)))).toMatch(/_2\(z35, x3\)$/);
  expect(symbol(may(4, a(4) + v(4)))).toBe(symbol(may(3, v(3) + a(3))));
  const others = [
    v(3) + a(3),
    v(3) + a(9),
    v(3),
    v(3).replace("ARG1", "ARG2"),
    `${v(3)} [ a LBL: h2 CARG: "1" ]`,
    `${v(3)} [ a LBL: h2 CARG: "2" ]`,
  ];
  expect(new Set(others.map((below) => symbol(may(3, below)))).size).toBe(others.length);
});

test("an opaque atom has the variables that are used outside, and not the one it binds", () => {
  const most = `${phrase("_most_q", "n", 3)} [ v LBL: h1 ARG0: e2 ARG1: x3 ]`;
  expect(nltk(most)).toMatch(/^\(_most_q_[\da-f]{16}_0 & exists x3\./);
  expect(opaque(`${most} [ a LBL: h30 ARG1: i9 ] [ b LBL: h1 ARG1: i9 ]`)).toMatch(/_1\(i9\)/);
});

test("a warning names what is opaque", () => {
  const warnings = (rels) => logicTptp.warnings(readings(rels)[0].graph);
  expect(warnings("[ neg LBL: h1 ARG1: h2 ] [ v LBL: h2 ]")).toEqual([]);
  expect(
    warnings(`${phrase("_most_q", "n", 3)} [ may LBL: h1 ARG1: h2 ] [ v LBL: h2 ARG1: x3 ]`),
  ).toEqual([
    { kind: "opaque", message: expect.stringMatching(/: _most_q, may$/), nodes: ["h30", "h1"] },
  ]);
});

test("nothing recurses on the depth of a reading", () => {
  const depth = 12_000;
  const chain = (predicate) =>
    Array.from({ length: depth }, (_, i) => `[ ${predicate} LBL: h${i + 1} ARG1: h${i + 2} ]`).join(
      " ",
    ) + `[ v LBL: h${depth + 1} ]`;
  const [reading] = readings(chain("neg"));
  expect(logicTptp.encodeReading(reading).match(/~/g)).toHaveLength(depth);
  expect(logicSmtlib.encodeReading(reading).match(/not/g)).toHaveLength(depth);
  expect(nltk(chain("may"))).toMatch(/^may_\w+$/);
});

test("LaTeX gets constants as text", () => {
  expect(logicLatex.encodeReading(readings('[ _a_b LBL: h1 ARG0: e2 CARG: "5%" ]')[0])).toBe(
    "$\\exists e_{2}\\, \\textsf{a\\_b}(e_{2}, \\textrm{``5\\%''})$",
  );
});

test("the prover formats spell an odd predicate alike", () => {
  const [reading] = readings("[ _look+up_v LBL: h1 ARG0: e1 ]");
  for (const codec of [logicNltk, logicSmtlib, logicTptp])
    expect(codec.encodeReading(reading)).toContain("_lookU002bup_v_1");
});
