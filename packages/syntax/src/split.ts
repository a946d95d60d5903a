import { ErrorCode, limits, type Item, type ItemSplitter, type Place } from "@utool/core";
import { maskCharacters, withoutColours } from "./pasted/characters.js";
import { marginBlanker } from "./pasted/margin.js";

/** How far a landmark may extend, and how far its pattern may look behind or ahead. */
const reach = 4096;

/**
 * Walks through a text from landmark to landmark, for ever: it yields a pattern with the `g` flag
 * and gets its next match. For the items not to depend on how the text arrives, a pattern must
 * look at most 4,096 characters either way, and not ahead past a line end. It may rely on a line
 * end before the first line and after the last.
 */
export type Scan<Result = never> = Generator<RegExp, Result, RegExpExecArray>;

/** A place in the text that stays valid as the scan goes on, unlike the offset of a match. */
export interface Mark {
  readonly fromStart: number;
}

/** Collects the items of a text. Each cut takes what lies between the last one and a place. */
export type ItemCollector = Omit<ScanningSplitter, keyof ItemSplitter>;

/**
 * Makes splitters that cut where a scan tells them to. What is left at the end is an item too. The
 * scan does not see the quote markers, fences, colour codes and odd spaces of pasted text.
 */
export function scanningSplitter(scan: (collector: ItemCollector) => Scan): () => ItemSplitter {
  return () => new ScanningSplitter(scan);
}

class ScanningSplitter implements ItemSplitter {
  /** Goes with the items that follow. */
  sentence: string | undefined;
  /** The syntax error that it would be for the text to end before another item. */
  unfinished: string | undefined;
  /** Inside a wrapper, what even a broken item holds. `keep` passes over any other text. */
  traces: RegExp | undefined;
  /** Called when the text has ended, for a scan that waits to see what follows an item. */
  atEnd: (() => void) | undefined;
  readonly #scan: Scan;
  readonly #blankMargin = marginBlanker();
  #pattern: RegExp;
  #items: Item[] = [];
  /** The text in sight, with the offsets up to which it is scanned and taken. */
  #window = "\n";
  /** The window as the scan sees it. */
  #masked = "\n";
  /** How much text lies before the window. */
  #slid = 0;
  #scanned = 1;
  #taken = 1;
  /** Where the taken text ends. */
  #place: Place = { line: 1, column: 1 };
  /** What is taken since the last cut. Past the limit, only its length is kept. */
  #text = "";
  #length = 0;
  #start = this.#place;
  /** Where the text of the last cut started. */
  #cutStart = this.#place;

  constructor(scan: (collector: ItemCollector) => Scan) {
    this.#scan = scan(this);
    this.#pattern = this.#scan.next().value;
  }

  push(text: string): Item[] {
    const piece = this.#blankMargin(text);
    this.#window += piece;
    if (this.#window.length - this.#scanned < 2 * reach && !piece.includes("\n")) return [];
    const window = (this.#masked = maskCharacters(this.#window));
    const settled = Math.max(window.lastIndexOf("\n") + 1, window.length - reach);
    for (;;) {
      this.#pattern.lastIndex = this.#scanned;
      const match = this.#pattern.exec(window);
      if (!match || match.index >= settled) break;
      this.#scanned = this.#pattern.lastIndex;
      this.#pattern = this.#scan.next(match).value;
    }
    this.#scanned = Math.max(this.#scanned, settled);
    this.#slide(Math.max(0, this.#scanned - reach));
    return this.#items.splice(0);
  }

  end(): Item[] {
    this.#items = this.push("\n");
    this.atEnd?.();
    const hasRest = this.keep(this.#window.length - 1);
    if (!hasRest && this.unfinished !== undefined) this.fail(this.unfinished);
    return this.#items.splice(0);
  }

  mark(offset: number): Mark {
    return { fromStart: this.#slid + offset };
  }

  /** Makes the text an item, unless it is blank. Tells whether it did. */
  keep(to: number | Mark): boolean {
    const text = this.#cut(to);
    // An item past the limit has had its error.
    if (text === undefined) return true;
    if (text === "" || this.traces?.test(text) === false) return false;
    this.#add(text);
    return true;
  }

  /** Returns the text, trimmed, and makes no item of it. */
  drop(to: number | Mark): string {
    return this.#cut(to) ?? "";
  }

  /** Returns the text, and leaves it for the next cut. */
  peek(to: number): string {
    this.#take(to);
    return this.#text;
  }

  /** Adds an item that is a syntax error, at the place of the text that was last taken. */
  fail(message: string): void {
    this.#add("", { code: ErrorCode.input, message });
  }

  #add(text: string, error?: Item["error"]): void {
    let item: Item = { text, line: this.#cutStart.line, column: this.#cutStart.column };
    if (this.sentence !== undefined) item = { ...item, sentence: withoutColours(this.sentence) };
    this.#items.push(error ? { ...item, error } : item);
  }

  /** Undefined for a text past the limit. */
  #cut(place: number | Mark): string | undefined {
    const to = typeof place === "number" ? place : place.fromStart - this.#slid;
    this.#take(to);
    const all = this.#text;
    const isTooLong = this.#length > limits.itemLength;
    // A mark may lie inside what is taken. What follows it then stays for the next cut.
    const end = Math.max(0, all.length - (this.#taken - to));
    if (end > 0) this.#cutStart = this.#start;
    this.#text = all.slice(end).trimStart();
    this.#length = this.#text.length;
    if (this.#length > 0) this.#start = after(this.#start, all.slice(0, -this.#length));
    return isTooLong ? undefined : all.slice(0, end).trimEnd();
  }

  #slide(by: number): void {
    this.#take(by);
    this.#window = this.#window.slice(by);
    this.#masked = this.#masked.slice(by);
    this.#slid += by;
    this.#scanned -= by;
    this.#taken -= by;
  }

  #take(to: number): void {
    if (to <= this.#taken) return;
    let from = this.#taken;
    this.#taken = to;
    if (this.#length === 0) {
      const start = to - this.#masked.slice(from, to).trimStart().length;
      this.#place = after(this.#place, this.#window.slice(from, start));
      if (start < to) this.#start = this.#place;
      from = start;
    }
    const text = this.#window.slice(from, to);
    this.#place = after(this.#place, text);
    const wasWithinLimit = this.#length <= limits.itemLength;
    this.#length += text.length;
    if (this.#length <= limits.itemLength) this.#text += text;
    else if (wasWithinLimit) {
      // The end of such an item may be far off, so the error does not wait for it.
      const message = `the item is longer than the limit of ${limits.itemLength} characters`;
      this.#cutStart = this.#start;
      this.#add("", { code: ErrorCode.limitExceeded, message });
      this.#text = "";
    }
  }
}

function after({ line, column }: Place, text: string): Place {
  column += text.length;
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) {
    line++;
    column = text.length - end;
  }
  return { line, column };
}

/** The offset after a match. */
export function endOf(match: RegExpExecArray): number {
  return match.index + match[0].length;
}
