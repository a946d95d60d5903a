// Checks each logical rule, and each annotation line, on small finite models.
import { describe, expect, test } from "vitest";
import { dice } from "../../core/test/graphs.js";
import { parseRules, ruleSets } from "../src/index.js";

const share = (restriction, body) => restriction.filter((holds, i) => holds && body[i]).length;
const size = (restriction) => restriction.filter(Boolean).length;
const some = (r, b) => share(r, b) > 0;
const all = (r, b) => share(r, b) === size(r);
const determiners = {
  _a_q: some,
  _some_q: some,
  _some_q_indiv: some,
  some_q: some,
  _another_q: some,
  "_such+a_q": some,
  "_what+a_q": some,
  _every_q: all,
  every_q: all,
  _each_q: all,
  _all_q: all,
  _most_q: (r, b) => 2 * share(r, b) > size(r),
  _half_q: (r, b) => 2 * share(r, b) >= size(r),
  _enough_q: (r, b) => share(r, b) >= 2,
  _no_q: (r, b) => share(r, b) === 0,
};
const connectives = {
  and: (a, b) => a && b,
  or: (a, b) => a || b,
  imp: (a, b) => !a || b,
  not: (a) => !a,
  neg: (a) => !a,
};

/** The truth of a node, given a way to ask for that of its children under a value of its variable. */
function truth(label, domain, arity, child) {
  const over = (i) => domain.map((value) => child(i, value));
  if (label in determiners) return determiners[label](over(0), over(1));
  if (label === "some" || label === "all")
    return over(1)[label === "some" ? "some" : "every"](Boolean);
  return connectives[label](...Array.from({ length: arity }, (_, i) => child(i)));
}

function holdsInModels({ elements, annotation }, roll) {
  const above = (element, side) =>
    element[side] ? [element[side].parent, ...above(element[side].parent, side)] : [];
  for (let trial = 0; trial < 1500; trial++) {
    const domain = [0, 1, 2].slice(0, 1 + roll(3));
    const labelOf = new Map(
      elements
        .filter(({ test }) => test)
        .map((e) => [e, [...e.test.labels][roll(e.test.labels.size)]]),
    );
    const facts = new Map();
    const evaluate = (element, side, values) => {
      if (element.test) {
        const child = (i, value) =>
          evaluate(
            elements.find((e) => e[side]?.parent === element && e[side].index === i),
            side,
            new Map(values).set(element, value),
          );
        return truth(labelOf.get(element), domain, element.children.length, child);
      }
      // Both sides are readings, so a subformula has only variables that are bound on both.
      const binders = above(element, "before").filter((binder) =>
        above(element, "after").includes(binder),
      );
      const key = `${elements.indexOf(element)} ${binders.map((binder) => values.get(binder))}`;
      if (!facts.has(key)) facts.set(key, roll(2) === 0);
      return facts.get(key);
    };
    const [left, right] = ["before", "after"].map((side) =>
      evaluate(
        elements.find((e) => !e[side]),
        side,
        new Map(),
      ),
    );
    if (annotation === "+" ? left && !right : annotation === "-" ? right && !left : left !== right)
      return false;
  }
  return true;
}

describe.each(["erg-logic", "fol"])("%s", (name) => {
  const { rewrites, annotations } = parseRules(ruleSets[name]);

  test.each(rewrites.map((rewrite) => [rewrite.source.text, rewrite]))(
    "%s is a logical truth",
    (_, rewrite) => {
      expect(holdsInModels(rewrite, dice(1))).toBe(true);
    },
  );

  test.each([...annotations.children])("annotation %s passes on monotonicity", (key, passed) => {
    const [annotation, arity, label] = key.split(" ");
    const roll = dice(2);
    for (let trial = 0; trial < 300; trial++) {
      const before = passed.map(() => [0, 1, 2].map(() => roll(2) === 0));
      const after = before.map((row, i) =>
        row.map((holds) => (passed[i] === "0" || roll(2) ? holds : passed[i] === "+")),
      );
      const [was, is] = [before, after].map((rows) =>
        truth(label, [0, 1, 2], Number(arity), (i, value = 0) => rows[i][value]),
      );
      expect(annotation === "+" ? was && !is : is && !was).toBe(false);
    }
  });
});

test.each([
  "[+] _every_q(X, _a_q(Y, Z)) -> _a_q(Y, _every_q(X, Z))",
  "_most_q#1(X, _most_q#2(Y, Z)) = _most_q#2(Y, _most_q#1(X, Z))",
])("the models refute %s", (rule) =>
  expect(holdsInModels(parseRules(rule).rewrites[0], dice(1))).toBe(false),
);

test.each(["erg", "fol"])("%s-equivalences holds all but the weakening rules", (name) => {
  const texts = (rules) =>
    parseRules(rules)
      .rewrites.filter(({ annotation }) => !annotation)
      .map(({ source }) => source.text);
  expect(ruleSets[`${name}-equivalences`]).not.toContain("->");
  expect(texts(ruleSets[`${name}-equivalences`])).toEqual(texts(ruleSets[name]));
});
