const formats: readonly (readonly [name: string, pattern: RegExp])[] = [
  ["MRP", /^[\s[]*\{[^]*?"(?:flavor|framework|tops)"\s*:/],
  ["EDS", /^[\s[]*\{[^]*?"edges"\s*:\s*\{/],
  ["EDS", /^\s*\{\s*(?:[\w|]*:)?\s*(?:\([a-z ]+\)\s*)?\|?\s*[a-z_]\d+:\S[^\n[]*(?:\{[^}]*\})?\[/],
  [
    "EDS",
    /^\s*\(\s*[^\s()/]+\s*\/\s*(?:_|[^]*:BV\s)(?![^]*:[\w-]*-(?:N?EQ|H|HEQ)\b)[^]*:(?:ARG\d|BV)\b/,
  ],
  [
    "AMR",
    /^\s*\(\s*[^\s()/]+\s*\/\s*[a-z][\w-]*(?![^]*:(?:cvarsort|[\w-]*-(?:N?EQ|H|HEQ))\b)[\s)]/,
  ],
];

/** Says so if a text that no codec can read is in a format for meanings that leaves scope out. */
export function whyScopeless(text: string): string | undefined {
  const start = text.slice(0, 16 * 1024).replace(/^[ \t]*#.*/gm, "");
  const name = formats.find(([, pattern]) => pattern.test(start))?.[0];
  return name && `this is ${name}, which holds no scope; give the MRS or DMRS of the sentence`;
}
