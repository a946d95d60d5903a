const bare = /^[a-z][A-Za-z0-9_]*$/;
const needsEscape = /['\\\p{Cc}\p{Cs}]/gu;
const escapes: Readonly<Partial<Record<string, string>>> = {
  "'": "\\'",
  "\\": "\\\\",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
};

function atom(text: string, byCode: (hex: string) => string): string {
  if (bare.test(text)) return text;
  const escape = (char: string): string => escapes[char] ?? byCode(char.charCodeAt(0).toString(16));
  return `'${text.replace(needsEscape, escape)}'`;
}

/** A text as a Prolog atom: bare if it can be, else in single quotes, and always on one line. */
export function prologAtom(text: string): string {
  return atom(text, (hex) => `\\x${hex}\\`);
}

/** A text as an Oz atom: bare if it can be, else in single quotes, and always on one line. */
export function ozAtom(text: string): string {
  // Oz has no escape for half a surrogate pair, which would not survive in a UTF-8 file.
  return atom(text, (hex) => (hex.length > 2 ? `\\u${hex}` : `\\x${hex.padStart(2, "0")}`));
}
