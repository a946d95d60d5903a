import { GraphBuilder, limits, solve } from "@utool/core";
import { expect, test } from "vitest";
import { contents } from "../../syntax/test/support/graphs.js";
import { refusalOf, testMutations, testRecognition } from "../../syntax/test/support/inputs.js";
import { holesemComsem } from "../src/index.js";

/** The conjunction of the space-separated parts. */
const usr = (parts: string) => parts.split(" ").reduceRight((rest, part) => `and(${part},${rest})`);
const decode = (parts: string) => holesemComsem.decode(usr(parts));

const everyCatDoesNotPurr = `% every cat does not purr
some(T, some(X, and(hole(T), and(all(A, X, I), and(imp(I, C, H), and(pred1(C, cat, X),
  and(not(N, G), and(pred1(P, 'purr', X), /* declared late */
  ${usr("label(A) label(I) label(C) label(N) label(P) hole(H) hole(G)").replace(
    "hole(G)",
    usr("hole(G) leq(P,H) leq(P,G) leq(C,T) leq(N,T)"),
  )})))))))).`;

test("translates a description with two readings", () => {
  const expected = new GraphBuilder()
    .label("A", "all", ["hs1", "I"])
    .label("I", "imp", ["C", "H"])
    .label("C", "cat", ["hs2"])
    .label("N", "not", ["G"])
    .label("P", "purr", ["hs3"])
    .dominance("H", "P")
    .dominance("G", "P");
  for (const leaf of ["hs1", "hs2", "hs3"]) expected.label(leaf, "X");
  const graph = holesemComsem.decode(everyCatDoesNotPurr);
  expect(holesemComsem.recognise(everyCatDoesNotPurr)).toBe(true);
  expect(contents(graph)).toEqual(contents(expected.build()));
  expect(solve(graph).count).toBe(2n);
});

test("an edge ends in the root of the label's fragment, and there need be no top hole", () => {
  const graph = decode(
    "label(A) hole(H) label(B) label(C) some(A,X,H) not(B,C) eq(C,X,7) leq(C,H)",
  );
  expect(contents(graph).edges).toEqual(['["H","B"]']);
});

test("reads the other symbols, and numbers the leaves in reading order", () => {
  const graph = decode(
    "label(A) label(B) label(C) label(D) label(_1) que(A,Y,B,C) pred2(B,see,Y,'A') or(C,D,_1) and(D,p,q) eq(_1,r,s)",
  );
  const labels = ["A", "B", "C", "D", "_1", "hs1", "hs2", "hs3", "hs4", "hs7"].map((name) =>
    graph.label(graph.node(name) ?? -1),
  );
  expect(labels).toEqual(["que", "see", "or", "and", "eq", "Y", "Y", "A", "p", "s"]);
});

test("a fresh leaf never takes a name that is in use", () => {
  expect(contents(decode("label(hs1) pred1(hs1,p,a)")).nodes).toEqual([
    '["hs1","p",["hs2"]]',
    '["hs2","a",[]]',
  ]);
});

const twoAtoms = "label(A) label(B) pred1(A,p,a) pred1(B,p,b)";

test.each([
  [193, ["B"], `${twoAtoms} leq(A,B)`],
  [193, ["T", "U"], "hole(T) hole(U) label(A) pred1(A,p,a) leq(A,T) leq(A,U)"],
  [193, ["H"], "hole(H) pred1(H,p,a)"],
  [193, ["H"], "hole(T) hole(H) label(A) pred1(A,p,a) leq(H,T) leq(A,H)"],
  [193, ["A"], "label(A) label(B) label(C) pred1(C,p,a) or(A,B,C) not(B,A)"],
  [193, ["A"], "label(A) pred1(A,p,a) pred1(A,q,a)"],
  [194, ["A", "B"], `hole(T) ${twoAtoms} leq(A,T) leq(B,T)`],
  [194, ["A", "B"], `label(N) hole(H) not(N,H) ${twoAtoms} leq(A,H) leq(B,H)`],
  [195, ["H"], "label(A) hole(H) not(A,H)"],
  [195, ["B"], "label(A) label(B) not(A,B)"],
  [195, [], "hole(T)"],
  [196, ["C", "A", "B"], "label(A) label(B) label(C) not(A,C) not(B,C) pred1(C,p,a)"],
])("error %i names %j in %s", (code, nodes, parts) => {
  expect(refusalOf(() => decode(parts))).toMatchObject({ code, faults: [{ nodes }] });
});

test.each([
  ["and(hole(A) label(B))", 13, 'expected ")" or "," but "l" found'],
  ["and(hole(A),lam(X,Y))", 13, /"lam" found; beta-convert/],
  ["and(hole(A),constructor)", 13, /^expected one of some, and/],
  ["and(hole(A),not(A))", 13, "expected 2 arguments for not but 1 found"],
  ["pred1(A,p,f(a))", 11, "expected a variable or an atom but a complex term found"],
])("places the syntax error in %s", (text, column, message) => {
  const error = refusalOf(() => holesemComsem.decode(text));
  expect(error).toMatchObject({ code: 192, place: { line: 1, column } });
  expect(error.message).toMatch(message);
});

test("nesting is refused just past the limit", () => {
  const nest = (depth: number) =>
    `${"some(X,".repeat(depth - 1)}pred1(A,p,X)${")".repeat(depth - 1)}`;
  expect(holesemComsem.decode(nest(limits.nesting)).size).toBe(2);
  expect(refusalOf(() => holesemComsem.decode(nest(limits.nesting + 1))).code).toBe(154);
  expect(refusalOf(() => holesemComsem.decode("and(".repeat(100_000))).code).toBe(154);
});

test("a file may hold many descriptions", () => {
  const items = holesemComsem.items(`${everyCatDoesNotPurr}\n${everyCatDoesNotPurr}\n% the end`);
  expect(items.map((item) => holesemComsem.decodeItem(item).size)).toEqual([10, 10]);
});

test("a description that is cut off anywhere costs no other", () => {
  const whole = "some(T,and(hole(T),and(label(B),and(pred1(B,'p q',X),leq(B,T))))).";
  for (let end = 1; end < whole.length; end++) {
    const items = holesemComsem.items(`${whole.slice(0, end)}\n${whole}\n`);
    expect(items.map(({ text }) => text)).toEqual([whole.slice(0, end).trimEnd(), whole]);
  }
});

test("a term may start a line anywhere within a description", () => {
  expect(holesemComsem.decode(everyCatDoesNotPurr.replaceAll("some(", "\nsome(")).size).toBe(10);
});

testRecognition(holesemComsem);
testMutations(holesemComsem, everyCatDoesNotPurr);
