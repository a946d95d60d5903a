import type {
  Argument,
  HandleConstraint,
  IndividualConstraint,
  ParsedMrs,
  Predication,
} from "@utool/mrs";

// Nearly all SimpleMRS is spelled as ACE spells it, which these patterns read several times as fast
// as the grammar. All else, errors included, is left to that.
const letters = String.raw`\u00c0-\u167f\u1e00-\u1fff\u2013\u2014\u2019\u230a\u230b\u3041-\ud7a3`;
const variable = String.raw`([a-z]\d+)(?: \[ [a-z](?: [A-Z.-]+: [\w+-]+){0,99} \])?`;
const predicate = String.raw`(\w[!#-;=?-Z\\^-~${letters}]*)`;
const sticky = (source: string): RegExp => new RegExp(source.replaceAll("\\s", "[ \\n]"), "y");
const patterns = {
  opening: sticky(String.raw`\[ L?TOP: (h\d+)\s+INDEX: ${variable}\s+RELS: <\s+`),
  predication: sticky(
    String.raw`\[ (?![Ll][Bb][Ll]:)("?)${predicate}\1<(-?\d{1,9}):(-?\d{1,9})> LBL: (h\d+) `,
  ),
  // The last one takes the closing bracket with it.
  argument: sticky(
    String.raw`(?:(?!LBL|CARG)([A-Z][A-Z\d-]*): ${variable}|CARG: "([ !#-Z^-~${letters}]*)") (\]\s+)?`,
  ),
  constraints: sticky(String.raw`>\s+HCONS: < `),
  constraint: sticky(String.raw`(h\d+) qeq (h\d+) `),
  individuals: sticky(String.raw`>\s+ICONS: < `),
  individual: sticky(String.raw`${variable} ([a-z][a-z-]*) ${variable} `),
  closing: sticky(String.raw`> \]\s*$`),
};

/** Reads a SimpleMRS in its usual spelling, but for the properties. Undefined for any other text. */
export function readUsual(text: string): Omit<ParsedMrs, "properties"> | undefined {
  let at = 0;
  const next = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  };
  const head = next(patterns.opening);
  if (!head) return undefined;

  const predications: Predication[] = [];
  for (let found; (found = next(patterns.predication));) {
    const all: Argument[] = [];
    for (let role: RegExpExecArray | null = null; !role?.[4];) {
      if (!(role = next(patterns.argument))) return undefined;
      all.push({ role: role[1] ?? "CARG", value: role[2] ?? role[3], constant: !role[1] });
    }
    const link = { kind: "characters", from: Number(found[3]), to: Number(found[4]) } as const;
    predications.push({
      predicate: found[2],
      label: found[5],
      arguments: all,
      link,
      surface: undefined,
    });
  }

  if (!next(patterns.constraints)) return undefined;
  const handleConstraints: HandleConstraint[] = [];
  for (let found; (found = next(patterns.constraint));)
    handleConstraints.push({ high: found[1], relation: "qeq", low: found[2] });
  const individualConstraints: IndividualConstraint[] = [];
  if (next(patterns.individuals))
    for (let found; (found = next(patterns.individual));)
      individualConstraints.push({ left: found[1], relation: found[2], right: found[3] });
  if (!next(patterns.closing)) return undefined;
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
