import type { ItemSplitter } from "@utool/core";
import { endOf, scanningSplitter, type Scan } from "@utool/syntax";

const tagEnd = />/g;
const commentEnd = /-->/g;
const instructionEnd = /\?>/g;
const cdataEnd = /\]\]>/g;
const inDoctype = /<!--|"[^"\n]{0,999}"|'[^'\n]{0,999}'|[<>]/g;

/**
 * Finds the elements named `element` in XML text, where they stand alone, one after the other, or
 * inside elements named in `containers`. Each item is a document for `readXml`. Declarations and
 * comments between them are passed over; anything else there becomes an item that will not decode.
 */
export function xmlSplitter(element: string, containers: readonly string[] = []): ItemSplitter {
  const names = [element, ...containers].join("|");
  const landmarks = String.raw`<(/?)(${names})(?=[\s/>])|<!--|<\?|<!\[CDATA\[`;
  const inItem = new RegExp(landmarks, "g");
  const betweenItems = new RegExp(String.raw`${landmarks}|<!DOCTYPE|\S`, "g");

  return scanningSplitter(function* (cutter) {
    for (let pattern = betweenItems; ;) {
      const match = yield pattern;
      const [token, slash, name] = match as (string | undefined)[];
      if (name === element && !slash) {
        cutter.keep(match.index);
        pattern = inItem;
      } else if (name === element) {
        cutter.keep(endOf(yield tagEnd));
        pattern = betweenItems;
      } else if (name !== undefined) {
        cutter.keep(match.index);
        const isOpen = !cutter.drop(endOf(yield tagEnd)).endsWith("/>") && !slash;
        cutter.unfinished = isOpen ? `malformed XML: expected </${name}>` : undefined;
        pattern = betweenItems;
      } else if (token === "<!DOCTYPE") cutter.drop(yield* doctype());
      else if (token === "<!--" || token === "<?") {
        const end = endOf(yield token === "<?" ? instructionEnd : commentEnd);
        if (pattern === betweenItems) cutter.drop(end);
      } else {
        if (token === "<![CDATA[") yield cdataEnd;
        pattern = inItem;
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
