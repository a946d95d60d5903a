import fc from "fast-check";
import { GraphBuilder } from "../src/index.js";

/** Builds a graph from labels like `x:f(a b)` and edges like `a>y`, separated by semicolons. */
export function graphOf(text) {
  const builder = new GraphBuilder();
  for (const atom of text
    .split(";")
    .map((part) => part.trim())
    .filter(Boolean)) {
    const label = /^(\w+):(\w+)(?:\((.*)\))?$/.exec(atom);
    if (label) builder.label(label[1], label[2], label[3]?.split(" "));
    else if (atom.includes(">")) builder.dominance(...atom.split(">"));
    else builder.node(atom);
  }
  return builder.build();
}

export function chain(length) {
  const builder = new GraphBuilder().label("y0", "a0");
  for (let i = 1; i <= length; i++) {
    builder.label(`x${i}`, `f${i}`, [`l${i}`, `r${i}`]).label(`y${i}`, `a${i}`);
    builder.dominance(`l${i}`, `y${i - 1}`).dominance(`r${i}`, `y${i}`);
  }
  return builder.build();
}

/** A generator of small integers from a seed. */
export function dice(seed) {
  let state = seed;
  return (sides) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor(((state >>> 8) / 2 ** 24) * sides);
  };
}

/**
 * Cuts a random tree into fragments and adds edges that the tree satisfies, so that many graphs
 * are solvable, and now and then some that it need not satisfy.
 */
function randomGraph(seed, { maxFragments, style, labels }) {
  const roll = dice(seed);
  const pick = (list) => list[roll(list.length)];
  const fragments = [];
  const atoms = [];
  const edges = [];
  const size = 1 + roll(maxFragments);
  let open = 1;
  const grow = (above) => {
    const name = `n${fragments.length}`;
    open--;
    const room = size - fragments.length - 1 - open;
    const arity = Math.max(0, Math.min(room, open === 0 ? 1 + roll(2) : pick([0, 0, 1, 2, 2, 3])));
    const holes = Array.from({ length: arity }, (_, i) => `${name}h${i}`);
    const label = (children) =>
      `${pick(labels)}${children.length ? `(${children.join(" ")})` : ""}`;
    const fragment = { name, holes, inner: [], above };
    fragments.push(fragment);
    open += arity;
    if (roll(4) === 0) {
      const cut = roll(arity + 1);
      fragment.inner.push(`${name}i`);
      atoms.push(
        `${name}:${label([...holes.slice(0, cut), `${name}i`])}`,
        `${name}i:${label(holes.slice(cut))}`,
      );
    } else atoms.push(`${name}:${label(holes)}`);
    for (const hole of holes) grow([...above, hole]);
  };
  grow([]);

  const below = (hole) => fragments.filter(({ above }) => above.includes(hole));
  for (const { name, holes } of fragments) {
    for (const hole of holes) {
      const leaves = below(hole).filter((fragment) => fragment.holes.length === 0);
      const edgeCount = style === "net" ? pick([1, 1, 1, 2]) : pick([0, 1, 1, 1, 2]);
      for (let i = 0; i < edgeCount; i++)
        edges.push([hole, pick(roll(4) ? leaves : below(hole)).name]);
      if (style !== "net" && style !== "normal" && roll(5) === 0)
        edges.push([name, pick(below(hole)).name]);
    }
  }
  const holes = fragments.flatMap((fragment) => fragment.holes);
  const nodes = fragments.flatMap(({ name, holes, inner }) => [name, ...holes, ...inner]);
  const uppers = fragments.filter((fragment) => fragment.holes.length > 0);
  if (holes.length > 0) {
    if (style !== "net" && roll(4) === 0) edges.push([pick(holes), pick(fragments).name]);
    if (style === "cross")
      for (let i = roll(3); i >= 0; i--) edges.push([pick(uppers).name, pick(holes)]);
    if (style === "any") for (let i = roll(3); i > 0; i--) edges.push([pick(nodes), pick(nodes)]);
    if (style !== "net" && roll(6) === 0) atoms.push("extra:a");
  }
  const all = [...atoms, ...edges.map((edge) => edge.join(">"))];
  return all
    .map((atom) => [roll(1000), atom])
    .sort((a, b) => a[0] - b[0])
    .map(([, atom]) => atom)
    .join("; ");
}

/** Texts for `graphOf`. The style `net` gives mostly nets. */
export const graphTexts = (style, maxFragments = 7, labels = ["f", "g", "a"]) =>
  fc
    .noShrink(fc.noBias(fc.integer()))
    .map((seed) => randomGraph(seed, { maxFragments, style, labels }));

export const styles = ["net", "normal", "weak", "cross", "any"];

/** A reading as its sorted edges. */
export const keyOf = (graph, edges) =>
  edges
    .map(({ source, target }) => `${graph.name(source)}>${graph.name(target)}`)
    .sort()
    .join(" ");

export const keysOf = (readings) =>
  [...readings].map((reading) => keyOf(reading.graph, reading.edges()));
