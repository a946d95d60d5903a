import { ErrorCode, UtoolError } from "@utool/core";
import type { Link as Span, Property } from "@utool/mrs";
import { parseWith, placeAt } from "@utool/syntax";
import { parse } from "../../generated/penman.js";
import type { Dmrs, DmrsLink, DmrsNode } from "../model.js";

interface Tree {
  readonly id: string;
  readonly concept: string;
  readonly edges: readonly Edge[];
  readonly offset: number;
}

interface Edge {
  readonly role: string;
  readonly target: Tree | string;
  /** For `:lnk "<0:3>"`. */
  readonly span?: Span;
  readonly offset: number;
}

/** A role and a post, such as `ARG1-NEQ`. Older files have `EQ-U` for `MOD-EQ`. */
const linkLabel = /^(?:(?:(.*)-)?(N?EQ|H|HEQ)|EQ-U)(-of)?$/i;

/** Reads one DMRS in PENMAN notation. Its first node is the top. */
export function parsePenmanDmrs(text: string): Dmrs {
  const nodes: DmrsNode[] = [];
  const links: DmrsLink[] = [];
  const trees = [parseWith(parse, text) as Tree];
  for (const { id, concept, edges, offset } of trees) {
    const properties: Property[] = [];
    let constant: string | undefined;
    let span: Span | undefined;
    for (const edge of edges) {
      const { role: name, target } = edge;
      const label = linkLabel.exec(name) as (string | undefined)[] | null;
      if (label) {
        const [, role = "", post = "EQ", isInverse] = label;
        const other = typeof target === "string" ? target : target.id;
        const [from, to] = isInverse ? [other, id] : [id, other];
        links.push({ from, to, role, post, offset: edge.offset });
        if (typeof target !== "string") trees.push(target);
      } else if (typeof target !== "string" || /^(?:ARG\d*|RSTR|BODY|MOD)\b/i.test(name)) {
        const message = `expected a role that ends in -EQ, -NEQ, -H or -HEQ but :${name} found`;
        throw new UtoolError(ErrorCode.input, message, { place: placeAt(text, edge.offset) });
      } else if (name.toLowerCase() === "carg") constant = target;
      else if (name.toLowerCase() === "lnk") span = edge.span;
      else properties.push({ name, value: target });
    }
    nodes.push({ id, predicate: concept, constant, properties, span, offset });
  }
  return {
    top: trees[0].id,
    nodes: nodes.sort((a, b) => (a.offset as number) - (b.offset as number)),
    links,
  };
}
