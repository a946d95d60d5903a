import { unlessError } from "@utool/core/internal";
import {
  closeWrapper,
  endOf,
  isSentenceName,
  type ItemCollector,
  type Scan,
  type Wrapper,
} from "@utool/syntax";
import { readXml, type XmlElement } from "./read.js";

const inTag = /"[^"<\n]{0,2000}"|'[^'<\n]{0,2000}'|>|(?=<)/g;

/** Returns the end of the tag that is being read. */
export function* tagEnd(): Scan<number> {
  for (;;) {
    const match = yield inTag;
    if (match[0].length < 2) return endOf(match);
  }
}

/** A fault in the wrapper costs only its sentence. */
const elementOrNone = (text: string): XmlElement | undefined => unlessError(() => readXml(text));

interface OpenElement extends Wrapper {
  readonly name: string;
  readonly parent: OpenElement | undefined;
}

/** The elements of a corpus that are open around the items. */
export class Surroundings {
  readonly #collector: ItemCollector;
  open: OpenElement | undefined;

  constructor(collector: ItemCollector) {
    this.#collector = collector;
  }

  /** Takes the text before a tag, which may be a sentence. */
  text(to: number): void {
    const { open } = this;
    const text = this.#collector.drop(to);
    if (!open || text === "" || !(isSentenceName(open.name) || open.needsItem)) return;
    open.sentence ??= elementOrNone(`<s>${text}</s>`)?.text.trim();
  }

  *tag(match: RegExpExecArray, name: string, isEnd: boolean): Scan<void> {
    this.text(match.index);
    const start = this.#collector.mark(match.index);
    const end = yield* tagEnd();
    const tag = this.#collector.drop(end);
    if (!tag.endsWith(">")) return this.#collector.fail('malformed XML: expected ">"');
    if (!isEnd) {
      const { attributes = {} } = elementOrNone(tag.replace(/\/?>$/, "/>")) ?? {};
      const sentence = Object.entries(attributes).find(([key]) => isSentenceName(key))?.[1];
      const needsItem = /^(?:s|sent|sentence|item)$/i.test(name);
      this.open = { name, parent: this.open, start, sentence, needsItem };
    }
    const { open } = this;
    if (open?.name !== name || !(isEnd || tag.endsWith("/>"))) return;
    this.open = open.parent;
    // In <item><text>…</text><mrs>…</mrs></item>, the sentence belongs to the parent.
    const isLabel = open.parent && !open.hasItem && isSentenceName(name);
    if (isLabel && (!open.needsItem || open.parent.needsItem)) open.parent.sentence = open.sentence;
    else closeWrapper(this.#collector, open, end);
  }
}
