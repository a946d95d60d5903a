import fc from "fast-check";
import { GraphBuilder } from "../src/index.js";
import { dice } from "./graphs.js";

/**
 * A graph as an MRS gives it: a verb under some operators, and quantifiers that bind variables in
 * it or in each other's nouns. With `floating`, that share of the quantifiers binds nothing outside
 * its restriction. Binding edges leave the roots, unless the graph is to be a net.
 */
export function sentenceGraph(seed, { quantifiers, operators = 2, floating = 0, asNet = false }) {
  const roll = dice(seed);
  const pick = (list) => list[roll(list.length)];
  const builder = new GraphBuilder();
  let operatorsLeft = operators;
  let count = 0;
  /** Adds a clause, and returns its fragments from the top down. */
  const clause = (chance) => {
    const name = `p${count++}`;
    if (operatorsLeft === 0 || roll(chance) > 0) return builder.label(name, "leaf") && [name];
    operatorsLeft--;
    const holes = roll(4) === 0 ? [`${name}a`, `${name}b`] : [`${name}a`];
    builder.label(name, "op", holes);
    const below = holes.map(() => clause(3));
    holes.forEach((hole, i) => builder.dominance(hole, below[i][0]));
    return [name, ...below.flat()];
  };

  const users = clause(2);
  const size = 1 + roll(quantifiers);
  const all = Array.from({ length: size }, (_, i) => {
    const name = `q${i}`;
    builder.label(name, pick(["a", "a", "the", "the", "every"]), [`${name}r`, `${name}b`]);
    const own = clause(6);
    builder.dominance(`${name}r`, own[0]);
    return { name, own };
  });
  for (const { name, own } of all) {
    const source = asNet ? `${name}b` : name;
    const others = all.flatMap((other) => (other.name === name ? [] : other.own));
    if (roll(100) >= 100 * floating) builder.dominance(source, pick(users));
    if (roll(5) === 0)
      builder.dominance(source, pick(asNet || others.length === 0 ? users : others));
    users.push(...own);
  }
  return builder.build({ readingKind: asNet ? "solved-forms" : "configurations" });
}

export const seeds = fc.noShrink(fc.noBias(fc.integer()));

/** For each root of a reading, the holes on the way up from it, nearest first. */
export function holesAbove(reading) {
  const { graph } = reading;
  const holeOf = new Map(reading.edges().map(({ source, target }) => [target, source]));
  const up = (root) => {
    const hole = holeOf.get(root);
    return hole === undefined ? [] : [hole, ...up(graph.fragments[graph.fragmentOf(hole)].root)];
  };
  return new Map(graph.fragments.map(({ root }) => [root, up(root)]));
}

/**
 * Some `qeq` constraints for a graph: most of its edges out of holes, with the last child of some
 * nodes as bodies, and now and then one for the top.
 */
export function randomQeq(graph, roll) {
  const nodes = [...Array(graph.size).keys()];
  const roots = graph.fragments.map(({ root }) => root);
  return {
    edges: graph.dominanceEdges.filter(
      ({ source, target }) => graph.isHole(source) && graph.isRoot(target) && roll(3) > 0,
    ),
    top: roll(3) === 0 ? [roots[roll(roots.length)]] : [],
    bodies: nodes.flatMap((node) => (roll(4) > 0 ? graph.children(node).slice(-1) : [])),
  };
}

/** The definition of `qeq`, for a reading given by its edges. */
export function meetsQeq(graph, { edges, top, bodies }, plugs) {
  const filler = (node) => plugs.find(({ source }) => source === node)?.target ?? node;
  const leads = (from, to) =>
    from === to ||
    filler(from) === to ||
    graph.children(filler(from)).some((child) => bodies.includes(child) && leads(child, to));
  const { root } = graph.fragments.find(({ root }) => !plugs.some(({ target }) => target === root));
  return (
    edges.every(({ source, target }) => leads(source, target)) && top.every((to) => leads(root, to))
  );
}

export const classesOf = (graph) => {
  const labelled = (label) =>
    graph.fragments.map(({ root }) => root).filter((root) => graph.label(root) === label);
  return { existential: labelled("a"), definite: labelled("the") };
};

/** The box of every fragment, or undefined if a definite is not held. */
export function meaningOf(reading) {
  const { graph } = reading;
  const { existential, definite } = classesOf(graph);
  const rootOf = (node) => graph.fragments[graph.fragmentOf(node)].root;
  const opensBox = (hole) =>
    !existential.includes(rootOf(hole)) && !definite.includes(rootOf(hole));
  const above = holesAbove(reading);
  const isUnder = (node, upper) =>
    node === upper || (!graph.isRoot(node) && isUnder(graph.parent(node), upper));
  const isHeld = (root) => {
    const holes = above.get(root);
    const opener = holes.findIndex(opensBox);
    if (opener < 0 || graph.fragments[graph.fragmentOf(root)].holes.length === 0) return true;
    const holders = holes.slice(0, opener + 1).map(rootOf);
    const isInRestriction = (node) =>
      above.get(rootOf(node)).some((hole) => isUnder(hole, graph.children(root)[0]));
    return graph.dominanceEdges.some(
      ({ source, target }) =>
        holders.includes(rootOf(source)) && (rootOf(target) === root || isInRestriction(target)),
    );
  };
  return definite.every(isHeld)
    ? [...above.values()].map((holes) => holes.find(opensBox)).join()
    : undefined;
}
