import { limits } from "@utool/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { runs } from "../../core/test/runs.js";
import { jsonSplitter, parseJson } from "../src/index.js";
import { refusalOf } from "./support/inputs.js";

describe("parseJson", () => {
  it("says where and what it expected", () => {
    expect(() => parseJson('{\n "a": 1\n "b": 2}')).toThrow(
      expect.objectContaining({
        code: 192,
        message: 'expected "," or "}" but "\\"" found',
        place: { line: 3, column: 2, excerpt: '   "b": 2}\n   ^' },
      }),
    );
  });

  it("locates every error that JSON.parse finds", () => {
    let broken = 0;
    const check = (json, at, insert) => {
      const text = json.slice(0, at % json.length) + insert + json.slice((at % json.length) + 1);
      let value;
      try {
        value = JSON.parse(text);
      } catch {
        broken++;
        const error = refusalOf(() => parseJson(text));
        expect(error).toMatchObject({ code: 192, place: { line: expect.any(Number) } });
        return;
      }
      expect(parseJson(text)).toEqual(value);
    };
    const insert = fc.constantFrom("", ...'{}[]",:\\0-e.\n\u00a0');
    fc.assert(fc.property(fc.json(), fc.nat(), insert, check), runs(1000, 1));
    expect(broken).toBeGreaterThan(300);
    expect(() => parseJson("[".repeat(100_000))).toThrow(expect.objectContaining({ code: 154 }));
  });
});

describe("jsonSplitter", () => {
  const split = (...pieces) => {
    const splitter = jsonSplitter(["first"])();
    const items = [...pieces.flatMap((piece) => splitter.push(piece)), ...splitter.end()];
    return items.map((item) => item.error?.code ?? item.text);
  };

  it("finds any objects in an array or on lines", () => {
    const check = (values, indent) => {
      const texts = values.map((value) => JSON.stringify({ value }, null, indent));
      expect(split(`[${texts.join(",")}]`)).toEqual(texts);
      expect(split(...texts.join("\n"))).toEqual(texts);
    };
    fc.assert(fc.property(fc.array(fc.jsonValue()), fc.nat(2), check), runs(100, 2));
  });

  it("resumes after a broken item, and reports an array that is cut off", () => {
    const good = '{"first":1}';
    expect(split(`[{"first":["a, ${good}, oops, ${good}`)).toEqual([
      '{"first":["a,',
      good,
      "oops,",
      good,
      192,
    ]);
  });

  it("makes an item past the limit an error at once, and goes on", () => {
    const pieces = new Array(limits.itemLength / 2 ** 20 + 1).fill("a".repeat(2 ** 20));
    expect(split('{"first":"', ...pieces, '"}\n{"first":1}')).toEqual([154, '{"first":1}']);
    expect(jsonSplitter(["first"])().push(`{"first":"${pieces.join("")}`)).toMatchObject([
      { error: { code: 154 } },
    ]);
  });
});
