const entities: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&apos;",
};

/** Whether XML 1.0 can hold the text. It has no way to write most control characters. */
export function fitsXml(text: string): boolean {
  return !/[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u.test(text);
}

/**
 * Escapes text for element content or for an attribute in either kind of quotes. Line ends and
 * tabs become character references, since parsers would normalise them. A character that XML
 * cannot hold becomes U+FFFD.
 */
export function escapeXml(text: string): string {
  return text.replace(
    /[&<>"'\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu,
    (char) => entities[char] ?? (fitsXml(char) ? `&#${char.charCodeAt(0)};` : "\uFFFD"),
  );
}
