import type { Link as Span } from "@utool/mrs";
import { JsonValue } from "@utool/syntax";
import type { Dmrs } from "../model.js";

/** Whether a text starts with an object that has the nodes or links of a DMRS. */
export function startsLikeJsonDmrs(start: string): boolean {
  return /^\s*(?:\[\s*)?\{/.test(start) && /"(?:nodeid|rargname)"\s*:/.test(start);
}

/** Reads one DMRS in the JSON of PyDelphin. */
export function parseJsonDmrs(text: string): Dmrs {
  const dmrs = JsonValue.parse(text, "the DMRS");
  const nodes = dmrs.member("nodes").elements();
  const links = dmrs.optional("links")?.elements() ?? [];
  return {
    top: dmrs.optional("top")?.scalar(),
    index: dmrs.optional("index")?.scalar(),
    nodes: nodes.map((node) => ({
      id: node.member("nodeid").scalar(),
      predicate: node.member("predicate").string(),
      constant: node.optional("carg")?.scalar(),
      properties: (node.optional("sortinfo")?.members() ?? []).map(([name, value]) => ({
        name,
        value: value.scalar(),
      })),
      span: span(node),
      surface: node.optional("surface")?.string(),
      offset: node,
    })),
    links: links.map((link) => ({
      from: link.member("from").scalar(),
      to: link.member("to").scalar(),
      role: link.optional("rargname")?.string() ?? "",
      post: link.member("post").string(),
      offset: link,
    })),
    span: span(dmrs),
    surface: dmrs.optional("surface")?.string(),
  };
}

function span(owner: JsonValue): Span | undefined {
  const lnk = owner.optional("lnk");
  if (!lnk) return undefined;
  return { kind: "characters", from: lnk.member("from").integer(), to: lnk.member("to").integer() };
}
