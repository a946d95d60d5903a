import type { ItemSplitter } from "@utool/core";
import { endOf, scanningSplitter, sentenceOf, type Scan } from "@utool/syntax";
import { Surroundings, tagEnd } from "./surroundings.js";

const commentEnd = /-->/g;
const instructionEnd = /\?>/g;
const cdataEnd = /\]\]>/g;
const inDoctype = /<!--|"[^"\n]{0,999}"|'[^'\n]{0,999}'|[<>]/g;

/**
 * Finds the elements named `element` in XML text, where they stand alone, one after the other, or
 * inside elements named in `containers`. Each item is a document for `readXml`. Declarations and
 * comments between them are passed over; anything else there becomes an item that will not decode.
 * With `isWrapped`, a document with another root may have them anywhere, and give their sentences.
 */
export function xmlSplitter(
  element: string,
  containers: readonly string[] = [],
  isWrapped = false,
): () => ItemSplitter {
  const names = [element, ...containers];
  const markup = String.raw`(?=[\s/>])|<!--|<\?|<!\[CDATA\[`;
  const inItem = new RegExp(`<(/?)(${names.join("|")})${markup}`, "g");
  const inWrapper = new RegExp(String.raw`<(/?)([^\s<>/!?]{1,200})${markup}`, "g");
  const outside = new RegExp(String.raw`${inWrapper.source}|<!DOCTYPE|\S`, "g");

  return scanningSplitter(function* (collector) {
    const around = new Surroundings(collector);
    /** Whether the root has shown that this is no wrapper. */
    let isPlain = !isWrapped;
    let [hasWrapper, hasItem] = [false, false];
    /** After an item without an end tag, a start tag and nothing else is that end tag, misspelt. */
    let lacksEnd = false;
    const isMore = new RegExp(String.raw`^(?!<${element}>\s*(?:</[^]*)?$)`);
    const keep = (to: number): void => {
      collector.traces = lacksEnd ? isMore : undefined;
      collector.keep(to);
      collector.traces = undefined;
    };
    collector.atEnd = () => {
      collector.traces = lacksEnd ? isMore : undefined;
      if (around.open) collector.unfinished = `malformed XML: expected </${around.open.name}>`;
      else if (hasWrapper && !hasItem)
        collector.unfinished = `expected <${element}> somewhere in the document`;
    };
    for (let isInItem = false; ;) {
      const match = yield around.open ? inWrapper : isInItem ? inItem : outside;
      const [token, slash, name] = match as (string | undefined)[];
      if (name === element) {
        // An item that has lost its start tag has opened an element that is none.
        if (slash && !isInItem) around.open = around.open?.parent;
        else if (around.open && !isInItem) around.text(match.index);
        else if (!slash) keep(match.index);
        lacksEnd = isInItem && !slash;
        if (around.open) around.open.hasItem = true;
        isPlain ||= !hasWrapper;
        collector.sentence = sentenceOf(around.open);
        if (slash) collector.keep(yield* tagEnd());
        [isInItem, hasItem] = [!slash, true];
      } else if (name !== undefined && !around.open && names.includes(name)) {
        keep(match.index);
        const isOpen = !collector.drop(yield* tagEnd()).endsWith("/>") && !slash;
        collector.unfinished = isOpen ? `malformed XML: expected </${name}>` : undefined;
        [isInItem, isPlain] = [false, true];
      } else if (name !== undefined && !isPlain) {
        // Inside an item, only the end of the element around it matters: the item has broken off.
        if (isInItem && !(slash && name === around.open?.name)) continue;
        if (isInItem) keep(match.index);
        hasWrapper = true;
        yield* around.tag(match, name, slash === "/");
        isInItem = false;
      } else if (token === "<!DOCTYPE") collector.drop(yield* doctype());
      else if (token === "<!--" || token === "<?") {
        if (around.open && !isInItem) around.text(match.index);
        const end = endOf(yield token === "<?" ? instructionEnd : commentEnd);
        if (!isInItem) collector.drop(end);
      } else {
        if (token === "<![CDATA[") yield cdataEnd;
        isInItem ||= !around.open;
      }
    }
  });
}

/** Returns the end of a document type declaration, which may hold further declarations. */
function* doctype(): Scan<number> {
  for (let depth = 1; ;) {
    const match = yield inDoctype;
    if (match[0] === "<!--") yield commentEnd;
    else if (match[0] === "<") depth++;
    else if (match[0] === ">" && --depth === 0) return endOf(match);
  }
}

/** The name of the first element of a text that starts like XML. For any other text it is empty. */
export function xmlRootName(start: string): string {
  const markup = start.replace(/<!--[^]*?(?:-->|$)/g, "");
  return (/^\s*</.test(markup) && /<([^\s/>?!]+)/.exec(markup)?.[1]) || "";
}

/** Whether a text starts like XML, and has such an element as its root or further in. */
export function hasXmlElement(start: string, name: string): boolean {
  const markup = start.replace(/<!--[^]*?(?:-->|$)/g, "");
  return /^\s*</.test(markup) && new RegExp(String.raw`<${name}(?:-list)?(?![^\s/>])`).test(markup);
}
