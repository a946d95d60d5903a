import { expect, test } from "vitest";
import { ozAtom, prologAtom } from "../src/atoms.js";

test.each([
  ["dog", "dog"],
  ["aB_9", "aB_9"],
  ["", "''"],
  ["Dog", "'Dog'"],
  ["_dog", "'_dog'"],
  ["9", "'9'"],
  ["café😀", "'café😀'"],
  ["o'clock", String.raw`'o\'clock'`],
  ["a\\b", String.raw`'a\\b'`],
  ["a\n", String.raw`'a\n'`],
  ["\r\t", String.raw`'\r\t'`],
])("writes %j alike in Oz and Prolog", (text, atom) => {
  expect([ozAtom(text), prologAtom(text)]).toEqual([atom, atom]);
});

test("writes other control characters by code, as each language does", () => {
  expect(ozAtom("\x01a\uD800")).toBe("'\\x01a\\ud800'");
  expect(prologAtom("\x01a")).toBe("'\\x1\\a'");
});
