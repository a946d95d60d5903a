import { UtoolError, type Item, type ItemSplitter } from "@utool/core";

export const needsParser =
  "needs a parser: name a grammar that ACE has compiled, with --grammar or UTOOL_GRAMMAR";

/**
 * The error that says of `subject` that it needs a parser. Its cause has the message without the
 * advice, for a front end in which a parser is got in another way.
 */
export function proseError(code: number, subject: string): UtoolError {
  const cause = { kind: "needs-parser", message: `${subject} needs a parser` };
  return new UtoolError(code, `${subject} ${needsParser}`, { cause });
}

/** Whether a text has words, and none of the signs that all formats are built from. */
export const isProse = (text: string): boolean =>
  /\p{L}[,.!?]?\s+[\p{L}"“(]|\p{Lo}|\p{L}[.!?]/u.test(text) &&
  !/[[\]{}<>=\0]|\w\(|^\s*[(%;#/]|\w\s\/\s|[A-Z]{3}\d?:/m.test(text);

/** Makes an item of each line that is not empty, with the line as its sentence. */
export function sentenceSplitter(): ItemSplitter {
  let [rest, line] = ["", 0];
  const items = (lines: readonly string[]): Item[] =>
    lines.flatMap((text) => {
      line++;
      return text.trim() === "" ? [] : { text: "", line, column: 1, sentence: text.trim() };
    });
  return {
    push(text) {
      // A last CR waits, as its LF may follow.
      const lines = (rest + text).split(/\r\n|\r(?!$)|[\n\u2028\u2029]/);
      // The parser refuses a far shorter line, so the rest of this one is not needed.
      rest = (lines.pop() as string).slice(0, 64 * 1024);
      return items(lines);
    },
    end: () => items([rest]),
  };
}
