/** Graphviz refuses a very long string, and cannot lay out a very wide node. */
const pieceLength = 500;

function pieces(text: string): string[] {
  if (text.length <= pieceLength) return [text];
  return text.match(new RegExp(`.{1,${pieceLength}}`, "gsu")) ?? [];
}

/** A node identifier. Different names give different identifiers. */
export function quoteName(name: string): string {
  return pieces(name)
    .map((piece) => JSON.stringify(piece))
    .join(" + ");
}

// Graphviz expands entities in labels, and backslash sequences such as \N.
const escapes: Readonly<Partial<Record<string, string>>> = {
  '"': '\\"',
  "\\": "\\\\",
  "&": "&amp;",
  "\n": "\\n",
};

/** Unicode has pictures for the ASCII control characters. */
function picture(char: string): string {
  return char < " " ? String.fromCharCode(0x2400 + char.charCodeAt(0)) : "\uFFFD";
}

function escapeLabel(text: string): string {
  return text.replace(/["\\&\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, (char) => escapes[char] ?? picture(char));
}

/** A string that Graphviz shows as the text of the label, in several lines if it is very long. */
export function quoteLabel(label: string): string {
  return `"${pieces(label).map(escapeLabel).join('\\n" + "')}"`;
}
