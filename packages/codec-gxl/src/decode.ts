import { ErrorCode, GraphBuilder, UtoolError, type DominanceGraph } from "@utool/core";
import { placeAt } from "@utool/syntax";
import { childrenOf, readXml, XmlChecker, type XmlElement } from "@utool/xml";

interface NodeEntry {
  readonly label: string | undefined;
  readonly children: string[];
}

/** Reads the `node` and `edge` elements of one `graph`. Other GXL elements say nothing to us. */
export function decodeGraph(text: string): DominanceGraph {
  const xml = new XmlChecker(text);
  const graph = readXml(text);
  if (graph.name !== "graph") xml.fail(graph, `expected <graph> but <${graph.name}> found`);
  const nodes = new Map<string, NodeEntry>();
  const builder = new GraphBuilder();

  const refuse = (kind: string, node: string, problem: string, { offset }: XmlElement): never => {
    const message = `node ${node} ${problem}`;
    const faults = [{ kind, message, nodes: [node] }];
    throw new UtoolError(ErrorCode.input + 1, message, { place: placeAt(text, offset), faults });
  };
  const declared = (name: string, edge: XmlElement): NodeEntry =>
    nodes.get(name) ?? refuse("undeclared-node", name, "has an edge but is not declared", edge);

  for (const node of childrenOf(graph, "node")) {
    const name = attribute(xml, node, "id");
    const isHole = typeOf(xml, node, ["root", "hole", "leaf"]) === "hole";
    const attr = childrenOf(node, "attr").find(({ attributes }) => attributes.name === "label");
    const label = attr && firstChild(xml, attr, "string").text;
    if (nodes.has(name)) refuse("declared-twice", name, "is declared twice", node);
    if (isHole && attr) refuse("labelled-hole", name, "is a hole but has a label", node);
    if (!isHole && !attr) refuse("missing-label", name, "is not a hole but has no label", node);
    nodes.set(name, { label, children: [] });
    builder.node(name);
  }
  for (const edge of childrenOf(graph, "edge")) {
    const [from, to] = [attribute(xml, edge, "from"), attribute(xml, edge, "to")];
    const type = typeOf(xml, edge, ["solid", "dominance"]);
    const source = declared(from, edge);
    declared(to, edge);
    if (type === "dominance") builder.dominance(from, to);
    else if (source.label !== undefined) source.children.push(to);
    else refuse("hole-with-children", from, "is a hole but has a solid edge", edge);
  }
  for (const [name, { label, children }] of nodes) {
    if (label !== undefined) builder.label(name, label, children);
  }
  return builder.build();
}

function typeOf(xml: XmlChecker, element: XmlElement, types: readonly string[]): string {
  const link = firstChild(xml, element, "type");
  const type = attribute(xml, link, "xlink:href");
  if (types.includes(type)) return type;
  const choice = `one of the ${element.name} types ${types.join(", ")}`;
  return xml.fail(link, `expected ${choice} but ${JSON.stringify(type)} found`);
}

function firstChild(xml: XmlChecker, element: XmlElement, name: string): XmlElement {
  const found = element.children.find((child) => child.name === name);
  return found ?? xml.fail(element, `expected <${name}> in <${element.name}>`);
}

function attribute(xml: XmlChecker, element: XmlElement, name: string): string {
  const value = element.attributes[name];
  return value ?? xml.fail(element, `expected the attribute ${name} on <${element.name}>`);
}
