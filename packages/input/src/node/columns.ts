const [newline, separator] = [0x0a, 0x40];

/** Whether bytes rule out that `@` and LF are the bytes that they are in ASCII, or that LF ends lines. */
const isOdd = (bytes: Buffer): boolean =>
  bytes.some(
    (byte, at) => byte < 0x20 && byte !== 0x09 && !(byte === 0x0d && at === bytes.length - 1),
  );

/**
 * Empties the fields of a table that are not wanted, before they are decoded: most of a treebank is
 * derivations. The first line stays whole, and so does a table that it shows to be in UTF-16, packed
 * or with other line ends.
 */
export async function* onlyColumns(
  bytes: AsyncIterable<Uint8Array>,
  wanted: readonly number[],
): AsyncGenerator<Uint8Array> {
  const last = Math.max(...wanted);
  let state: "first line" | "cutting" | "whole" = "first line";
  let column = 0;
  for await (const { buffer, byteOffset, length } of bytes) {
    const piece = Buffer.from(buffer, byteOffset, length);
    const next = (byte: number, from: number): number => {
      const at = piece.indexOf(byte, from);
      return at < 0 ? length : at;
    };
    let at = 0;
    if (state === "first line") {
      at = next(newline, 0);
      state = isOdd(piece.subarray(0, at)) ? "whole" : at < length ? "cutting" : state;
    }
    if (state !== "cutting") {
      yield piece;
      continue;
    }
    // What stays moves to the front. It starts with the first field, so that no line becomes blank.
    let kept = at;
    for (let lineEnd = -1, fieldEnd = -1; at < length;) {
      if (lineEnd < at) lineEnd = next(newline, at);
      if (fieldEnd < at && column <= last) fieldEnd = next(separator, at);
      const end = column <= last ? Math.min(fieldEnd, lineEnd) : lineEnd;
      if (column === 0 || wanted.includes(column)) {
        piece.copyWithin(kept, at, end);
        kept += end - at;
      }
      if (end < length) {
        piece[kept++] = piece[end];
        column = end === lineEnd ? 0 : column + 1;
      }
      at = end + 1;
    }
    yield piece.subarray(0, kept);
  }
}
