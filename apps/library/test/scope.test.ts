import { examples, standardRegistry } from "@utool/codecs";
import { readPath } from "@utool/input/node";
import { expect, test } from "vitest";
import { workspace } from "../../cli/test/utool.js";
import { scope, scopePath } from "../src/node.js";

const { cwd, write } = workspace();
const text = examples.find(({ name }) => name === "student").text;

test("readings are counted, selected and written by the name of a codec", () => {
  const readings = scope(text, { order: "surface", limit: 1 });
  expect(readings.count).toBe(2n);
  expect([...readings].map((each) => each.write("scope-order"))).toEqual([
    "every student > a book",
  ]);
  expect(readings.at(-1).write("scope-order")).toBe("a book > every student");
  expect(readings.write("scope-order")).toBe("every student > a book\n");
  expect(readings.scopes()).toMatchObject([{ firstAbove: "1", secondAbove: "1" }]);
});

test("a filter works among the readings that are asked for", () => {
  const readings = scope(text, { filter: "erg", outscopes: [["book", "every"]] });
  expect([readings.count, readings.warnings]).toEqual([1n, []]);
});

test("an option without effect warns, and a text of several items needs a choice", () => {
  expect(scope(text, { quantifiers: "matrix" }).warnings).toMatchObject([{ kind: "no-effect" }]);
  expect(() => scope(text + text)).toThrow(
    "the input holds 2 items; choose one with the option item",
  );
  expect(scope(text + text, { item: 2 }).count).toBe(2n);
});

test.each([
  [() => scope(text, { distinkt: true }), 'scope has no option "distinkt"'],
  [() => scope(text, { distinct: "yes" }), 'distinct of scope must be true or false, not "yes"'],
  [() => scope(text, { outscopes: ["book", "every"] }), "must be a list of pairs"],
  [() => scope(text, { limit: -1 }), "a whole number from 0"],
  [() => scope(text, { filter: { rule: "" } }), "the name of a rule set"],
  [() => scope(Buffer.from(text)), "the text must be a string, not bytes"],
  [() => scope(text, null), "must be an object"],
  [() => scopePath(cwd, { prefered: true }), 'scopePath has no option "prefered"'],
  [() => readPath(cwd), "must be a registry"],
  [() => readPath(standardRegistry(), cwd, { id: 1 }), "must be a string, not 1"],
])("a mistake in plain JavaScript is error 141: %#", (call, message) => {
  expect(call).toThrow(
    expect.objectContaining({ code: 141, message: expect.stringContaining(message) }),
  );
});

test("a bad item of a path costs no other", async () => {
  write("items/1.mrs", "[ TOP: h0 RELS: <");
  write("items/2.mrs", text);
  const items = [];
  for await (const item of scopePath(`${cwd}/items`, { filter: "erg" })) items.push(item);
  expect(items.map(({ readings, error }) => readings?.count ?? error.code)).toEqual([192, 1n]);
  expect(items[1].sentence).toBe("Every student reads a book.");
});
