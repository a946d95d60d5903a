import { ErrorCode } from "../errors.js";
import { limits } from "../limits.js";

/** The text of one description within a file. It is plain data, so it can go to a worker. */
export interface Item {
  readonly text: string;
  /** Where the text starts in its file, from 1. A sentence from no file has line 0. */
  readonly line: number;
  readonly column: number;
  /** The sentence, where the file gives it outside the description. */
  readonly sentence?: string;
  /** Set if there is nothing to decode, as for a sentence that the parser skipped. */
  readonly error?: { readonly code: number; readonly message: string };
}

/** Cuts a text into items as it arrives. It never throws: a broken item is an item too. */
export interface ItemSplitter {
  /** Takes the next piece of text, and returns the items that are now complete. */
  push(text: string): Item[];
  /** Returns the remaining items. */
  end(): Item[];
}

export const itemTooLong = {
  code: ErrorCode.limitExceeded,
  message: `the item is longer than the limit of ${limits.itemLength} characters`,
};

/** The splitter of a format with one item to a file. */
export function wholeText(): ItemSplitter {
  let text: string | undefined = "";
  return {
    push(piece) {
      if (text === undefined) return [];
      text += piece;
      if (text.length <= limits.itemLength) return [];
      text = undefined;
      return [{ text: "", line: 1, column: 1, error: itemTooLong }];
    },
    end: () => (text === undefined ? [] : [{ text, line: 1, column: 1 }]),
  };
}

/** Keeps byte-order marks and carriage returns away from a splitter. */
export function normaliseSplitter(splitter: ItemSplitter): ItemSplitter {
  let skipped = "\uFEFF";
  return {
    push(piece) {
      if (piece === "") return [];
      const text = piece[0] === skipped ? piece.slice(1) : piece;
      skipped = piece.endsWith("\r") ? "\n" : "";
      return splitter.push(text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text);
    },
    end: () => splitter.end(),
  };
}
