import type { Fault, Item } from "@utool/core";

// Western text has a few accented letters among plain ones. Other encodings give runs, or odd signs.
const letter = "[À-ÖØ-öø-ÿŠšŒœŽžŸ]";
const sign = "[¤¥¦¨¬¯±³´¶¸¹¼½¾×÷‚ƒ†‡ˆ‰˜]";
const garbled = new RegExp(
  String.raw`[\x80-\x9f]|${letter}{3}|[¡-ÿ]{4}|${sign}[¡-ÿ]|${letter}${sign}|[a-z][±³¶¹¼¿][a-z]|[³¶][a-z]{2}|[‚ƒ][^\sA-Z]`,
);

/** The warnings for an item of a source that was read, at least in part, as Windows-1252. */
export function encodingWarnings({ text, sentence = "" }: Item): Fault[] | undefined {
  const found = garbled.exec(`${sentence} ${text}`);
  if (!found) return undefined;
  const sample = /[^\s"]{1,12}/.exec(found.input.slice(found.index))?.[0].replace(/\p{Cc}/gu, "?");
  const message = `the input is not UTF-8, and as Windows-1252 it looks garbled ("${sample}"); name its encoding (--encoding), or convert it`;
  return [{ kind: "garbled-text", message, nodes: [] }];
}
