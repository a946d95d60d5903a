import { GraphBuilder, UtoolError, type DominanceGraph } from "@utool/core";
import { parseWith, placeAt } from "@utool/syntax";
import { parse } from "../generated/domcon.js";

interface Labelling {
  readonly node: string;
  readonly label: string;
  readonly children: readonly string[];
  readonly offset: number;
}

interface Dominance {
  readonly source: string;
  readonly target: string;
}

type Atom = Labelling | Dominance;

/** The nodes whose only mention is a single `dom(x x)`, which is how a lone hole is written. */
function loneHoles(atoms: readonly Atom[]): Set<string> {
  const lone = new Set<string>();
  const repeated: string[] = [];
  for (const atom of atoms) {
    if (!("source" in atom) || atom.source !== atom.target) continue;
    if (lone.has(atom.source)) repeated.push(atom.source);
    lone.add(atom.source);
  }
  if (lone.size === 0) return lone;

  const mentions = atoms.flatMap((atom) => {
    if ("node" in atom) return [atom.node, ...atom.children];
    return atom.source === atom.target ? [] : [atom.source, atom.target];
  });
  for (const name of [...repeated, ...mentions]) lone.delete(name);
  return lone;
}

/** Reads one list of `label` and `dom` atoms. */
export function decodeConstraint(text: string): DominanceGraph {
  const atoms = parseWith(parse, text) as Atom[];
  const lone = loneHoles(atoms);
  const builder = new GraphBuilder();
  for (const atom of atoms) {
    if ("source" in atom) {
      if (lone.has(atom.source)) builder.node(atom.source);
      else builder.dominance(atom.source, atom.target);
      continue;
    }
    try {
      builder.label(atom.node, atom.label, atom.children);
    } catch (error) {
      throw error instanceof UtoolError ? error.with({ place: placeAt(text, atom.offset) }) : error;
    }
  }
  return builder.build();
}
