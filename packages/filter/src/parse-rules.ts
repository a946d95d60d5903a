import { ErrorCode, limits, UtoolError } from "@utool/core";
import { limitError } from "@utool/core/internal";
import { parseWith, placeAt } from "@utool/syntax";
import { parse } from "../generated/rules.js";
import { normaliseLabel, type Matching } from "./labels.js";
import {
  equivalence,
  largestPattern,
  pairSides,
  refuse,
  staysPut,
  type Pattern,
  type Rewrite,
  type RuleSource,
} from "./rewrite.js";
import { annotationKey, RuleSet, type Rules } from "./rules.js";
import type { LabelsSyntax, StatementSyntax, TermSyntax } from "./syntax-tree.js";

/** Turns statements into rules, one after another. */
class RuleCompiler {
  readonly rewrites: Rewrite[] = [];
  readonly settings = new Map<string, string>();
  readonly children = new Map<string, readonly string[]>();
  readonly classes = new Map<string, ReadonlySet<string>>();
  readonly matching: Matching;

  constructor(matching: Matching) {
    this.matching = matching;
  }

  add(statement: StatementSyntax, source: RuleSource): void {
    switch (statement.type) {
      case "matching":
        if (statement.value !== this.matching) refuse("the label matching is set twice");
        return;
      case "setting":
        if ((this.settings.get(statement.name) ?? statement.value) !== statement.value) {
          refuse(`the ${statement.name} annotation is set twice`);
        }
        return void this.settings.set(statement.name, statement.value);
      case "class":
        if (this.classes.has(statement.name))
          refuse(`the class ${statement.name} is defined twice`);
        return void this.classes.set(
          statement.name,
          new Set(statement.members.flatMap((member) => [...this.#labels(member)])),
        );
      case "annotation":
        for (const label of this.#labels(statement.labels)) {
          const key = annotationKey(statement.annotation, label, statement.children.length);
          if ((this.children.get(key) ?? statement.children).join() !== statement.children.join()) {
            refuse(
              `an earlier line gives the children of ${label} other annotations under ${statement.annotation}`,
            );
          }
          this.children.set(key, statement.children);
        }
        return;
      case "rule": {
        const [left, right] = [statement.left, statement.right].map((term) =>
          this.#pattern(term, { size: 0 }),
        );
        if (!left.test) refuse("a side of a rule must start with a node, not a variable");
        const { matching } = this;
        const { arrow, annotation } = statement;
        const rewrites =
          arrow === "="
            ? equivalence(left, right, source, matching)
            : [
                {
                  source,
                  elements: pairSides(left, right),
                  annotation,
                  isOrdered: false,
                  matching,
                },
              ];
        // A rule that moves nothing never leads to another reading.
        this.rewrites.push(...rewrites.filter(({ elements }) => !elements.every(staysPut)));
      }
    }
  }

  #labels({ isClass, name }: LabelsSyntax): ReadonlySet<string> {
    if (!isClass) return new Set([this.matching === "exact" ? name : normaliseLabel(name)]);
    return this.classes.get(name) ?? refuse(`the class ${name} is not defined before this line`);
  }

  #pattern(term: TermSyntax, side: { size: number }): Pattern {
    if (++side.size > largestPattern) {
      const message = `a side of a rule may hold at most ${largestPattern} nodes and variables`;
      throw limitError(message);
    }
    const children = term.children.map((child) => this.#pattern(child, side));
    if (term.type === "variable") return { key: term.name, test: undefined, children };
    const tag = term.tag === null ? "" : `#${term.tag}`;
    if (term.type === "node") {
      const labels = this.#labels(term.labels);
      return { key: keyOf(term.labels) + tag, test: { labels }, children };
    }
    const except = term.except ? this.#labels(term.except) : undefined;
    const key = `*${term.except ? `!${keyOf(term.except)}` : ""}${tag}`;
    return { key, test: { except, through: "any" }, children };
  }
}

/** Quotes a label that could be taken for a variable, a class or a wildcard. */
const keyOf = ({ isClass, name }: LabelsSyntax): string =>
  !isClass && /^[\p{Lu}@*]|#/u.test(name) ? JSON.stringify(name) : name;

/** Reads a rule file. Error 170 gives the place of the first mistake. */
export function parseRules(file: string): Rules {
  if (file.length > limits.itemLength) {
    const message = `the rules are longer than the limit of ${limits.itemLength} characters`;
    throw limitError(message);
  }
  const text = file.replace(/\r\n?/g, "\n");
  const statements = parseWith(parse, text, ErrorCode.badRules) as StatementSyntax[];
  const matching = statements.find((each) => each.type === "matching")?.value ?? "exact";
  const compiler = new RuleCompiler(matching);
  let line = 1;
  let lineEnd = text.indexOf("\n");
  for (const statement of statements) {
    const { offset } = statement;
    for (; lineEnd >= 0 && lineEnd < offset; lineEnd = text.indexOf("\n", lineEnd + 1)) line++;
    const source = { line, text: text.slice(offset, lineEnd < 0 ? undefined : lineEnd) };
    try {
      compiler.add(statement, source);
    } catch (error) {
      throw error instanceof UtoolError ? error.with({ place: placeAt(text, offset) }) : error;
    }
  }
  const { rewrites, settings, children, classes } = compiler;
  const [start, neutral] = [settings.get("start") ?? "+", settings.get("neutral") ?? "0"];
  const annotations = { start, neutral, matching, children };
  return new RuleSet(rewrites, annotations, { matching, members: classes });
}
