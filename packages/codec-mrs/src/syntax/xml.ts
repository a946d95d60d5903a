import { readRewritten, visibleName } from "@utool/syntax";
import { childrenOf, hasXmlElement, readXml, XmlChecker, type XmlElement } from "@utool/xml";
import {
  isVariable,
  type Argument,
  type Link,
  type ParsedMrs,
  type Predication,
  type Property,
} from "@utool/mrs";
import { parseSimpleMrs } from "./simple.js";
import { sortsIn } from "./xml-sorts.js";

/** Whether a text is XML with an `mrs` or `mrs-list`. */
export function startsLikeXmlMrs(start: string): boolean {
  return hasXmlElement(start, "mrs");
}

/** Reads an `mrs` element in the form of the Utool manual, or in today's MRX. */
export function parseXmlMrs(text: string): ParsedMrs {
  const root = readXml(text);
  if (root.children.length === 0 && root.text.trimStart().startsWith("[")) {
    // A corpus may hold SimpleMRS as the text of the element.
    const start = text.indexOf(root.text.trimStart().slice(0, 4), text.indexOf(">"));
    const inner = {
      text: root.text.trim(),
      original: (offset: number) => Math.max(0, start) + offset,
    };
    return readRewritten(text, inner, parseSimpleMrs);
  }
  return new XmlReader(text, sortsIn(root)).mrs(root);
}

const variableNames = ["label", "var"];
const predicateNames = ["pred", "spred", "realpred"];

class XmlReader {
  readonly #xml: XmlChecker;
  readonly #sortOf: (variable: XmlElement) => string;
  readonly #properties = new Map<string, Property[]>();

  constructor(text: string, sortOf: (variable: XmlElement) => string) {
    this.#sortOf = sortOf;
    this.#xml = new XmlChecker(text);
  }

  mrs(element: XmlElement): ParsedMrs {
    if (element.name !== "mrs")
      this.#xml.fail(element, `expected <mrs> but <${element.name}> found`);
    this.#xml.allow(element, ...variableNames, "ep", "hcons", "icons");
    const variables = childrenOf(element, ...variableNames).map((each) => this.#variable(each));
    // Either may be missing, and the manual's form writes the top as a <var> too.
    const handle = variables.find((name) => /^h(?:andle)?\d/.test(name));
    const top = handle ?? (variables.length > 1 ? variables[0] : undefined);
    return {
      top,
      index: variables.find((name) => name !== top),
      predications: childrenOf(element, "ep").map((ep) => this.#predication(ep)),
      handleConstraints: childrenOf(element, "hcons").map((hcons) => ({
        high: this.#variableIn(this.#xml.child(hcons, "hi")),
        relation: visibleName(this.#xml.attribute(hcons, "hreln")).toLowerCase(),
        low: this.#variableIn(this.#xml.child(hcons, "lo")),
      })),
      individualConstraints: childrenOf(element, "icons").map((icons) => ({
        left: this.#variableIn(this.#xml.child(icons, "left")),
        relation: this.#xml.attribute(icons, "ireln"),
        right: this.#variableIn(this.#xml.child(icons, "right")),
      })),
      properties: () => this.#properties,
      link: link(element),
      surface: element.attributes.surface,
    };
  }

  #predication(ep: XmlElement): Predication {
    this.#xml.allow(ep, ...predicateNames, ...variableNames, "fvpair");
    return {
      predicate: this.#predicate(this.#xml.child(ep, ...predicateNames)),
      label: this.#variableIn(ep),
      arguments: childrenOf(ep, "fvpair").map((pair) => this.#argument(pair)),
      link: link(ep),
      surface: ep.attributes.surface,
    };
  }

  #predicate(element: XmlElement): string {
    if (element.name !== "realpred") return element.text.trim();
    const { sense } = element.attributes;
    const stem = `_${this.#xml.attribute(element, "lemma")}_${this.#xml.attribute(element, "pos")}`;
    return sense ? `${stem}_${sense}` : stem;
  }

  #argument(pair: XmlElement): Argument {
    const role = visibleName(this.#xml.child(pair, "rargname").text).toUpperCase();
    const value = this.#xml.child(pair, ...variableNames, "constant");
    return value.name === "constant"
      ? { role, value: value.text, constant: true }
      : { role, value: this.#variable(value), constant: false };
  }

  #variableIn(parent: XmlElement): string {
    return this.#variable(this.#xml.child(parent, ...variableNames));
  }

  #variable(element: XmlElement): string {
    const id = this.#xml.attribute(element, "vid");
    const name = (/^\d/.test(id) ? this.#sortOf(element) + id : id).toLowerCase();
    if (!isVariable(name)) this.#xml.fail(element, `expected a variable but "${name}" found`);
    const properties = childrenOf(element, "extrapair").map((pair) => ({
      name: this.#xml.child(pair, "path").text.trim(),
      value: this.#xml.child(pair, "value").text.trim(),
    }));
    if (properties.length > 0 && !this.#properties.has(name))
      this.#properties.set(name, properties);
    return name;
  }
}

function link({ attributes: { cfrom = "", cto = "" } }: XmlElement): Link | undefined {
  if (!/^-?\d+$/.test(cfrom) || !/^-?\d+$/.test(cto)) return undefined;
  return { kind: "characters", from: Number(cfrom), to: Number(cto) };
}
