import { rewrite, type Rewritten } from "../rewrite.js";

/**
 * Where a format holds its users' text, which keeps its characters: between double quotes, between
 * quotes of either kind, or there and between tags.
 */
export type Quoting = "double" | "either" | "xml";

const spaces = String.raw`\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000`;
const zeroWidth = String.raw`\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff`;
// Joiners are part of the spelling in many scripts, but not after ASCII.
const joiners = String.raw`\u200c-\u200d`;
const invisible = String.raw`[${zeroWidth}]|[${joiners}](?<![^\0-\x7f].)`;
export const colourCode = String.raw`\x1b\[[\d;]{0,40}[mK]`;

const entities: Readonly<Partial<Record<string, string>>> = {
  ...{ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'", nbsp: "\u00a0", shy: "\u00ad" },
  ...{ lsquo: "‘", rsquo: "’", ldquo: "“", rdquo: "”", lang: "⟨", rang: "⟩" },
};
const entity = String.raw`&(?:(${Object.keys(entities).join("|")})|#(\d{1,6}|[xX][\dA-Fa-f]{1,5}));`;

const lookalikes = Object.entries({
  " ": spaces,
  "<": "⟨\u2329\u3008‹",
  ">": "⟩\u232a\u3009›",
  "-": "\u2010\u2011\u2013\u2212",
  "->": "→",
});
const plainFor = (character: string): string =>
  lookalikes.find(([, others]) => new RegExp(`[${others}]`).test(character))?.[0] ?? "";

/**
 * A string in straight quotes, in curly ones that may nest, or else in any. One that is not closed
 * takes the rest of its line.
 */
function stringIn(straight: string, curly: string): string {
  const plain = String.raw`[^${straight}\\\n]*`;
  const quote = `[${straight}${curly}]`;
  const delimited = String.raw`(?=[\s${zeroWidth}\x1b<⟨\]),:;}/>?]|$)`;
  const exact = String.raw`${straight}${plain}(?:\\.${plain}){0,999}${straight}${delimited}`;
  const [open, close] = curly;
  const flat = String.raw`[^${straight}${curly}\n]*`;
  const nested = `${open}${flat}(?:${open}${flat}${close}${flat}){1,99}${close}${delimited}`;
  const loose = String.raw`${quote}.*?(?:(?<![^\\]\\)${quote}${delimited}|$)`;
  return String.raw`(?:(?<!\w)|(?<=${colourCode}))(?:${exact}|${nested}|${loose})`;
}

const double = stringIn('"', "“”„");
const either = `${double}|${stringIn("'", "‘’‚")}`;
const texts = {
  double,
  either,
  xml: String.raw`${either}|(?<=>)[^<]+|<!\[CDATA\[[^]*?(?:\]\]>|$)`,
};

function straighten(text: string): string {
  if (/^["“”„]/.test(text)) return text.replace(/^.|[“”]$/g, '"');
  return /^['‘’‚]/.test(text) ? text.replace(/^.|[‘’]$/g, "'") : text;
}

function decodeEntity([, name, number]: RegExpExecArray): string {
  return entities[name] ?? String.fromCodePoint(Number(`0${number}`));
}

/** Undoes what terminals, web pages and word processors do to a text. */
export function cleanCharacters(text: string, quoting: Quoting): Rewritten {
  let cleaned: Rewritten = { text, original: (offset) => offset };
  // If these show outside the strings, they were applied to the whole text, strings included.
  for (const [source, replacement] of [
    [colourCode, () => ""],
    [entity, decodeEntity],
  ] as const) {
    const pattern = new RegExp(source, "g");
    const outside = cleaned.text.replace(new RegExp(texts[quoting], "gm"), " ");
    if (outside.search(pattern) >= 0) cleaned = rewrite(cleaned, pattern, replacement);
  }
  const others = lookalikes.map(([, characters]) => characters).join("");
  const tokens = new RegExp(`(${invisible}|[${others}])|${texts[quoting]}`, "gm");
  return rewrite(cleaned, tokens, (match) => {
    if (match[1]) return plainFor(match[1]);
    const isContent = quoting === "xml" && match.input[match.index - 1] === ">";
    return isContent ? match[0] : straighten(match[0]);
  });
}

const colourCodes = new RegExp(colourCode, "g");

export const withoutColours = (text: string): string => text.replace(colourCodes, "");

const unseen = new RegExp(`${invisible}|${colourCode}`, "g");

/** For a role or the like that its syntax puts in a string, where cleaning would leave it alone. */
export const visibleName = (text: string): string => text.replace(unseen, "").trim();

const obstacles = new RegExp(
  `[${spaces}${zeroWidth}${joiners}]|${colourCode}|&nbsp;|(⟩|&gt;)`,
  "g",
);
const obstacleStart = new RegExp(`[^ -~](?<=[${spaces}${zeroWidth}${joiners}\\x1b⟩])`);

/** A text of the same length, in which nothing that pasting adds hides the bounds of items. */
export function maskCharacters(text: string): string {
  // Most text has none of them, and one range is searched faster than the alternatives.
  const hasEntity = text.includes("&nbsp;") || text.includes("&gt;");
  if (!hasEntity && !obstacleStart.test(text)) return text;
  return text.replace(obstacles, (match, angle) => (angle ? ">" : "").padEnd(match.length));
}
