import { ErrorCode, GraphBuilder, UtoolError, type DominanceGraph } from "@utool/core";
import { placeAt } from "@utool/syntax";
import { readXml, type XmlElement } from "@utool/xml";

interface NodeEntry {
  readonly label: string | undefined;
  readonly children: string[];
}

/** Reads the `node` and `edge` elements of one `graph`. Other GXL elements say nothing to us. */
class GraphReader {
  readonly #text: string;
  readonly #nodes = new Map<string, NodeEntry>();
  readonly #builder = new GraphBuilder();

  constructor(text: string) {
    this.#text = text;
  }

  read(): DominanceGraph {
    const graph = readXml(this.#text);
    if (graph.name !== "graph") this.#expected(`<graph> but <${graph.name}> found`, graph);

    for (const element of graph.children) if (element.name === "node") this.#readNode(element);
    for (const element of graph.children) if (element.name === "edge") this.#readEdge(element);
    for (const [name, { label, children }] of this.#nodes) {
      if (label !== undefined) this.#builder.label(name, label, children);
    }
    return this.#builder.build();
  }

  #readNode(element: XmlElement): void {
    const name = this.#attribute(element, "id");
    const isHole = this.#type(element, ["root", "hole", "leaf"]) === "hole";
    const label = this.#label(element);
    if (this.#nodes.has(name)) this.#refuse("declared-twice", name, "is declared twice", element);
    if (isHole && label !== undefined) {
      this.#refuse("labelled-hole", name, "is a hole but has a label", element);
    }
    if (!isHole && label === undefined) {
      this.#refuse("missing-label", name, "is not a hole but has no label", element);
    }
    this.#nodes.set(name, { label, children: [] });
    this.#builder.node(name);
  }

  #readEdge(element: XmlElement): void {
    const from = this.#attribute(element, "from");
    const to = this.#attribute(element, "to");
    const type = this.#type(element, ["solid", "dominance"]);
    const source = this.#declared(from, element);
    this.#declared(to, element);
    if (type === "dominance") this.#builder.dominance(from, to);
    else if (source.label !== undefined) source.children.push(to);
    else this.#refuse("hole-with-children", from, "is a hole but has a solid edge", element);
  }

  #declared(name: string, edge: XmlElement): NodeEntry {
    const problem = "has an edge but is not declared";
    return this.#nodes.get(name) ?? this.#refuse("undeclared-node", name, problem, edge);
  }

  #label(node: XmlElement): string | undefined {
    const attr = node.children.find((e) => e.name === "attr" && e.attributes.name === "label");
    return attr && this.#child(attr, "string").text;
  }

  #type(element: XmlElement, types: readonly string[]): string {
    const link = this.#child(element, "type");
    const type = this.#attribute(link, "xlink:href");
    if (types.includes(type)) return type;
    const choice = `one of the ${element.name} types ${types.join(", ")}`;
    return this.#expected(`${choice} but ${JSON.stringify(type)} found`, link);
  }

  #child(element: XmlElement, name: string): XmlElement {
    const found = element.children.find((child) => child.name === name);
    return found ?? this.#expected(`<${name}> in <${element.name}>`, element);
  }

  #attribute(element: XmlElement, name: string): string {
    const value = element.attributes[name];
    return value ?? this.#expected(`the attribute ${name} on <${element.name}>`, element);
  }

  #expected(what: string, { offset }: XmlElement): never {
    const place = placeAt(this.#text, offset);
    throw new UtoolError(ErrorCode.input, `expected ${what}`, { place });
  }

  #refuse(kind: string, node: string, problem: string, { offset }: XmlElement): never {
    const message = `node ${node} ${problem}`;
    throw new UtoolError(ErrorCode.input + 1, message, {
      place: placeAt(this.#text, offset),
      faults: [{ kind, message, nodes: [node] }],
    });
  }
}

/** Reads one `graph` element. */
export function decodeGraph(text: string): DominanceGraph {
  return new GraphReader(text).read();
}
