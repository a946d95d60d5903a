import {
  formulaOf,
  type DominanceGraph,
  type Formula,
  type PredicationFormula,
  type QuantifierFormula,
} from "@utool/core";
import type { Bearer } from "@utool/core/internal";
import { factives, licensers } from "@utool/mrs/internal";
import { bindingsOf, type Mention } from "./bindings.js";
import { coordinationOf, intoEquation, type Coordination } from "./coordination.js";
import { modifiers, type Connective } from "./english.js";
import { connect, Label, sidesOf, type LabelContext } from "./label.js";
import {
  and,
  equals,
  fold,
  implies,
  not,
  or,
  preorder,
  quantified,
  rebuild,
  subformulas,
  truth,
  type Logic,
  type Operator,
  type Term,
  type Variable,
} from "./logic.js";
import {
  partsOf,
  readPredication,
  variableAt,
  vocabularyOf,
  type Vocabulary,
} from "./vocabulary.js";

/** "Kim but not Sandy" needs its scope twice. Past this many parts, the second copy is left out. */
const largestCopy = 2000;

class Translator implements LabelContext {
  readonly #vocabulary: Vocabulary;
  readonly #graph: DominanceGraph;
  readonly #formula: Formula;
  readonly #bindings: ReadonlyMap<Mention, Variable>;
  readonly #coordination: Coordination;
  /** The predications that are translated as a part of a determiner, or of "only if". */
  readonly #absorbed = new Set<Formula>();
  readonly #bearers = new Map<Formula, Bearer>();
  readonly #reversed = new Set<Formula>();

  constructor(graph: DominanceGraph) {
    this.#graph = graph;
    this.#formula = formulaOf(graph);
    this.#vocabulary = vocabularyOf(graph.origin?.formalism);
    this.#bindings = bindingsOf(this.#formula, this.#vocabulary);
    const parts = preorder(this.#formula, partsOf);
    this.#coordination = coordinationOf(parts, (part) => this.name(part), graph.origin?.sentence);
    const labels = parts.flatMap((part) => (part.kind === "and" ? [part.operands] : []));
    for (const part of parts) if (part.kind === "quantifier") this.#readDeterminer(part, parts);
    for (const label of labels) {
      for (const only of label.filter((part) => this.name(part) === "_only_x_deg")) {
        const isItsIf = (part: Formula): boolean =>
          this.name(part) === "_if_x_then" && variableAt(part, "ARG0") === variableAt(only, "ARG1");
        for (const part of label.filter(isItsIf)) {
          this.#reversed.add(part);
          this.#absorbed.add(only);
        }
      }
    }
  }

  translate(): Logic {
    return fold<Formula, Logic>(this.#formula, partsOf, (part, operands) => {
      if (this.#absorbed.has(part)) return truth;
      if (part.kind === "quantifier") return this.#quantifier(part, operands);
      if (part.kind === "predication") return this.#predication(part, operands);
      if (part.kind !== "and") return { kind: part.kind, operands };
      const clauses = part.operands.map((each, at) => ({ parts: [each], logic: operands[at] }));
      return this.#graph.origin?.account ? new Label(clauses, this).translate() : and(operands);
    });
  }

  connective(part: Formula): Connective | undefined {
    return this.#coordination.meanings.get(part);
  }

  operator(
    part: PredicationFormula,
    events: readonly (string | undefined)[],
    operands: readonly Logic[],
  ): Operator {
    const { args } = readPredication(part, this.#vocabulary);
    const isOperand = (each: Mention): boolean =>
      "formula" in each || ("variable" in each && events.includes(each.variable));
    return {
      kind: "operator",
      predicate: this.name(part),
      node: part.node,
      roles: args.map((each) => (isOperand(each) ? undefined : each.role)),
      terms: args.filter((each) => !isOperand(each)).map((each) => this.#term(each)),
      operands,
      words: part.words,
    };
  }

  name(part: Formula): string {
    return "predicate" in part ? this.#vocabulary.normalise(part.predicate) : "";
  }

  #term(mention: Mention): Term {
    return "constant" in mention ? mention.constant : (this.#bindings.get(mention) as Variable);
  }

  #readDeterminer(part: QuantifierFormula, parts: readonly Formula[]): void {
    // The account has one entry for a node, so quantifiers that share a label go by their predicates.
    const isBeside = (each: Formula): boolean => each !== part && each.node === part.node;
    if (parts.some((each) => each.kind === "quantifier" && isBeside(each))) return;
    const bearer = this.#graph.origin?.account?.bearer(part.node);
    if (bearer) this.#bearers.set(part, bearer);
    const determiner = bearer?.determiner;
    if (!determiner?.predicates?.length) return;
    const amounts = parts.filter(
      (each) =>
        variableAt(each, "ARG1") === part.variable &&
        determiner.predicates?.includes(this.name(each)),
    );
    const events = amounts.map((each) => variableAt(each, "ARG0"));
    for (const each of parts) {
      const isDegree = each.node === part.node || events.includes(variableAt(each, "ARG1") ?? "");
      if (amounts.includes(each) || (isDegree && determiner.predicates.includes(this.name(each))))
        this.#absorbed.add(each);
    }
  }

  /** "Any" is existential below the word that licenses it, and universal if it has risen above that. */
  #hasRisen(part: QuantifierFormula): boolean {
    if (this.name(part) !== "_any_q") return false;
    const isLicenser = (each: Formula): boolean => licensers.has(this.name(each));
    const above = preorder(this.#formula, partsOf).filter(
      (each) => isLicenser(each) && preorder(each, partsOf).includes(part),
    );
    return above.length === 0 && preorder(part.body, partsOf).some(isLicenser);
  }

  #quantifier(part: QuantifierFormula, operands: Logic[]): Logic {
    const variable = this.#bindings.get(part) as Variable;
    const determiner = this.#bearers.get(part)?.determiner;
    const predicate = this.name(part);
    const name = this.#hasRisen(part)
      ? "every"
      : (determiner?.name ?? this.#vocabulary.quantifiers.get(predicate));
    const [first, second] = operands;
    const some = (): Logic => quantified("exists", [variable], and(operands));
    const every = (): Logic =>
      quantified("forall", [variable], part.restriction ? implies(first, second) : first);
    if (name === "every") return every();
    if (name === "not every") return not(every());
    if (name === "no") return not(some());
    if (name === "some")
      return part.restriction ? this.#existential(part, variable, operands) : some();
    return {
      kind: "generalised",
      predicate,
      node: part.node,
      determiner,
      variables: [variable],
      operands: [first, second],
    };
  }

  #existential(part: QuantifierFormula, variable: Variable, [restriction, body]: Logic[]): Logic {
    const both = and([restriction, body]);
    const some = quantified("exists", [variable], both);
    const group = this.#coordination.groups.get(part.variable);
    const meaning = group && this.connective(group);
    if (meaning === "nor") return not(some);
    if (group && (meaning === "left" || meaning === "right")) {
      const sides = this.#sides(group);
      const denied = sides[meaning === "left" ? 1 : 0];
      if (denied && subformulas(body).length < largestCopy) {
        const other = rebuild(both, (each) =>
          each.kind === "equals" && each.terms[0] === variable && sides.includes(each.terms[1])
            ? equals(variable, denied)
            : each,
        );
        return and([some, not(quantified("exists", [variable], other))]);
      }
    }
    if (this.#bearers.get(part)?.kind === "definite" && restriction.kind !== "true")
      return {
        kind: "exists",
        variables: [variable],
        operands: [both],
        definite: { node: part.node, hasBoth: body.kind !== "true" },
      };
    if (!this.#coordination.conjuncts.has(part.variable)) return some;
    return intoEquation(variable, restriction, body) ?? some;
  }

  #sides(part: PredicationFormula): (Term | undefined)[] {
    return sidesOf(part).map((side) => {
      const argument = part.arguments.find(
        (each) => "variable" in each && each.variable === side && side.startsWith("x"),
      );
      return argument && this.#term(argument);
    });
  }

  /** "Kim or Sandy" is one of the two. For "nor" and "but not", the quantifier of the group adds the negation. */
  #group(part: PredicationFormula): Logic | undefined {
    const meaning = this.connective(part);
    const own = part.arguments.find(
      (each) => "variable" in each && each.role === "ARG0" && each.variable.startsWith("x"),
    );
    if (!meaning || !own) return undefined;
    const [left, right] = this.#sides(part).map((side) => side && equals(this.#term(own), side));
    if (meaning === "unknown" || !left || !right) return this.operator(part, [], []);
    if (meaning === "left") return left;
    return meaning === "right" ? right : or(left, right);
  }

  #predication(part: PredicationFormula, operands: Logic[]): Logic {
    const { meaning, args } = readPredication(part, this.#vocabulary);
    if (meaning === "not") return not(operands[0]);
    if (meaning === "true") return truth;
    // The condition is the second argument.
    if (meaning === "implies")
      return this.#reversed.has(part)
        ? implies(operands[0], operands[1])
        : implies(operands[1], operands[0]);
    if (meaning === "unless") return implies(not(operands[1]), operands[0]);
    const [name, connective] = [this.name(part), this.connective(part)];
    if (meaning === "opaque") {
      if (connective && connective !== "unknown" && operands.length === 2)
        return connect(connective, operands);
      if (name === "_nor_x_subord" && operands.length === 2) return connect("left", operands);
      const operator = this.operator(part, [], operands);
      if (factives.has(name)) return { ...operator, entails: true };
      return modifiers.get(name) === "denies" ? { ...operator, entails: false } : operator;
    }
    const terms = args.map((each) => this.#term(each));
    if (meaning === "equals") return equals(terms[0], terms[1]);
    const roles = args.map(({ role }) => role);
    return this.#group(part) ?? { kind: "atom", predicate: name, roles, terms, words: part.words };
  }
}

/** A graph in solved form as a formula with operators and generalised quantifiers, and with its events free. */
export const translate = (graph: DominanceGraph): Logic => new Translator(graph).translate();
