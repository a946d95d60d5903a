const lineEnd = /\n/g;
const blockEnd = /\*\//g;

/** The pattern that ends the Oz or Prolog comment that this token opens, if it opens one. */
export function commentEnd(token: string): RegExp | undefined {
  if (token === "%") return lineEnd;
  return token === "/*" ? blockEnd : undefined;
}

/** A text without its Oz or Prolog comments and white space: enough to tell its format by. */
export function withoutLayout(start: string): string {
  return start.replace(/\s+|%.*|\/\*[^]*?(?:\*\/|$)/g, "");
}
