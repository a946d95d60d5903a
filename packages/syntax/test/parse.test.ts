import { limits } from "@utool/core";
import peggy from "peggy";
import { expect, test } from "vitest";
import { parseWith } from "../src/parse.js";
import { placeAt } from "../src/place.js";
import { refusalOf } from "./support/inputs.js";

const { parse } = peggy.generate(`
  Nest = "(" &{ return options.checkDepth(offset(), offset()); } n:Nest ")" { return n + 1; }
    / "a" { return 0; }`);
const nest = (depth: number) => `${"(".repeat(depth)}a${")".repeat(depth)}`;

test("a syntax error has the given code, the place and what was expected", () => {
  const error = refusalOf(() => parseWith(parse, "((a]", 170));
  expect(error.code).toBe(170);
  expect(error.describe()).toBe('line 1, column 4: expected ")" but "]" found\n  ((a]\n     ^');
});

test("nesting is refused just past the limit", () => {
  expect(parseWith(parse, nest(limits.nesting))).toBe(limits.nesting);
  expect(refusalOf(() => parseWith(parse, nest(limits.nesting + 1))).code).toBe(154);
});

test("an excerpt is a short part of one line, without control characters", () => {
  expect(placeAt("one\n\x1btwo\nthree", 6)).toEqual({
    line: 2,
    column: 3,
    excerpt: "   two\n    ^",
  });
  const { excerpt } = placeAt(`${"a".repeat(500)}!${"b".repeat(500)}`, 500);
  expect(excerpt).toBe(`  …${"a".repeat(40)}!${"b".repeat(39)}…\n  ${" ".repeat(41)}^`);
});
