import type { DominanceGraph } from "@utool/core";
import { close } from "./closure.js";
import {
  and,
  boundBy,
  conjunctsOf,
  freeVariables,
  partsOfDefinite,
  rebuild,
  subformulas,
  substitute,
  termsOf,
  truth,
  type Atom,
  type Logic,
  type Operator,
  type Term,
  type Variable,
} from "./logic.js";
import { translate } from "./translate.js";

const isEvent = (term: Term | undefined): term is Variable =>
  typeof term === "object" && !term.isIndividual && term.name.startsWith("e");

/** A name or a pronoun becomes a constant, and the quantifier of any other definite becomes "the". */
function withConstants(root: Logic, graph: DominanceGraph): Logic {
  const constants = new Map<Variable, Variable>();
  const taken = new Set<string>();
  const logic = rebuild(root, (part) => {
    if (!("definite" in part) || !part.definite) return part;
    const { node } = part.definite;
    const [variable] = part.variables;
    const [restriction, body] = partsOfDefinite(part);
    const { form, words = "" } = graph.origin?.account?.phrase(node) ?? {};
    if (form !== "name" && form !== "part of a name") {
      const determiner = {
        name: /^(this|that|these|those|which|what)\b/i.exec(words)?.[0].toLowerCase() ?? "the",
        restriction: "neither",
        body: "up",
        exists: true,
      } as const;
      return {
        kind: "generalised",
        predicate: "",
        node,
        determiner,
        variables: [variable],
        operands: [restriction, body],
      };
    }
    let name = words;
    // Two pronouns need not be one person.
    const isPronoun = conjunctsOf(restriction).some(
      (each) => each.kind === "atom" && each.predicate === "pron",
    );
    while (isPronoun && !/^(I|me|we|us|you)$/i.test(words) && taken.has(name)) name += "′";
    taken.add(name);
    constants.set(variable, { name, isIndividual: true });
    const names = (each: Logic): boolean =>
      each.kind === "atom" &&
      ((each.terms[0] === variable && each.roles[0] === "ARG0") ||
        (each.predicate.startsWith("compound") && each.terms[1] === variable));
    return and([...conjunctsOf(restriction).filter((each) => !names(each)), ...conjunctsOf(body)]);
  });
  return substitute(logic, (variable) => constants.get(variable) ?? variable);
}

/** A part of a label, with the events of all that has been nested into it. */
interface Clause {
  logic: Logic;
  events: Set<Term>;
}

/** Without events, an adverb takes what it modifies as its argument: `quietly(sleep(x))`. */
function nestModifiers(operands: readonly Logic[]): Logic {
  const clauses = operands.map((logic): Clause => ({
    logic,
    events: new Set<Term>("roles" in logic ? logic.terms.slice(0, 1).filter(isEvent) : []),
  }));
  const isConjunction = ({ logic }: Clause): boolean =>
    logic.kind === "atom" && /_c$|_conj$/.test(logic.predicate);
  const holder = (event: Term | undefined, user: object): Clause | undefined =>
    clauses.find((other) => other !== user && event !== undefined && other.events.has(event));
  const modifiesConjunction = (clause: Clause): boolean => {
    const target = holder(termsOf(clause.logic)[1], clause);
    return target !== undefined && isConjunction(target);
  };
  // A conjunct gets its own adverbs, then it is joined, and then the whole gets those that they share.
  const turnOf = (clause: Clause): number =>
    isConjunction(clause) ? 1 : modifiesConjunction(clause) ? 2 : 0;
  const turns = clauses.map((clause) => ({ clause, turn: turnOf(clause) }));
  for (const { clause } of turns.sort((a, b) => a.turn - b.turn)) {
    const part = clause.logic;
    if (part.kind !== "atom" || (!isEvent(part.terms[0]) && !isEvent(part.terms[1]))) continue;
    if (isConjunction(clause)) {
      const sides = part.terms
        .slice(1)
        .flatMap((side) => holder(side, clause) ?? [])
        .filter((side) => !isConjunction(side));
      clause.logic = and([...new Set(sides)].flatMap((side) => conjunctsOf(side.logic)));
      for (const side of sides) [side.logic, side.events] = [truth, new Set()];
      continue;
    }
    const target = isEvent(part.terms[1]) ? holder(part.terms[1], clause) : undefined;
    if (!target || target.logic.kind === "true") continue;
    const roles = part.roles.map((role, at) => (at === 1 ? undefined : role));
    target.logic = {
      ...part,
      kind: "operator",
      node: 0,
      roles,
      terms: part.terms.toSpliced(1, 1),
      operands: [target.logic],
    };
    for (const event of clause.events) target.events.add(event);
    [clause.logic, clause.events] = [truth, new Set()];
  }
  return and(clauses.flatMap(({ logic }) => conjunctsOf(logic)));
}

function withoutTerms<Part extends Atom | Operator>(
  part: Part,
  isDropped: (term: Term) => boolean,
): Part {
  let at = 0;
  const roles = part.roles.filter((role) => role === undefined || !isDropped(part.terms[at++]));
  return { ...part, roles, terms: part.terms.filter((term) => !isDropped(term)) };
}

/** x, y, z and e, and then with numbers. */
function renamed(root: Logic): Logic {
  const names = new Map<Variable, Variable>();
  const counts = { things: 0, events: 0 };
  for (const variable of new Set(subformulas(root).flatMap(boundBy))) {
    const [letters, at] = isEvent(variable) ? ["e", counts.events++] : ["xyzuvw", counts.things++];
    const round = Math.floor(at / letters.length);
    names.set(variable, { name: `${letters[at % letters.length]}${round || ""}` });
  }
  return substitute(root, (variable) => names.get(variable) ?? variable);
}

/** A graph in solved form as a formula for people. Arguments that nothing fills are left out. */
export function readable(graph: DominanceGraph, hasEvents: boolean): Logic {
  const logic = rebuild(withConstants(translate(graph), graph), (part) => {
    if (part.kind !== "and") return part;
    return hasEvents ? and(part.operands.flatMap(conjunctsOf)) : nestModifiers(part.operands);
  });
  const uses = new Map<Term, number>(freeVariables(logic).map((variable) => [variable, 0]));
  for (const term of subformulas(logic).flatMap(termsOf))
    if (uses.has(term)) uses.set(term, (uses.get(term) as number) + 1);
  const isDropped = (term: Term): boolean =>
    graph.origin?.formalism === "mrs" &&
    uses.has(term) &&
    (isEvent(term) ? !hasEvents : uses.get(term) === 1);
  return renamed(
    close(rebuild(logic, (part) => ("roles" in part ? withoutTerms(part, isDropped) : part))),
  );
}
