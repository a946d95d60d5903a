import type { Scan } from "../split.js";

/** The token at which a scan stopped, and whether it shows a syntax error. */
export interface Stop {
  readonly match: RegExpExecArray;
  readonly isBroken: boolean;
}

const stringEnd = /\\.|["\n]/g;

/** Reads to the end of a string, which a line end breaks off. */
export function* stringRest(pattern = stringEnd): Scan<Stop> {
  for (;;) {
    const match = yield pattern;
    if (!match[0].startsWith("\\")) return { match, isBroken: match[0] !== '"' };
  }
}

/** Finds where items end, and where the next one starts after a syntax error. */
export class Extents {
  /** Its groups are the member name before the item, and the item so far. */
  readonly opener: string;
  readonly #inItem: RegExp;
  readonly #inString: RegExp;
  readonly #foreign: readonly string[];
  readonly #members: readonly string[];

  constructor(members: readonly string[], foreign: readonly string[]) {
    const name = `"(?:${members.join("|")})"`;
    this.opener = String.raw`${name}(?<=(?:"([^"\n]{0,200})"\s{0,999}:\s{0,999})?(\{\s{0,999}${name}))`;
    // Taking a run of plain strings in one step only saves time.
    const strings = String.raw`(?:"[^"\\{\n]{0,99}"[ :,]{0,9}){1,30}`;
    this.#inItem = new RegExp(String.raw`${this.opener}|${strings}|["{}[\]]`, "g");
    this.#inString = new RegExp(String.raw`${this.opener}|\\.|["\n]`, "g");
    [this.#members, this.#foreign] = [members, foreign];
  }

  isOpener(quotedName: string): boolean {
    return this.#members.includes(quotedName.slice(1, -1));
  }

  /** Reads to the closing brace of an item. `first` is a token of it that is read already. */
  *itemRest(first?: RegExpExecArray): Scan<Stop> {
    const closers = ["}"];
    for (let match = first ?? (yield this.#inItem); ; match = yield this.#inItem) {
      const [token, key, opening] = match as (string | undefined)[];
      let isBroken = false;
      if (opening !== undefined) isBroken = key === undefined || !this.#foreign.includes(key);
      else if (token === '"') ({ match, isBroken } = yield* stringRest(this.#inString));
      else if (token === "{" || token === "[") {
        const before = visibleBefore(match);
        isBroken = !":[".includes(before) && (before !== "," || closers.at(-1) === "}");
        closers.push(token === "{" ? "}" : "]");
      } else if (token === "}" || token === "]")
        isBroken = closers.pop() !== token || /[,:]/.test(visibleBefore(match));
      if (isBroken || closers.length === 0) return { match, isBroken };
    }
  }
}

/** Empty if it is out of sight. */
function visibleBefore({ input, index }: RegExpExecArray): string {
  let at = index - 1;
  while (at >= 0 && input.charCodeAt(at) <= 0x20) at--;
  return input.charAt(at);
}
