import { ErrorCode, GraphBuilder, UtoolError, type DominanceGraph } from "@utool/core";
import { parseJson } from "@utool/syntax";
import { formatTag, formatVersion } from "./encode.js";
import { asArray, asObject, asString, itemError, itemStart, mismatch } from "./shape.js";

const graphMembers = ["format", "version", "readingKind", "nodes", "dominanceEdges"];
const nodeMembers = ["name", "label", "children"];
const edgeMembers = ["source", "target"];

function refusal(kind: string, node: string, problem: string): UtoolError {
  const message = `node ${node} ${problem}`;
  const faults = [{ kind, message, nodes: [node] }];
  return new UtoolError(ErrorCode.input + 1, message, { place: itemStart, faults });
}

function checkVersion({ format, version }: Record<string, unknown>): void {
  if (format !== formatTag) throw mismatch(`"${formatTag}"`, format, "format");
  if (version === formatVersion) return;
  if (typeof version !== "number" || version < formatVersion) {
    throw mismatch(`${formatVersion}`, version, "version");
  }
  throw itemError(
    `this is version ${version} of domgraph-json, but this Utool reads only up to version ${formatVersion}; update Utool to open it`,
  );
}

/** Reads one graph object. Nodes and dominance edges keep their order. */
export function decodeGraph(text: string): DominanceGraph {
  const json = parseJson(text);
  // A later version may have members that this one does not know, so its number comes first.
  checkVersion(asObject(json, "the graph"));
  const graph = asObject(json, "the graph", graphMembers);
  const { readingKind = "solved-forms", dominanceEdges = [] } = graph;
  if (readingKind !== "solved-forms" && readingKind !== "configurations") {
    throw mismatch('"solved-forms" or "configurations"', readingKind, "readingKind");
  }

  const builder = new GraphBuilder();
  const nodes = asArray(graph.nodes, "nodes").map((entry, index) => {
    const path = `nodes[${index}]`;
    const { name, label, children = [] } = asObject(entry, path, nodeMembers);
    const node = asString(name, `${path}.name`);
    if (builder.node(node) < index) throw refusal("declared-twice", node, "is declared twice");
    return { node, label, children: asArray(children, `${path}.children`), path };
  });
  const declared = (value: unknown, path: string): string => {
    const name = asString(value, path);
    if (builder.node(name) < nodes.length) return name;
    throw refusal("undeclared-node", name, `is used as ${path} but is not declared`);
  };

  for (const { node, label, children, path } of nodes) {
    const below = children.map((child, index) => declared(child, `${path}.children[${index}]`));
    if (label !== undefined) builder.label(node, asString(label, `${path}.label`), below);
    else if (below.length > 0)
      throw refusal("hole-with-children", node, "has children but no label");
  }
  asArray(dominanceEdges, "dominanceEdges").forEach((entry, index) => {
    const path = `dominanceEdges[${index}]`;
    const { source, target } = asObject(entry, path, edgeMembers);
    builder.dominance(declared(source, `${path}.source`), declared(target, `${path}.target`));
  });
  return builder.build({ readingKind });
}
