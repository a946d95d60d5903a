import { escapeXml } from "@utool/xml";

/** Those that are undefined are left out. */
export type Attributes = Readonly<Record<string, string | number | bigint | boolean | undefined>>;

/** Old clients match replies with patterns, so the quotes and spaces are those of Java Utool. */
function opening(name: string, attributes: Attributes): string {
  const pairs = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return `<${name}${pairs.map(([key, value]) => ` ${key}='${escapeXml(String(value))}'`).join("")}`;
}

/** A line with a start tag. */
export const startTag = (name: string, attributes: Attributes): string =>
  `${opening(name, attributes)} >\n`;

/** A line with an element that has no content. */
export const emptyTag = (name: string, attributes: Attributes): string =>
  `${opening(name, attributes)} />\n`;

/** Markup as Latin-1, with references for all other characters. */
export function toLatin1(markup: string): Buffer {
  const text = markup.replace(/[\u0100-\u{10FFFF}]/gu, (char) => `&#${char.codePointAt(0)};`);
  return Buffer.from(text, "latin1");
}
