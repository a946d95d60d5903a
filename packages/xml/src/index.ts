export { childrenOf, XmlChecker } from "./check.js";
export { escapeXml, fitsXml } from "./escape.js";
export { readXml, type XmlElement } from "./read.js";
export { hasXmlElement, xmlRootName, xmlSplitter } from "./split.js";
export { xmlTagReader, type XmlTag } from "./tags.js";
