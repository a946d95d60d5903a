import sax from "sax";

// Without a prototype, or sax would take `&constructor;` for an entity.
const entities: object = Object.setPrototypeOf(
  { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" },
  null,
) as object;

/** A strict sax parser that knows only XML's five entities and leaves size limits to its caller. */
export function createParser(): sax.SAXParser {
  return Object.assign(sax.parser(true), { ENTITIES: entities, bufferCheckPosition: Infinity });
}
