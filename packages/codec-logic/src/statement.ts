import type { DominanceGraph, Reading } from "@utool/core";
import { mrsOf, predicationsOf, type Mrs } from "@utool/mrs";
import { close } from "./closure.js";
import {
  and,
  boundBy,
  conjunctsOf,
  equals,
  freeVariables,
  implies,
  partsOfDefinite,
  quantified,
  rebuild,
  subformulas,
  substitute,
  truth,
  type Atom,
  type Generalised,
  type Logic,
  type Quantified,
  type Variable,
} from "./logic.js";
import { fingerprint, firstOrder } from "./opaque.js";
import { translate } from "./translate.js";

/** A reading as a part of an argument: its names and definites are constants that all sentences share. */
export interface Statement {
  readonly claim: Logic;
  /** What it takes for granted: that its names and definites refer. */
  readonly presuppositions: readonly Logic[];
  readonly quantifiers: readonly Generalised[];
}

const atom = (predicate: string, ...terms: Variable[]): Atom => ({
  kind: "atom",
  predicate,
  roles: terms.map((_, at) => `ARG${at}`),
  terms,
});

function property(mrs: Mrs | undefined, variable: string | undefined, name: string): string {
  const found = mrs?.properties.get(variable ?? "")?.find((each) => each.name.endsWith(name));
  return found?.value.toLowerCase() ?? "";
}

/** What a proof needs and a formula by itself leaves out, and the reverse. */
function forProofs(part: Logic, mrs: Mrs | undefined): Logic {
  if (part.kind === "and") {
    // Without this, "only" would be tied to nothing, and one "only" would prove another.
    const only = part.operands.find(
      (each) => each.kind === "atom" && /^_(only|even|just)_x_deg$/.test(each.predicate),
    );
    const rest = part.operands.filter((each) => each !== only);
    if (!only || !rest.some(({ kind }) => kind !== "atom")) return part;
    return {
      kind: "operator",
      predicate: (only as Atom).predicate,
      node: 0,
      roles: [undefined],
      terms: [],
      operands: [and(rest)],
      entails: true,
    };
  }
  if (part.kind !== "atom" && part.kind !== "operator") return part;
  const [own, other] = part.terms as Variable[];
  const isEvent = part.roles[0] === "ARG0" && own.name?.startsWith("e");
  if (part.kind === "atom") {
    if (isEvent && /^(_(and|but)_c|implicit_conj)$/.test(part.predicate)) return truth;
    if (/^_(people|person)_n/.test(part.predicate)) return atom("person", own);
    if (part.predicate === "_lot_n_of" && other?.name.startsWith("x"))
      return and([atom("_lot_n", own), equals(own, other)]);
  }
  if (!isEvent || !/^_[^_]+_v(_|$)/.test(part.predicate)) return part;
  const tense = property(mrs, own.name, "PERF") === "+" ? "past" : property(mrs, own.name, "TENSE");
  return /^(past|pres|fut)$/.test(tense) ? and([part, atom(tense, own)]) : part;
}

/** Makes constants of the definites at the top of a reading, and collects what is said of them. */
class Referents {
  readonly facts: Logic[] = [];
  readonly #graph: DominanceGraph;
  readonly #constants = new Map<Variable, Variable>();
  readonly #pronouns = new Map<string, number>();

  constructor(graph: DominanceGraph) {
    this.#graph = graph;
  }

  resolve(root: Logic): Logic {
    const parts = subformulas(root);
    const definites = parts.filter((part): part is Quantified => "definite" in part);
    const bound = new Set(parts.flatMap(boundBy));
    const resolved = new Set<Logic>();
    // A description is closed once the definites in it are constants.
    for (let before = -1; before < resolved.size;) {
      before = resolved.size;
      for (const part of definites.filter((each) => !resolved.has(each))) {
        const description = this.#without(partsOfDefinite(part)[0], resolved);
        const isOpen = freeVariables(description).some(
          (each) => bound.has(each) && each !== part.variables[0],
        );
        if (!isOpen) resolved.add(this.#refer(part, description));
      }
    }
    return this.#without(root, resolved);
  }

  #without(logic: Logic, resolved: ReadonlySet<Logic>): Logic {
    const bodies = rebuild(logic, (part, old) =>
      resolved.has(old) ? partsOfDefinite(part as Quantified)[1] : part,
    );
    return substitute(bodies, (variable) => this.#constants.get(variable) ?? variable);
  }

  #refer(part: Quantified, description: Logic): Quantified {
    const [variable] = part.variables;
    const graph = this.#graph;
    const mrs = mrsOf(graph);
    const [quantifier] = predicationsOf(graph, part.definite?.node ?? 0);
    const parts = conjunctsOf(description);
    const has = (predicate: string): boolean =>
      parts.some((each) => "predicate" in each && each.predicate === predicate);
    const features = (has("pron") ? ["PERS", "NUM", "GEND"] : has("named") ? [] : ["NUM"]).map(
      (name) => property(mrs, variable.name, name),
    );
    let key = [has("named") ? "" : quantifier.predicate.replace(/\W/g, ""), ...features].join("_");
    if (has("pron") && !/^[12]/.test(features[0])) {
      // The two pronouns of "he saw him" are two people.
      this.#pronouns.set(key, (this.#pronouns.get(key) ?? 0) + 1);
      key += `_${this.#pronouns.get(key)}`;
    }
    const { digest } = fingerprint(
      firstOrder(close(quantified("exists", [variable], and([description, atom(key, variable)])))),
    );
    const constant = { name: `c${digest}`, isIndividual: true };
    this.#constants.set(variable, constant);
    this.facts.push(substitute(description, (each) => (each === variable ? constant : each)));
    if (features[0] === "pl" && !has("pron")) {
      // "One of the owls" is an owl, and any owl is one of the owls.
      const member = and(
        parts.filter((each) => !("predicate" in each && each.predicate === "card")),
      );
      const partOf = atom("part_of", variable, constant);
      for (const rule of [implies(partOf, member), implies(member, partOf)])
        this.facts.push(quantified("forall", [variable], rule));
    }
    return part;
  }
}

export function statementOf(reading: Reading): Statement {
  const graph = reading.toGraph();
  const mrs = mrsOf(graph);
  const referents = new Referents(graph);
  const claim = referents.resolve(rebuild(translate(graph), (part) => forProofs(part, mrs)));
  const quantifiers: Generalised[] = [];
  const finish = (logic: Logic): Logic =>
    firstOrder(
      close(logic),
      (part) => part.kind === "generalised" && part.determiner && quantifiers.push(part),
    );
  return { claim: finish(claim), presuppositions: referents.facts.map(finish), quantifiers };
}
