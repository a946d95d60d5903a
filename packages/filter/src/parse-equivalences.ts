import { ErrorCode, UtoolError } from "@utool/core";
import { placeAt } from "@utool/syntax";
import { readXml, type XmlElement } from "@utool/xml";
import { equivalence, type NodeTest, type Pattern, type Rewrite } from "./rewrite.js";
import { RuleSet, type Rules } from "./rules.js";

/** One node above the other, with any subtree below both. */
function nested(upper: NodeTest, lower: NodeTest, keys: readonly [string, string]): Pattern {
  const subtree = { key: "T", test: undefined, children: [] };
  return {
    key: keys[0],
    test: upper,
    children: [{ key: keys[1], test: lower, children: [subtree] }],
  };
}

/** Reads an equivalences file of Utool 3.1. Error 170 gives the place of the first mistake. */
export function parseEquivalences(file: string): Rules {
  const text = file.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  const refuse = ({ offset }: XmlElement, problem: string): never => {
    throw new UtoolError(ErrorCode.badRules, problem, { place: placeAt(text, offset) });
  };
  const expect = (element: XmlElement, ...names: string[]): void => {
    const expected = names.map((name) => `<${name}>`).join(" or ");
    if (!names.includes(element.name))
      refuse(element, `expected ${expected}, not <${element.name}>`);
  };

  /** Entries with the same hole become one test. */
  const tests = (entries: readonly XmlElement[]): NodeTest[] => {
    const byHole = new Map<number, Set<string>>();
    for (const entry of entries) {
      const { label = refuse(entry, `<${entry.name}> needs a label`), hole = "" } =
        entry.attributes;
      if (!/^\s*\d+\s*$/.test(hole)) refuse(entry, `<${entry.name}> needs a hole, a number from 0`);
      byHole.set(Number(hole), (byHole.get(Number(hole)) ?? new Set<string>()).add(label));
    }
    return [...byHole].map(([through, labels]) => ({ labels, through }));
  };

  const root = readXml(text, ErrorCode.badRules);
  expect(root, "equivalences");
  const rewrites = root.children.flatMap((element): Rewrite[] => {
    expect(element, "equivalencegroup", "permutesWithEverything");
    const source = { line: placeAt(text, element.offset).line, text: `<${element.name}>` };
    const swap = (one: NodeTest, other: NodeTest): Rewrite[] =>
      equivalence(nested(one, other, ["f", "g"]), nested(other, one, ["g", "f"]), source);
    if (element.name === "permutesWithEverything")
      return swap(tests([element])[0], { through: "any" });
    for (const entry of element.children) expect(entry, "quantifier");
    return tests(element.children).flatMap((one, i, all) =>
      all.slice(i).flatMap((other) => swap(one, other)),
    );
  });
  return new RuleSet(rewrites);
}
