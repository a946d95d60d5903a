import { ErrorCode, UtoolError } from "@utool/core";
import { usageError } from "@utool/core/internal";

/** Turns pieces of bytes into text. Undefined ends the input. */
type Decode = (bytes: Uint8Array | undefined) => string;

/** How bytes become text. */
export interface Decoding {
  /** By default, what the bytes suggest. */
  readonly encoding?: string;
  /** Called where bytes are not UTF-8, and are taken for Windows-1252. */
  readonly onLegacy?: () => void;
}

/** The standard name of an encoding. Error 141 if there is no such one. */
export function encodingNamed(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    const message = `the encoding "${label}" is not known; some that are: utf-8, latin1, latin2, euc-jp, shift_jis, euc-kr, gbk, koi8-r`;
    throw usageError(message);
  }
}

const newline = 0x0a;
/** A longer line is not held back to be judged as a whole. */
const longestLine = 1 << 20;
const longestDeclaration = 256;

const startsCharacter = (byte: number): boolean => byte < 0x80 || byte >= 0xc0;

export function concat(pieces: readonly Uint8Array[]): Uint8Array {
  if (pieces.length === 1) return pieces[0];
  const all = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  pieces.reduce((at, piece) => (all.set(piece, at), at + piece.length), 0);
  return all;
}

function streaming(encoding: string): Decode {
  const decoder = new TextDecoder(encoding);
  // Without `stream`, some versions of Node read Windows-1252 as Latin-1.
  return (bytes) => (bytes ? decoder.decode(bytes, { stream: true }) : decoder.decode());
}

/** Over text with one character for each byte: a character in UTF-8, or else a byte above ASCII. */
const multibyte =
  /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|[\x80-\xff]/g;

/**
 * The stretches of a faulty line to be read as UTF-8. Windows-1252 may look like it by chance, as
 * ß“ does, but not for the most part, and not with the Ã that starts the accented Latin letters.
 */
function utf8Stretches(line: Uint8Array): { start: number; end: number }[] {
  const text = line.reduce((sofar, byte) => sofar + String.fromCharCode(byte), "");
  const all = [...text.matchAll(multibyte)];
  const valid = all.filter(([, character]) => character);
  const isUtf8 = 2 * valid.length > all.length || valid.some(([bytes]) => bytes[0] === "\xc3");
  return isUtf8
    ? valid.map(({ index, 0: bytes }) => ({ start: index, end: index + bytes.length }))
    : [];
}

/** UTF-8, and Windows-1252 for what is not, as files are often joined from both. */
function utf8OrLegacy(onLegacy?: () => void): Decode {
  const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  let legacy: Decode | undefined;
  let held: Uint8Array[] = [];
  let heldLength = 0;

  const attempt = (bytes: Uint8Array): string | undefined => {
    try {
      return utf8.decode(bytes);
    } catch {
      return undefined;
    }
  };
  const mixed = (line: Uint8Array): string => {
    onLegacy?.();
    legacy ??= streaming("windows-1252");
    let text = "";
    let done = 0;
    for (const { start, end } of utf8Stretches(line)) {
      const stretch = line.subarray(start, end);
      text += legacy(line.subarray(done, start)) + (attempt(stretch) ?? legacy(stretch));
      done = end;
    }
    return text + legacy(line.subarray(done));
  };
  const byLine = (bytes: Uint8Array): string => {
    let text = "";
    for (let start = 0, end; start < bytes.length; start = end) {
      end = bytes.indexOf(newline, start) + 1 || bytes.length;
      const line = bytes.subarray(start, end);
      text += attempt(line) ?? mixed(line);
    }
    return text;
  };

  return (bytes) => {
    let end = bytes ? bytes.lastIndexOf(newline) + 1 : 0;
    if (bytes && end === 0) {
      heldLength += bytes.length;
      if (heldLength > longestLine) end = Math.max(0, bytes.findLastIndex(startsCharacter));
      if (end === 0 && heldLength < 2 * longestLine) return (held.push(bytes), "");
    }
    const lines = concat(bytes ? [...held, bytes.subarray(0, end)] : held);
    held = bytes && end < bytes.length ? [bytes.subarray(end)] : [];
    heldLength = held[0]?.length ?? 0;
    // Each of several joined files may start with a byte-order mark.
    const text = attempt(lines) ?? byLine(lines);
    return text.includes("\uFEFF") ? text.replace(/^\uFEFF/gm, "") : text;
  };
}

function declared(encoding: string, onLegacy?: () => void): Decode {
  // A declaration that can be read bytewise is not in UTF-16, whatever it says.
  if (/^(utf-?(8|16.*)|(us-)?ascii)$/i.test(encoding)) return utf8OrLegacy(onLegacy);
  try {
    return streaming(encoding);
  } catch {
    const message = `the declared encoding "${encoding}" is not known`;
    throw new UtoolError(ErrorCode.input, message, { place: { line: 1, column: 1 } });
  }
}

/** Undefined while the start of the input is too short to tell. */
function choose(
  start: Uint8Array,
  isComplete: boolean,
  { encoding: given, onLegacy }: Decoding,
): Decode | undefined {
  if (start.length < 2 && !isComplete) return undefined;
  const [first, second] = start;
  const hasMark = first >= 0xfe && first + second === 0xfe + 0xff;
  if (given !== undefined && !hasMark && encodingNamed(given) !== "utf-8") return streaming(given);
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0))
    return streaming("utf-16le");
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0))
    return streaming("utf-16be");

  const text = String.fromCharCode(...start.subarray(0, longestDeclaration)).trimStart();
  if (!"<?xml".startsWith(text.slice(0, 5))) return utf8OrLegacy(onLegacy);
  if (!text.includes(">") && start.length < longestDeclaration && !isComplete) return undefined;
  const encoding = /^<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)["']/.exec(text)?.[1];
  return declared(given ?? encoding ?? "utf-8", onLegacy);
}

/** Decodes an input piece by piece. The pieces must stay unchanged. */
export function createDecoder(decoding: Decoding = {}): Decode {
  let start: Uint8Array = new Uint8Array();
  let decode: Decode | undefined;
  return (bytes) => {
    if (decode) return decode(bytes);
    if (bytes) start = start.length === 0 ? bytes : concat([start, bytes]);
    decode = choose(start, !bytes, decoding);
    return decode ? decode(start) + (bytes ? "" : decode(undefined)) : "";
  };
}

/**
 * The text of a file: UTF-8 with or without a byte-order mark, UTF-16, or the encoding that an XML
 * declaration names. Bytes that are not UTF-8 are read as Windows-1252.
 */
export function decodeText(bytes: Uint8Array): string {
  const decode = createDecoder();
  return decode(bytes) + decode(undefined);
}
