import { readRewritten, visibleName } from "@utool/syntax";
import { childrenOf, readXml, XmlChecker, type XmlElement } from "@utool/xml";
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
  return readMrs(new XmlChecker(text), root);
}

const variableNames = ["label", "var"];
const predicateNames = ["pred", "spred", "realpred"];

function readMrs(xml: XmlChecker, mrs: XmlElement): ParsedMrs {
  if (mrs.name !== "mrs") xml.fail(mrs, `expected <mrs> but <${mrs.name}> found`);
  xml.allow(mrs, ...variableNames, "ep", "hcons", "icons");
  const sortOf = sortsIn(mrs);
  const properties = new Map<string, Property[]>();

  const variable = (element: XmlElement): string => {
    const id = xml.attribute(element, "vid");
    const name = (/^\d/.test(id) ? sortOf(element) + id : id).toLowerCase();
    if (!isVariable(name)) xml.fail(element, `expected a variable but "${name}" found`);
    const pairs = childrenOf(element, "extrapair").map((pair) => ({
      name: xml.child(pair, "path").text.trim(),
      value: xml.child(pair, "value").text.trim(),
    }));
    if (pairs.length > 0 && !properties.has(name)) properties.set(name, pairs);
    return name;
  };
  const variableIn = (parent: XmlElement): string => variable(xml.child(parent, ...variableNames));
  const argument = (pair: XmlElement): Argument => {
    const role = visibleName(xml.child(pair, "rargname").text).toUpperCase();
    const value = xml.child(pair, ...variableNames, "constant");
    const constant = value.name === "constant";
    return { role, value: constant ? value.text : variable(value), constant };
  };
  const predication = (ep: XmlElement): Predication => {
    xml.allow(ep, ...predicateNames, ...variableNames, "fvpair");
    return {
      predicate: predicate(xml, xml.child(ep, ...predicateNames)),
      label: variableIn(ep),
      arguments: childrenOf(ep, "fvpair").map(argument),
      link: link(ep),
      surface: ep.attributes.surface,
    };
  };

  const variables = childrenOf(mrs, ...variableNames).map(variable);
  // Either may be missing, and the manual's form writes the top as a <var> too.
  const handle = variables.find((name) => /^h(?:andle)?\d/.test(name));
  const top = handle ?? (variables.length > 1 ? variables[0] : undefined);
  return {
    top,
    index: variables.find((name) => name !== top),
    predications: childrenOf(mrs, "ep").map(predication),
    handleConstraints: childrenOf(mrs, "hcons").map((hcons) => ({
      high: variableIn(xml.child(hcons, "hi")),
      relation: visibleName(xml.attribute(hcons, "hreln")).toLowerCase(),
      low: variableIn(xml.child(hcons, "lo")),
    })),
    individualConstraints: childrenOf(mrs, "icons").map((icons) => ({
      left: variableIn(xml.child(icons, "left")),
      relation: xml.attribute(icons, "ireln"),
      right: variableIn(xml.child(icons, "right")),
    })),
    properties: () => properties,
    link: link(mrs),
    surface: mrs.attributes.surface,
  };
}

function predicate(xml: XmlChecker, element: XmlElement): string {
  if (element.name !== "realpred") return element.text.trim();
  const { sense } = element.attributes;
  const stem = `_${xml.attribute(element, "lemma")}_${xml.attribute(element, "pos")}`;
  return sense ? `${stem}_${sense}` : stem;
}

function link({ attributes: { cfrom = "", cto = "" } }: XmlElement): Link | undefined {
  if (!/^-?\d+$/.test(cfrom) || !/^-?\d+$/.test(cto)) return undefined;
  return { kind: "characters", from: Number(cfrom), to: Number(cto) };
}
