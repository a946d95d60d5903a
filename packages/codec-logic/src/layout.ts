import { unfold } from "@utool/core";
import { fold, operandsOf, type Atom, type Logic, type Operator, type Term } from "./logic.js";

/** How readable formulas are spelled. */
export interface Typography {
  readonly signs: Readonly<
    Record<"true" | "not" | "and" | "or" | "implies" | "exists" | "forall" | "space", string>
  >;
  word(text: string): string;
  variable(name: string): string;
  lineBreak(depth: number): string;
}

const deepest = 20;
const glosses: Readonly<Record<string, string | undefined>> = {
  "much-many_a": "many",
  "little-few_a": "few",
  loc_nonsp: "at",
  more_comp: "more",
  comp_equal: "as",
  superl: "most",
  generic_entity: "thing",
  implicit_conj: "and",
  nominalization: "act",
};

/** `quietly` for `_quiet_a_1` where the sentence has that, `look for`, `dog`. */
function shortName({ predicate, words = "" }: Atom | Operator): string {
  const [, lemma, wordClass, sense = ""] =
    /^_([^_]+?)(?:\/[a-z$]+)?_([a-z])(?:_(.*))?$/.exec(predicate) ?? [];
  if (lemma === undefined) return glosses[predicate] ?? predicate.replace(/_[npx]$/, "");
  const word = /^\P{L}*(\p{L}+ly)\P{L}*$/u.exec(words)?.[1].toLowerCase();
  if (wordClass === "a" && word) return word;
  const hasParticle = wordClass === "v" && /^(up|out|off|down|away|back|over|for)$/.test(sense);
  return `${lemma.replaceAll("+", "-")}${hasParticle ? `-${sense}` : ""}`;
}

type Piece = string | Logic | typeof mayBreak;
/** A space, or the end of a line if the formula is too long for one. */
const mayBreak = { space: true };

function piecesOf(part: Logic, style: Typography): Piece[] {
  const { signs } = style;
  const term = (each: Term): string => {
    if (typeof each === "string") return style.word(each);
    return each.isIndividual ? style.word(each.name) : style.variable(each.name);
  };
  const isBinary = ({ kind }: Logic): boolean => /^(and|or|implies|equals)$/.test(kind);
  const tight = (each: Logic): Piece[] => (isBinary(each) ? ["(", each, ")"] : [each]);
  switch (part.kind) {
    case "true":
      return [signs.true];
    case "equals":
      return [part.terms.map(term).join(" = ")];
    case "not":
      return [signs.not, ...tight(part.operands[0])];
    case "exists":
    case "forall":
      return [
        part.variables.map((each) => signs[part.kind] + term(each)).join(signs.space),
        isBinary(part.operands[0]) ? signs.space : mayBreak,
        ...tight(part.operands[0]),
      ];
    case "generalised": {
      const name = part.determiner?.name ?? /^_?([^_]*)/.exec(part.predicate)?.[1] ?? "";
      const binder = `${style.word(name)}${signs.space}${term(part.variables[0])}${signs.space}`;
      return [`${binder}[`, part.operands[0], "]", mayBreak, ...tight(part.operands[1])];
    }
    case "atom":
    case "operator": {
      const [terms, operands] = [[...part.terms], [...operandsOf(part)]];
      if (part.predicate === "card" && terms.length === 2 && part.roles[1] === "CARG")
        return [`|${term(terms[0])}| = ${term(terms[1])}`];
      if (part.predicate === "appos" && terms.length === 2) return [terms.map(term).join(" = ")];
      if (/^(_and_c|implicit_conj)$/.test(part.predicate) && terms.length === 3)
        return [`${term(terms[0])} = ${term(terms[1])} + ${term(terms[2])}`];
      const args = part.roles.flatMap((role): Piece[] =>
        role === undefined ? operands.splice(0, 1) : [term(terms.shift() as Term)],
      );
      const list = args.flatMap((each, at): Piece[] =>
        at === 0 ? [each] : [",", typeof each === "string" ? " " : mayBreak, each],
      );
      return [style.word(shortName(part)), ...(list.length > 0 ? ["(", ...list, ")"] : [])];
    }
    default:
      return part.operands.flatMap((each, at): Piece[] => [
        ...(at > 0 ? [` ${signs[part.kind]}`, mayBreak] : []),
        ...(each.kind === "equals" || (each.kind === "and" && part.kind === "implies")
          ? [each]
          : tight(each)),
      ]);
  }
}

/** Writes a formula, and breaks each part that does not fit into `width` columns of `plain` text. */
export function layOut(root: Logic, style: Typography, plain: Typography, width: number): string {
  const lengths = new Map<Logic, number>();
  const lengthOf = (piece: Piece): number =>
    typeof piece === "string" ? piece.length : "kind" in piece ? (lengths.get(piece) as number) : 1;
  fold<Logic, number>(root, operandsOf, (part) => {
    const length = piecesOf(part, plain).reduce<number>((sum, each) => sum + lengthOf(each), 0);
    return lengths.set(part, length).size;
  });
  interface Placed {
    readonly part: Logic;
    readonly depth: number;
    /** The room that its quantifier takes on the same line. */
    readonly lead: number;
  }
  const isAtom = (piece: Piece | undefined): piece is Logic =>
    typeof piece === "object" && "kind" in piece && operandsOf(piece).length === 0;
  return unfold<Placed>({ part: root, depth: 0, lead: 0 }, ({ part, depth, lead }) => {
    const fits = width <= 0 || 2 * depth + lead + lengthOf(part) <= width;
    // The operands of a connective line up, and what follows a quantifier is indented.
    const isIndented = !fits && (depth === 0 || !/^(and|or|implies|not)$/.test(part.kind));
    const inner = Math.min(deepest, depth + Number(isIndented));
    let column = 2 * inner + lead;
    return piecesOf(part, style).map((each, at, all) => {
      if (typeof each === "string") return each;
      if ("kind" in each) {
        column += lengthOf(each) + 3;
        const follows = !fits && /^(exists|forall)$/.test(part.kind) && !all.includes(mayBreak);
        return { part: each, depth: inner, lead: follows ? lengthOf(part) - lengthOf(each) : 0 };
      }
      const next = all[at + 1];
      const joinsAtoms = part.kind === "and" && isAtom(all[at - 2]) && isAtom(next);
      if (fits || (joinsAtoms && column + lengthOf(next) + 2 <= width))
        return "variables" in part ? style.signs.space : " ";
      column = 2 * inner;
      return style.lineBreak(inner);
    });
  });
}
