import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { runs } from "../../core/test/runs.js";
import { escapeXml, fitsXml, readXml, xmlSplitter } from "../src/index.js";

describe("readXml", () => {
  it("reads elements, attributes and text", () => {
    expect(
      readXml('<!DOCTYPE a SYSTEM "a.dtd"><a k="&lt;"><b/>x<![CDATA[<y>]]></a>'),
    ).toMatchObject({
      name: "a",
      attributes: { k: "<" },
      children: [{ name: "b" }],
      text: "x<y>",
    });
  });

  it.each([
    "",
    "<a><b></a>",
    "<a/><a/>",
    "<a>&nbsp;</a>",
    "<a>&constructor;</a>",
    '<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>',
  ])("refuses '%s'", (text) => {
    expect(() => readXml(text)).toThrow(expect.objectContaining({ code: 192 }));
  });

  it("refuses nesting past the limit", () => {
    expect(() => readXml("<a>".repeat(5000))).toThrow(expect.objectContaining({ code: 154 }));
  });

  it("reads back what escapeXml wrote", () => {
    const text = fc.string({ unit: fc.constantFrom(..."a&<>\"'\n\r\t ]😀\u0085") });
    const check = (value) => {
      const element = readXml(`<a k="${escapeXml(value)}">${escapeXml(value)}</a>`);
      expect([element.attributes.k, element.text]).toEqual([value, value]);
    };
    fc.assert(fc.property(text, check), runs(100, 1));
    expect([fitsXml("\0"), escapeXml("\0")]).toEqual([false, "\uFFFD"]);
  });
});

describe("xmlSplitter", () => {
  const split = (text) => {
    const splitter = xmlSplitter("a", ["list"])();
    return [...splitter.push(text), ...splitter.end()].map(
      (item) => item.error?.message ?? item.text,
    );
  };

  it("passes over the prolog, comments and containers", () => {
    const prolog = `<?xml version="1.0"?>\n<!DOCTYPE list [<!-- it's > --><!ENTITY e "<a>">]>`;
    const item = "<a\n><!-- </a> --><![CDATA[<a>]]><ab/></a >";
    expect(split(`${prolog}<list n="2">${item}<!-- <a/> --><a/></list>`)).toEqual([item, "<a/>"]);
    expect(split("<list/>")).toEqual([]);
  });

  it("makes items of what is broken or does not belong", () => {
    expect(split("<list><a><b\n<a></a><c/><a></a>")).toEqual([
      "<a><b",
      "<a></a>",
      "<c/>",
      "<a></a>",
      "malformed XML: expected </list>",
    ]);
  });
});
