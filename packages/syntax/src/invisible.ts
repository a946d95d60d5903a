/** For a syntax error: the first invisible character in the word at an offset, by its code point. */
export function noteOnInvisible(text: string, offset: number): string {
  // With the u flag, the cut does not leave half a surrogate pair.
  const word = /^[^ \t\n]{0,40}/u.exec(text.slice(offset, offset + 81))?.[0] ?? "";
  const invisible = /(?![ \t\n])[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/u;
  const code = invisible.exec(word)?.[0].codePointAt(0);
  if (code === undefined) return "";
  return `; there is an invisible character, U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}
