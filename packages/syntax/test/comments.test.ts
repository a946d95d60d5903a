import { expect, test } from "vitest";
import { commentEnd, withoutLayout } from "../src/comments.js";

test("strips white space and both kinds of comment, also unfinished ones", () => {
  expect(withoutLayout("\uFEFF% a /*\r\n f /* b\n% */ (x) /* c")).toBe("f(x)");
});

test("finds where a comment ends", () => {
  const ends = ["%", "/*", "/"]
    .map((token) => commentEnd(token))
    .map((end) => end && "a*/\n".search(end));
  expect(ends).toEqual([3, 1, undefined]);
});
