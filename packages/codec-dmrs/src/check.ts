import { ErrorCode, UtoolError } from "@utool/core";
import { placeAt, visibleName } from "@utool/syntax";
import type { Dmrs, DmrsLink, DmrsNode, Offset } from "./model.js";

const posts = ["EQ", "NEQ", "H", "HEQ"];

/** The sort that a node states for its variable, in lower case. */
export function sortOf({ properties }: DmrsNode): string | undefined {
  return properties.find(({ name }) => name.toLowerCase() === "cvarsort")?.value.toLowerCase();
}

/** In upper case. An `/EQ` link without a role has been spelled in several ways. */
function normalised(link: DmrsLink): DmrsLink {
  const [role, post] = [link.role, link.post].map((name) => visibleName(name).toUpperCase());
  const isBare = post === "EQ" && (role === "MOD" || role === "NIL");
  return { ...link, role: isBare ? "" : role, post };
}

/**
 * The DMRS with its links in one spelling, and its top where older files have a link from node 0.
 * What stands for no MRS is error 192, with a place in `text`.
 */
export function checked(dmrs: Dmrs, text: string): Dmrs {
  const fail = (message: string, offset: Offset = 0): never => {
    const place = typeof offset === "number" ? placeAt(text, offset) : offset.place;
    throw new UtoolError(ErrorCode.input, message, { place, sentence: dmrs.surface });
  };
  const roles = new Map<string, Set<string>>();
  for (const node of dmrs.nodes) {
    const { id, offset, constant } = node;
    if (roles.has(id)) fail(`there are two nodes ${id}`, offset);
    roles.set(id, new Set(constant === undefined ? ["ARG0"] : ["ARG0", "CARG"]));
    const sort = sortOf(node) ?? "u";
    if (!/^[a-z][a-z_-]*$/.test(sort)) fail(`node ${id} has "${sort}", which is no sort`, offset);
  }
  const rolesOf = (id: string, user: string, offset?: Offset): Set<string> =>
    roles.get(id) ?? fail(`${user} names node ${id}, which is not there`, offset);

  let { top } = dmrs;
  const links: DmrsLink[] = [];
  for (const link of dmrs.links.map(normalised)) {
    const { from, to, role, post, offset } = link;
    const name = `the link from ${from} to ${to}`;
    rolesOf(to, name, offset);
    if (from === "0" && !roles.has(from)) {
      top ??= to;
      continue;
    }
    const taken = rolesOf(from, name, offset);
    if (!posts.includes(post))
      fail(`expected EQ, NEQ, H or HEQ in ${name} but "${post}" found`, offset);
    if (role === "" && post !== "EQ") fail(`expected a role in ${name}`, offset);
    if (role === "RSTR" && !post.startsWith("H"))
      fail(`expected H or HEQ in ${name}, a restriction, but "${post}" found`, offset);
    if (taken.has(role)) fail(`${name} gives node ${from} a second ${role}`, offset);
    if (role !== "") taken.add(role);
    links.push(link);
  }
  if (top !== undefined) rolesOf(top, "the top");
  if (dmrs.index !== undefined) rolesOf(dmrs.index, "the index");
  return { ...dmrs, top, links };
}
