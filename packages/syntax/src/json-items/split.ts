import type { ItemSplitter } from "@utool/core";
import { matchAt } from "../closer.js";
import { endOf, scanningSplitter, type ItemCollector, type Mark, type Scan } from "../split.js";
import { closeWrapper, isSentenceName, sentenceOf, type Wrapper } from "../wrapper.js";
import { Extents, stringRest, type Stop } from "./extent.js";

/** How items stand inside other objects. */
export interface JsonWrapping {
  /** Members that hold something else, which may look like an item. */
  readonly foreign: readonly string[];
  /** The member whose value is an item even if it is a string. */
  readonly asString?: string;
}

/** An open object or array around the items. */
interface Level extends Wrapper {
  readonly parent: Level | undefined;
  readonly isArray: boolean;
  readonly isForeign: boolean;
  /** The member that is being read. */
  key?: string;
}

const visible = /\S/g;
const anyToken = /[{}[\]:,"]|[^\s{}[\]:,"]{1,999}/g;
const shortString = /"(?:[^"\\\n]|\\.){0,2000}"/y;
const restOfLine = /[ \t,]{0,99}\n/y;
const valueStart = /\{ ?["}\n]/y;
const indentation = /(?<=\n([ \t]{0,99}))/y;

function stringAt(match: RegExpExecArray): string | undefined {
  try {
    return JSON.parse(matchAt(shortString, match, match.index)?.[0] ?? "") as string;
  } catch {
    return undefined;
  }
}

/** Whether JSON allows a token after the last, which is punctuation, `key` or `value`. */
function mayFollow(last: string, token: string, { isArray }: Level): boolean {
  if (last === "value") return token === "," || token === (isArray ? "]" : "}");
  if (last === "key") return token === ":";
  if (!isArray && last !== ":") return token === '"' || (token === "}" && last === "{");
  return !"}]:,".includes(token) || (token === "]" && last === "[");
}

/** Cuts valid JSON by its structure alone, and looks at the layout only after a syntax error. */
class JsonScan {
  readonly #collector: ItemCollector;
  readonly #members: readonly string[];
  readonly #wrapping: JsonWrapping | undefined;
  readonly #extents: Extents;
  readonly #resumption: RegExp;
  readonly #traces: RegExp;
  #level: Level | undefined;
  /** The indentation of the value that is being read. */
  #margin = "";
  /** The last item waits, as its sentence may follow, or a stray bracket that shows it broken. */
  #pending:
    { readonly end: Mark; readonly level: Level | undefined; wrapperEnd?: Mark } | undefined;

  constructor(collector: ItemCollector, members: readonly string[], wrapping?: JsonWrapping) {
    [this.#collector, this.#members, this.#wrapping] = [collector, members, wrapping];
    this.#extents = new Extents([...members, "index"], wrapping?.foreign ?? []);
    this.#resumption = new RegExp(String.raw`${this.#extents.opener}|\{(?<=\n[ \t]{0,99}\{)`, "g");
    this.#traces = new RegExp(`"(?:${members.join("|")})"`);
    collector.atEnd = () => {
      this.#release();
      if (this.#level) collector.unfinished = 'expected "}" but end of input found';
    };
  }

  *scan(): Scan {
    const collector = this.#collector;
    for (let inArray = false, match = yield visible; ; match = yield visible) {
      const [token] = match;
      if (token === ",") {
        if (!this.#pending) collector.drop(endOf(match));
      } else if (token === (inArray ? "]" : "[")) {
        this.#release();
        inArray = !inArray;
        collector.unfinished = inArray ? 'expected "]" but end of input found' : undefined;
        collector.drop(endOf(match));
      } else {
        if (!'"}]:'.includes(token) && this.#release()) collector.drop(match.index);
        for (let next: RegExpExecArray | undefined = match; next;) next = yield* this.#value(next);
      }
    }
  }

  #release(): boolean {
    const pending = this.#pending;
    if (!pending) return false;
    this.#collector.sentence = sentenceOf(pending.level);
    this.#collector.keep(pending.end);
    this.#collector.drop(pending.wrapperEnd ?? pending.end);
    this.#collector.sentence = this.#pending = undefined;
    return true;
  }

  /** Reads one value of the file. If that is broken, it may return the brace that starts the next. */
  *#value(first: RegExpExecArray): Scan<RegExpExecArray | undefined> {
    if (!this.#pending) this.#margin = matchAt(indentation, first, first.index)?.[1] ?? "";
    const stop =
      first[0] !== "{"
        ? { match: first, isBroken: true }
        : yield* this.#wrapping ? this.#object(first, this.#wrapping) : this.#item(yield anyToken);
    if (stop.isBroken) return yield* this.#recover(stop.match);
    this.#finish(stop.match);
    return undefined;
  }

  /** Where the closing brace may be a stray one, only the next token tells. */
  #finish(brace: RegExpExecArray): void {
    const text = this.#collector.peek(endOf(brace));
    if (this.#pending) this.#pending.wrapperEnd = this.#collector.mark(endOf(brace));
    const isPlain = text.endsWith("\n}") || (text !== "{}" && !text.includes("\n"));
    if (!this.#pending || (isPlain && matchAt(restOfLine, brace, endOf(brace)))) {
      this.#release();
      this.#collector.drop(endOf(brace));
    }
  }

  *#item(first: RegExpExecArray): Scan<Stop> {
    return this.#found(yield* this.#extents.itemRest(first));
  }

  #found(stop: Stop): Stop {
    if (this.#level) this.#level.hasItem = true;
    this.#pending = { end: this.#collector.mark(endOf(stop.match)), level: this.#level };
    return stop;
  }

  /** Reads an object that is an item, or else has items somewhere inside it. */
  *#object(first: RegExpExecArray, { foreign, asString }: JsonWrapping): Scan<Stop> {
    const collector = this.#collector;
    for (let match = first, last = ":"; ; match = yield anyToken) {
      const [token] = match;
      const level = this.#level;
      // Pasting may have changed the quotes, so that only the braces can be followed.
      const isPasted = last === "{" && !level?.parent && /^[“„&]/.test(token);
      let stop: Stop = { match, isBroken: !!level && !isPasted && !mayFollow(last, token, level) };
      if (stop.isBroken) return stop;
      const key = last === ":" && !level?.isForeign ? (level?.key ?? "") : "";
      const isKey = token === '"' && !level?.isArray && last !== ":";
      last = isKey ? "key" : "{[:,".includes(token) ? token : "value";

      const isItemMember = this.#members.includes(key) && (token !== "{" || key === "top");
      if (level && (isPasted || isItemMember)) {
        // Then an item before it has closed too early.
        if (level.hasItem) return { match, isBroken: true };
        collector.drop(level.start);
        this.#level = level.parent;
        [stop, last] = [yield* this.#item(match), "value"];
      } else if (token === "{" || token === "[") {
        const isForeign = level?.isForeign === true || foreign.includes(key);
        if (token === "{" && !isForeign) this.#release();
        const start = collector.mark(match.index);
        this.#level = { parent: level, start, isArray: token === "[", isForeign };
      } else if (level && (token === "}" || token === "]")) {
        closeWrapper(collector, level, endOf(match));
        this.#level = level.parent;
        // The decoder will say what such an object lacks.
        if (!level.parent && !level.hasItem) this.#found(stop);
      } else if (level && token === '"') {
        if (isKey) level.key = stringAt(match);
        if (isKey && /^(?:results|readings|error|d?mrs)$/.test(level.key ?? ""))
          level.needsItem = true;
        if (isSentenceName(key)) level.sentence ??= stringAt(match);
        const isItem = key === asString;
        if (isItem) this.#release();
        if (isItem) collector.drop(match.index);
        stop = yield* stringRest();
        if (isItem) this.#found(stop);
      }
      if (stop.isBroken || !this.#level) return stop;
    }
  }

  /**
   * After a syntax error, reading resumes at an item, or at a brace that is indented like the broken
   * value. Until that brace, what is left of a wrapper is passed over.
   */
  *#recover(error: RegExpExecArray): Scan<RegExpExecArray | undefined> {
    const collector = this.#collector;
    const firstMember = /^\{\s*("\w+")/.exec(collector.peek(error.index))?.[1] ?? "";
    let isWrapped =
      this.#level !== undefined && (this.#pending ?? this.#level.parent) !== undefined;
    // Items start alike, so another first member shows a brace that has strayed into this one.
    const isStray = (opening: string): boolean =>
      !isWrapped && this.#extents.isOpener(firstMember) && !opening.endsWith(firstMember);
    let isWrapperAlone = !this.#pending;
    collector.sentence = sentenceOf(this.#level);
    this.#level = this.#pending = undefined;

    for (let match = error; ;) {
      const [token, key, opening] = match as (string | undefined)[];
      const isNextValue =
        token === "{" &&
        matchAt(indentation, match, match.index)?.[1] === this.#margin &&
        matchAt(valueStart, match, match.index) !== undefined;
      const isForeign = key !== undefined && this.#wrapping?.foreign.includes(key);
      if (!isNextValue && (opening === undefined || isForeign || (!key && isStray(opening)))) {
        match = yield this.#resumption;
        continue;
      }
      isWrapped ||= key !== undefined && this.#wrapping !== undefined;
      // A fault in the wrapper alone costs no item.
      if (isWrapperAlone && !isNextValue && isWrapped) collector.traces = this.#traces;
      collector.keep(isNextValue ? match.index : endOf(match) - (opening as string).length);
      collector.sentence = collector.traces = undefined;
      if (isNextValue) return match;

      const stop = yield* this.#extents.itemRest();
      [match, isWrapperAlone] = [stop.match, false];
      if (stop.isBroken) continue;
      if (!isWrapped) return void this.#finish(this.#found(stop).match);
      collector.keep(endOf(match));
      collector.traces = this.#traces;
    }
  }
}

/**
 * Finds the objects of a JSON text: one, an array of them, or one after the other. An item has one of
 * the `members`, and no object inside it does. With `wrapping`, items may lie at any depth in other
 * objects, which may give their sentence.
 */
export function jsonSplitter(
  members: readonly string[],
  wrapping?: JsonWrapping,
): () => ItemSplitter {
  return scanningSplitter((collector) => new JsonScan(collector, members, wrapping).scan());
}
