// The printed logic must be true in the same small models as the MRS, which is evaluated directly.
import fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../../../packages/core/test/runs.js";
import { installed, nltk } from "../src/programs.js";
import { write as writeWithRoles } from "../src/write.js";
import { readings } from "./sentences.js";

const write = (...args) => writeWithRoles(...args).replace(/_ARG\d/g, "");
const things = ["a", "b", "c"];
const quantifiers = {
  _a_q: (range, body) => range.some(body),
  _The_q_rel: (range, body) => range.some(body),
  exist_q: (range, body) => range.some(body),
  _every_q: (range, body) => range.every(body),
  _no_q: (range, body) => !range.some(body),
};

/** Grows a scoped MRS from a stream of random numbers. A label is a list of predications. */
function grow(numbers) {
  const pick = (list) => list[numbers.next().value % list.length];
  let count = 2;
  function label(depth, bound) {
    const term = () => pick([...bound, ...bound, "e1", "e2"]);
    const below = (more = []) => label(depth - 1, [...bound, ...more]);
    const predication = () => {
      const name = pick(
        depth > 0
          ? ["p", "neg", "_if_x_then", "q", "q"]
          : ["p", "p", "r", "r", "_be_v_id", "_be_v_there"],
      );
      if (name === "neg") return { name, event: term(), scopes: [below()], terms: [] };
      if (name === "_if_x_then")
        return { name, event: term(), scopes: [below(), below()], terms: [] };
      if (name === "_be_v_id") return { name, event: term(), scopes: [], terms: [term(), term()] };
      if (name === "_be_v_there") return { name, event: term(), scopes: [], terms: [] };
      if (name !== "q")
        return { name, scopes: [], terms: name === "p" ? [term()] : [term(), term()] };
      const variable = `x${++count}`;
      return {
        name: pick(Object.keys(quantifiers)),
        variable,
        scopes: [below([variable]), below([variable])],
        terms: [],
      };
    };
    return Array.from({ length: pick([1, 1, 2]) }, predication);
  }
  return label(3, []);
}

function toMrs(top) {
  const rels = [];
  let handles = 0;
  function add(label) {
    const handle = `h${++handles}`;
    for (const { name, variable, event, scopes, terms } of label) {
      const values = [variable ?? event ?? [], terms, scopes.map(add)].flat();
      // Nothing introduces the events as its ARG0, so they are bound wherever their uses part.
      const first = variable || event ? 0 : 1;
      const roles = values.map(
        (value, at) => `${variable ? ["ARG0", "RSTR", "BODY"][at] : `ARG${first + at}`}: ${value}`,
      );
      rels.push(`[ ${name} LBL: ${handle} ${roles.join(" ")} ]`);
    }
    return handle;
  }
  add(top);
  return readings(rels.join(" "));
}

const uses = (part, event) =>
  Array.isArray(part)
    ? part.reduce((sum, each) => sum + uses(each, event), 0)
    : uses(part.scopes, event) + part.terms.filter((term) => term === event).length;

/** An event gets its value on the way down, where its uses part or end. */
function isTrue(top, facts) {
  function closing(parts, values, holds) {
    const event = ["e1", "e2"].find((each) => {
      const total = uses(top, each);
      return (
        !(each in values) &&
        total > 0 &&
        uses(parts.all, each) === total &&
        parts.below.every((part) => uses(part, each) < total)
      );
    });
    return event
      ? things.some((thing) => closing(parts, { ...values, [event]: thing }, holds))
      : holds(values);
  }
  const label = (parts, values) =>
    closing({ all: parts, below: parts }, values, (inner) =>
      parts.every((part) => predication(part, inner)),
    );
  function predication(part, outer) {
    const { name, variable, scopes, terms } = part;
    const closed = (values, holds) => closing({ all: part, below: scopes }, values, holds);
    if (variable) {
      const instance = (thing) =>
        closed({ ...outer, [variable]: thing }, (values) =>
          name === "_every_q"
            ? !label(scopes[0], values) || label(scopes[1], values)
            : scopes.every((each) => label(each, values)),
        );
      return quantifiers[name](things, instance);
    }
    return closed(outer, (values) => {
      const args = terms.map((term) => values[term]);
      if (name === "neg") return !label(scopes[0], values);
      if (name === "_if_x_then") return !label(scopes[1], values) || label(scopes[0], values);
      if (name === "_be_v_id") return args[0] === args[1];
      return name === "_be_v_there" || facts.includes(`${name}_${args.length} ${args.join(" ")}`);
    });
  }
  return label(top, {});
}

function smtlibIsTrue(script, facts) {
  const assertion = script.split("\n").at(-1);
  const [, formula] = JSON.parse(
    assertion
      .replace(/[^\s()]+/g, '"$&"')
      .replaceAll("(", "[")
      .replaceAll(")", "]")
      .replaceAll(" ", ","),
  );
  function holds(expression, values) {
    if (expression === "true") return true;
    const [head, ...args] = expression;
    const each = (part) => holds(part, values);
    if (head === "exists" || head === "forall") {
      const [[variable], ...others] = args[0];
      const body = others.length > 0 ? [head, others, args[1]] : args[1];
      return things[head === "exists" ? "some" : "every"]((thing) =>
        holds(body, { ...values, [variable]: thing }),
      );
    }
    if (head === "not") return !each(args[0]);
    if (head === "and") return args.every(each);
    if (head === "=>") return !each(args[0]) || each(args[1]);
    const terms = args.map((name) => values[name] ?? expect.unreachable(`${name} is free`));
    return head === "=" ? terms[0] === terms[1] : facts.includes([head, ...terms].join(" "));
  }
  return holds(formula, {});
}

const possibleFacts = things.flatMap((one) => [
  `p_1 ${one}`,
  ...things.map((other) => `r_2 ${one} ${other}`),
]);
const cases = fc
  .sample(
    fc.tuple(
      fc.infiniteStream(fc.noBias(fc.nat(9999))),
      fc.array(fc.subarray(possibleFacts), { minLength: 4, maxLength: 4 }),
    ),
    runs(300, 15),
  )
  .map(([numbers, models]) => {
    const top = grow(numbers);
    const [reading] = toMrs(top);
    return { reading, models, truths: models.map((facts) => isTrue(top, facts)) };
  });

test("the cases are often true and often false", () => {
  const truths = cases.flatMap((each) => each.truths);
  expect(truths.filter(Boolean).length / truths.length).toBeCloseTo(0.5, 0.3);
});

test("logic-smtlib is true where the MRS is", () => {
  for (const { reading, models, truths } of cases) {
    const script = write("logic-smtlib", reading);
    expect(
      models.map((facts) => smtlibIsTrue(script, facts)),
      script,
    ).toEqual(truths);
  }
});

test.runIf(installed.nltk || process.env.UTOOL_TEST_TOOLS)(
  "NLTK finds logic-nltk true where the MRS is",
  async () => {
    const some = cases.slice(0, 100);
    const program = `
def holds(text, facts):
    rows = [fact.split() for fact in facts]
    valuation = Valuation([(name, {tuple(row[1:]) for row in rows if row[0] == name}) for name in ("p_1", "r_2")])
    return Model(set("abc"), valuation).satisfy(Expression.fromstring(text), Assignment(set("abc")))
print(json.dumps([[holds(text, facts) for facts in models] for text, models in data]))`;
    const data = some.map(({ reading, models }) => [write("logic-nltk", reading), models]);
    expect(await nltk(program, data)).toEqual(some.map(({ truths }) => truths));
  },
);
