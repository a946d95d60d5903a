import type { ItemCollector, Mark } from "./split.js";

/** The names under which a wrapper in JSON or XML may give the sentence. */
export const isSentenceName = (name: string): boolean =>
  /^(?:input|i-input|sentence|snt|text|string|surface)$/i.test(name);

/** A JSON object or an XML element around the items. */
export interface Wrapper {
  readonly parent: Wrapper | undefined;
  readonly start: Mark;
  sentence?: string;
  hasItem?: boolean;
  /** Whether it stands for one sentence, so that the lack of an item is an error. */
  needsItem?: boolean;
}

/** The sentence of the nearest wrapper that has one. */
export function sentenceOf(innermost: Wrapper | undefined): string | undefined {
  for (let wrapper = innermost; wrapper; wrapper = wrapper.parent)
    if (wrapper.sentence !== undefined) return wrapper.sentence;
  return undefined;
}

/** A sentence without a parse becomes an item too, so that the others keep their numbers. */
export function closeWrapper(collector: ItemCollector, wrapper: Wrapper, end: number): void {
  const { parent, sentence, needsItem } = wrapper;
  if (!wrapper.hasItem && needsItem && sentence !== undefined && sentenceOf(parent) === undefined) {
    collector.drop(wrapper.start);
    collector.drop(end);
    collector.sentence = sentence;
    collector.fail("there is no parse for this sentence");
    collector.sentence = undefined;
    wrapper.hasItem = true;
  }
  if (parent && wrapper.hasItem) parent.hasItem = true;
}

/**
 * Called where the first item of a plain text starts. Several lines before it that hold no `traces` of
 * an item, or a Lisp prompt, show a listing, in which all such text is passed over.
 */
export function noteWrapper(collector: ItemCollector, start: number, traces: RegExp): void {
  const before = collector.peek(start).trim();
  const isListing =
    before.includes("\n") || /^(?:Edge number \d|[A-Z-]+(?:\(\d+\):|>) |\* \()/.test(before);
  if (isListing && !traces.test(before)) collector.traces = traces;
}
