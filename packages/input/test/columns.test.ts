import fc from "fast-check";
import { expect, test } from "vitest";
import { runs } from "../../core/test/runs.js";
import { onlyColumns } from "../src/node/columns.js";

async function cut(bytes, size, wanted) {
  const pieces = [];
  for (let at = 0; at < bytes.length; at += size)
    pieces.push(Buffer.from(bytes.subarray(at, at + size)));
  const kept = [];
  for await (const piece of onlyColumns(pieces, wanted)) kept.push(piece);
  return Buffer.concat(kept);
}

test("the wanted fields stay and the others go, wherever the pieces end", async () => {
  const table = fc.string({
    unit: fc.constantFrom("a", "ø", "@", "@", "\n"),
    maxLength: 60,
    size: "max",
  });
  const columns = fc.array(fc.nat(4), { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(table, fc.integer({ min: 1, max: 9 }), columns, async (text, size, wanted) => {
      const emptied = (line) =>
        line
          .split("@")
          .slice(0, Math.max(...wanted) + 2)
          .map((field, at) => (at === 0 || wanted.includes(at) ? field : ""))
          .join("@");
      const expected = text.split("\n").map((line, at) => (at === 0 ? line : emptied(line)));
      expect(String(await cut(Buffer.from(text), size, wanted))).toBe(expected.join("\n"));
    }),
    runs(300, 25),
  );
});

test("a table in UTF-16, or with CR for line ends, stays whole", async () => {
  for (const bytes of [Buffer.from("1@a@b\n2@c@d\n", "utf16le"), Buffer.from("1@a@b\r2@c\n@d@e\r")])
    expect(await cut(bytes, 7, [2])).toEqual(bytes);
});
