import type { Argument, HandleConstraint, ParsedMrs, Predication } from "@utool/mrs";

// Nearly all SimpleMRS is spelled as ACE spells it. These patterns check for that, and the functions
// below take apart what they have matched. All else, errors included, is left to the grammar.
const letters = String.raw`\u00c0-\u167f\u1e00-\u1fff\u2013\u2014\u2019\u230a\u230b\u3041-\ud7a3`;
const properties = String.raw`(?: \[ [a-z](?: [A-Z.-]+: [\w+-]+){0,99} \])?`;
const string = String.raw`"[ !#-Z^-~${letters}]*"`;
const argument = String.raw` (?:CARG: ${string}|(?!LBL|CARG)[A-Z][A-Z\d-]*: [a-z]\d+${properties})`;
const predicate = String.raw`\w[!#-;=?-Z\\^-~${letters}]*`;
const sticky = (source: string): RegExp => new RegExp(source.replaceAll("\\s", "[ \\n]"), "y");
const opening = sticky(String.raw`\[ L?TOP: (h\d+)\s+INDEX: ([a-z]\d+)${properties}\s+RELS: <\s+`);
const predication = sticky(
  String.raw`\[ (?![Ll][Bb][Ll]:)(?:${predicate}|"${predicate}")<-?\d{1,9}:-?\d{1,9}> LBL: h\d+(?:${argument}){0,99} \]\s+`,
);
const middle = sticky(String.raw`>\s+HCONS: < `);
const constraint = sticky(String.raw`h\d+ qeq h\d+ `);
const individuals = sticky(
  String.raw`([a-z]\d+)${properties} ([a-z][a-z-]*) ([a-z]\d+)${properties} `,
);
const lastList = sticky(String.raw`>\s+ICONS: < `);
const closing = sticky(String.raw`> \]\s*$`);

const [space, quote, minus, zero, colon, less, greater] = [...' "-0:<>'].map((each) =>
  each.charCodeAt(0),
);

// One string for each usual name spares allocating, hashing and comparing it again and again.
const names = Array.from({ length: 26 }, () => new Array<string | undefined>(1000));
const numberedRoles = ["ARG0", "ARG1", "ARG2", "ARG3", "ARG4"];

function find(text: string, code: number, at: number): number {
  while (text.charCodeAt(at) !== code) at++;
  return at;
}

function numberAt(text: string, start: number, end: number): number {
  if (text.charCodeAt(start) === minus) return -numberAt(text, start + 1, end);
  let number = 0;
  for (let at = start; at < end; at++) number = 10 * number + text.charCodeAt(at) - zero;
  return number;
}

function variableAt(text: string, start: number, end: number): string {
  const number = numberAt(text, start + 1, end);
  if (number >= 1000 || (text.charCodeAt(start + 1) === zero && end > start + 2))
    return text.slice(start, end);
  return (names[text.charCodeAt(start) - "a".charCodeAt(0)][number] ??= text.slice(start, end));
}

function roleAt(text: string, start: number, end: number): string {
  const first = end - start === 4 && text[start];
  const role =
    first === "R"
      ? "RSTR"
      : first === "B"
        ? "BODY"
        : first === "A" && numberedRoles[text.charCodeAt(start + 3) - zero];
  return role && text.startsWith(role, start) ? role : text.slice(start, end);
}

function predicationAt(text: string, start: number): Predication {
  const open = find(text, less, start);
  const between = find(text, colon, open);
  const close = find(text, greater, between);
  const [from, to] = [numberAt(text, open + 1, between), numberAt(text, between + 1, close)];
  let end = find(text, space, close + "> LBL: ".length);
  const label = variableAt(text, close + "> LBL: ".length, end);
  const all: Argument[] = [];
  while (text[end + 1] !== "]") {
    const valueStart = find(text, space, end + 1) + 1;
    const role = roleAt(text, end + 1, valueStart - ": ".length);
    const constant = text.charCodeAt(valueStart) === quote;
    end = constant ? find(text, quote, valueStart + 1) + 1 : find(text, space, valueStart);
    const value = constant
      ? text.slice(valueStart + 1, end - 1)
      : variableAt(text, valueStart, end);
    all.push({ role, value, constant });
    if (text[end + 1] === "[") end = text.indexOf("]", end) + 1;
  }
  const quotes = Number(text.charCodeAt(open - 1) === quote);
  const name = text.slice(start + "[ ".length + quotes, open - quotes);
  return {
    predicate: name,
    label,
    arguments: all,
    link: { kind: "characters", from, to },
    surface: undefined,
  };
}

function constraintAt(text: string, start: number, end: number): HandleConstraint {
  const gap = find(text, space, start);
  return {
    high: variableAt(text, start, gap),
    relation: "qeq",
    low: variableAt(text, gap + " qeq ".length, end - 1),
  };
}

/** Reads a SimpleMRS in its usual spelling, but for the properties. Undefined for any other text. */
export function readUsual(text: string): Omit<ParsedMrs, "properties"> | undefined {
  opening.lastIndex = 0;
  const head = opening.exec(text);
  if (!head) return undefined;
  let at = opening.lastIndex;
  const passes = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    if (!pattern.test(text)) return false;
    at = pattern.lastIndex;
    return true;
  };
  const predications: Predication[] = [];
  for (let start = at; passes(predication); start = at)
    predications.push(predicationAt(text, start));
  if (!passes(middle)) return undefined;
  const handleConstraints: HandleConstraint[] = [];
  for (let start = at; passes(constraint); start = at)
    handleConstraints.push(constraintAt(text, start, at));
  const individualConstraints = [];
  if (passes(lastList)) {
    individuals.lastIndex = at;
    for (let found; (found = individuals.exec(text)); at = individuals.lastIndex)
      individualConstraints.push({ left: found[1], relation: found[2], right: found[3] });
  }
  if (!passes(closing)) return undefined;
  return {
    top: head[1],
    index: head[2],
    predications,
    handleConstraints,
    individualConstraints,
    link: undefined,
    surface: undefined,
  };
}
