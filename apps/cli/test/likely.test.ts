import { expect, test } from "vitest";
import { workspace } from "./utool.js";

const { utool, write, reports } = workspace();

/** An MRS from parts `words: predicate label roles`, whose words are found in the sentence from left to right. */
function mrs(sentence, constraints, ...parts) {
  let from = 0;
  const predications = parts.map((part) => {
    const [, words, predicate, label, roles] = /^(.*?): (\S+) (\S+) (.*)/.exec(part);
    from = sentence.indexOf(words, from);
    return `[ ${predicate}<${from}:${from + words.length}> LBL: ${label} ${roles} ]`;
  });
  return `SENT: ${sentence}\n[ TOP: h0 RELS: < ${predications.join(" ")} > HCONS: < h0 qeq h1 ${constraints} > ]\n`;
}
const quantifier = (words, predicate, n) =>
  `${words}: ${predicate} h${n}0 ARG0: x${n} RSTR: h${n}1 BODY: h${n}2`;
const nouns = (...numbers) => numbers.map((n) => `h${n}1 qeq h${n}3`).join(" ");

const owls = mrs(
  "At most ten owls of New York told an old story.",
  nouns(3, 4, 5, 6),
  "At most: _at+most_x_deg h33 ARG0: e7 ARG1: e8",
  quantifier("ten", "udef_q", 3),
  'ten: card h33 CARG: "10" ARG0: e8 ARG1: x3',
  "owls: _owl_n_1 h33 ARG0: x3",
  "of: _of_p h33 ARG0: e9 ARG1: x3 ARG2: x5",
  quantifier("New York", "proper_q", 5),
  "New York: compound h53 ARG0: e10 ARG1: x5 ARG2: x6",
  quantifier("New", "proper_q", 6),
  'New: named h63 CARG: "New" ARG0: x6',
  'York: named h53 CARG: "York" ARG0: x5',
  "told: _tell_v_1 h1 ARG0: e2 ARG1: x3 ARG2: x4",
  quantifier("an", "_a_q", 4),
  "old: _old_a_1 h43 ARG0: e11 ARG1: x4",
  "story: _story_n_1 h43 ARG0: x4",
);

test("a phrase keeps its whole determiner, and a name is not split", () => {
  expect(utool("solve - --likely -O scope-order", { input: owls }).stdout).toBe(
    "New York > an old story > at most ten owls\nNew York > at most ten owls > an old story\n",
  );
  expect(
    utool("solve - --likely -O scope-words --outscopes owls,story", { input: owls }).stdout,
  ).toBe("at most ten owls > an old story\n");
});

test("equal phrases are told apart by their neighbours", () => {
  const input = mrs(
    "Every owl saw every owl.",
    nouns(3, 4),
    quantifier("Every", "_every_q", 3),
    "owl: _owl_n_1 h33 ARG0: x3",
    "saw: _see_v_1 h1 ARG0: e2 ARG1: x3 ARG2: x4",
    quantifier("every", "_every_q", 4),
    "owl: _owl_n_1 h43 ARG0: x4",
  );
  expect(utool("solve - --likely --limit 1 -O scope-words", { input }).stdout).toBe(
    "every owl (before “saw”) > every owl (after “saw”)\n",
  );
});

test("a condition comes before what follows from it, and an adjective may stand for its noun", () => {
  const input = mrs(
    "If all poor sing, no owl hoots.",
    `${nouns(3, 4)} h5 qeq h7 h6 qeq h8`,
    "If: _if_x_then h1 ARG0: e2 ARG1: h5 ARG2: h6",
    quantifier("all", "_all_q", 3),
    "poor: generic_entity h33 ARG0: x3",
    "poor: _poor_a_1 h33 ARG0: e9 ARG1: x3",
    "sing: _sing_v_1 h8 ARG0: e10 ARG1: x3",
    quantifier("no", "_no_q", 4),
    "owl: _owl_n_1 h43 ARG0: x4",
    "hoots: _hoot_v_1 h7 ARG0: e11 ARG1: x4",
  );
  expect(utool("solve - --likely --limit 1 -O scope-words", { input }).stdout).toBe(
    "if > (all poor) and (no owl)\n",
  );
});

test("scopes lists only the real ambiguities, or says that there are none", () => {
  expect(utool("scopes - --likely", { input: owls }).stdout.trim().split("\n")).toHaveLength(3);
  expect(utool("scopes - --outscopes owls,story", { input: owls }).stderr).toContain(
    "one likely meaning",
  );
});

test("meanings goes on after a bad item, and batch counts the likely ones", () => {
  const file = write("two.mrs", `[ TOP: h0 RELS: < ]\n\n${owls}`);
  expect(utool(`meanings ${file}`)).toMatchObject({
    status: 192,
    stdout: expect.stringMatching(
      /^item 1\n {2}error: .*\n\nAt most .*\n.* 2 likely meanings\n {2}1\. an old/,
    ),
  });
  expect(reports(`batch ${file} --likely --distinct`)[1]).toMatchObject({
    distinct: "2",
    likely: "2",
  });
});
