/** A Minimal Recursion Semantics structure. Variables go by their names, such as `h1` or `x3`. */
export interface Mrs {
  readonly top: string | undefined;
  readonly index: string | undefined;
  readonly predications: readonly Predication[];
  readonly handleConstraints: readonly HandleConstraint[];
  readonly individualConstraints: readonly IndividualConstraint[];
  /** The properties of each variable that has any. */
  readonly properties: ReadonlyMap<string, readonly Property[]>;
  readonly link: Link | undefined;
  /** The sentence, where the MRS itself holds it. */
  readonly surface: string | undefined;
}

/** An MRS as a parser gives it. Properties have no bearing on scope, so they are read on demand. */
export interface ParsedMrs extends Omit<Mrs, "properties"> {
  readonly properties: () => Mrs["properties"];
  /** Those of one variable, where that is quicker than reading all. */
  readonly propertiesOf?: (variable: string) => readonly Property[];
}

/** An elementary predication. */
export interface Predication {
  /** As written, without quotes. */
  readonly predicate: string;
  readonly label: string;
  /** In input order. */
  readonly arguments: readonly Argument[];
  readonly link: Link | undefined;
  readonly surface: string | undefined;
}

/** What fills a role of a predication. */
export interface Argument {
  /** In upper case. */
  readonly role: string;
  /** The name of a variable, or the text of a constant. */
  readonly value: string;
  readonly constant: boolean;
}

/** A constraint on scope, such as `h5 qeq h7`. */
export interface HandleConstraint {
  readonly high: string;
  readonly relation: string;
  readonly low: string;
}

/** A constraint on individuals, such as `e2 topic x3`. It has no bearing on scope. */
export interface IndividualConstraint {
  readonly left: string;
  readonly relation: string;
  readonly right: string;
}

/** A property of a variable, such as `NUM: sg`. */
export interface Property {
  readonly name: string;
  readonly value: string;
}

/**
 * The part of the parser's input that something stands for: `<0:3>` in code points, `<0#1>` in
 * chart vertices, the chart edge `<@4>`, or the tokens `<1 2>`.
 */
export type Link =
  | { readonly kind: "characters" | "vertices"; readonly from: number; readonly to: number }
  | { readonly kind: "edge"; readonly edge: number }
  | { readonly kind: "tokens"; readonly tokens: readonly number[] };

/** Whether a name is a sort followed by a number. */
export function isVariable(name: string): boolean {
  return /^[a-z][a-z_-]*\d+$/.test(name);
}

/** The argument in a role, if the predication has it. */
export function argumentOf(predication: Predication, role: string): Argument | undefined {
  const all = predication.arguments;
  for (let i = 0; i < all.length; i++) if (all[i].role === role) return all[i];
  return undefined;
}

/** The ARG0 of a predication, if it has one. */
export const ownVariable = (predication: Predication): string | undefined =>
  argumentOf(predication, "ARG0")?.value;

/** Whether a predication has the roles RSTR and BODY. */
export function isQuantifier(predication: Predication): boolean {
  return (
    argumentOf(predication, "RSTR") !== undefined && argumentOf(predication, "BODY") !== undefined
  );
}

/** Topic and passive subject repeat a variable for the sake of information structure. */
export function bearsOnScope({ role }: Argument): boolean {
  return role !== "TPC" && role !== "PSV";
}

export function byRole(one: Argument, other: Argument): number {
  return one.role < other.role ? -1 : Number(one.role > other.role);
}

/**
 * The arguments as a formula has them: by role, but with a quantifier's RSTR and BODY last, and
 * without TPC and PSV. The handles among them are in the order of the node's children.
 */
export function orderedArguments(predication: Predication): Argument[] {
  const all = predication.arguments.filter(bearsOnScope).sort(byRole);
  if (!isQuantifier(predication)) return all;
  const scopal = quantifierArguments(predication);
  return [...all.filter((argument) => !scopal.includes(argument)), ...scopal];
}

/** The restriction and the body of a quantifier. */
export function quantifierArguments(quantifier: Predication): Argument[] {
  const both = [argumentOf(quantifier, "RSTR"), argumentOf(quantifier, "BODY")] as Argument[];
  return both[0].constant || both[1].constant ? both.filter(({ constant }) => !constant) : both;
}

/** Each mention of a variable or a handle, in the order of SimpleMRS. */
export function variablesOf(mrs: Mrs): string[] {
  return [
    mrs.top ?? [],
    mrs.index ?? [],
    ...mrs.predications.map(({ label, arguments: all }) => [
      label,
      ...all.filter(({ constant }) => !constant).map(({ value }) => value),
    ]),
    ...mrs.handleConstraints.map(({ high, low }) => [high, low]),
    ...mrs.individualConstraints.map(({ left, right }) => [left, right]),
  ].flat();
}
