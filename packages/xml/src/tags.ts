import { ErrorCode, limits, UtoolError } from "@utool/core";
import { limitError } from "@utool/core/internal";
import type sax from "sax";
import { createParser } from "./parser.js";
import type { XmlElement } from "./read.js";

/** The start tag of an element, with the number of elements around it. */
export interface XmlTag extends Pick<XmlElement, "name" | "attributes"> {
  readonly depth: number;
}

/** Less than half of what sax lets a buffer hold. */
const sliceLength = 16 * 1024;

/**
 * Reads the start tags of a document that arrives in pieces. The function that it returns takes
 * the next piece, or nothing at the end, and tells whether the root element is complete; what
 * follows that is ignored. Line ends in attribute values are kept. Malformed XML and entity
 * declarations are error 192.
 */
export function xmlTagReader(onTag: (tag: XmlTag) => void): (text?: string) => boolean {
  const parser = createParser() as sax.SAXParser & { attribName: string; attribValue: string };
  // Comments and names of any length are of no use here, so sax may refuse long ones.
  Object.assign(parser, { bufferCheckPosition: 0 });
  let attributes: Record<string, string> = {};
  const valueStarts = new Map<string, string>();
  let depth = 0;
  let isComplete = false;

  const fail = (problem: string): never => {
    const place = { line: parser.line + 1, column: Math.max(1, parser.column) };
    throw new UtoolError(ErrorCode.input, `malformed XML: ${problem}`, { place });
  };
  parser.onerror = ({ message }) => {
    if (!isComplete) fail(message[0].toLowerCase() + message.split("\n")[0].slice(1));
  };
  parser.ondoctype = (declaration) => {
    if (declaration.includes("<!ENTITY")) fail("entity declarations are not allowed");
  };
  parser.onattribute = ({ name, value }) => {
    attributes[name] = (valueStarts.get(name) ?? "") + value;
  };
  parser.onopentag = ({ name }) => {
    if (isComplete) return;
    if (depth >= limits.nesting) {
      const message = `the XML is nested deeper than the limit of ${limits.nesting} levels`;
      throw limitError(message);
    }
    onTag({ name, attributes, depth: depth++ });
    attributes = {};
    valueStarts.clear();
  };
  parser.onclosetag = () => (isComplete ||= --depth === 0);

  return (text) => {
    if (text === undefined) return isComplete || fail("it ends before its root element does");
    for (let at = 0; at < text.length && !isComplete; at += sliceLength) {
      parser.write(text.slice(at, at + sliceLength));
      // sax builds a value a character at a time, at some 30 bytes each. A copy is compact.
      const { attribName: name, attribValue: value } = parser;
      if (value) valueStarts.set(name, (valueStarts.get(name) ?? "") + structuredClone(value));
      parser.attribValue = "";
    }
    return isComplete;
  };
}
