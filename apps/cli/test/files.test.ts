import { expect, test } from "vitest";
import { oneLine, workspace } from "./utool.js";

const { write, utool, reports } = workspace();
const rain = (head = "", rels = "") =>
  `[ ${head} TOP: h0 INDEX: e2 RELS: < [ rain LBL: h1 ARG0: e2 ] ${rels} > HCONS: < h0 qeq h1 > ]`;
const bytes = (text) => Buffer.from(text, "latin1");

test("garbled letters get a warning, which --encoding mends, in profiles too", () => {
  const encoded = {
    "euc-jp": ["\xb1\xab\xa4\xc0", "雨だ"],
    "koi8-r": ["\xc4\xcf\xd6\xc4\xd8", "дождь"],
  };
  for (const [encoding, [raw, sentence]] of Object.entries(encoded)) {
    write(
      "p/relations",
      "item:\n i-id :integer\n i-input :string\n\nresult:\n parse-id :integer\n mrs :string\n",
    );
    write("p/item", bytes(`1@${raw}\n`));
    write("p/result", `1@${rain()}\n`);
    const inputs = `p ${write("a.mrs", bytes(`SENT: ${raw}\n${rain()}\n`))}`;
    const warned = { warnings: [expect.stringMatching(/not UTF-8.*--encoding/)] };
    expect(reports(`batch ${inputs}`)).toMatchObject([warned, warned]);
    expect(
      reports(`batch ${inputs} --encoding ${encoding}`).map((each) => [
        each.sentence,
        each.warnings,
      ]),
    ).toEqual(Array(2).fill([sentence, undefined]));
  }
  expect(
    utool(`count ${write("a.mrs", bytes(rain('"\x93D\xe9j\xe0 la ma\xe7\xe3\x94"')))}`).stderr,
  ).toBe("");
  expect(utool("count a.mrs --encoding elvish")).toMatchObject({
    status: 141,
    stderr: expect.stringContaining("elvish"),
  });
});

test("formats without scope are named", () => {
  const texts = [
    ["EDS", "a.eds", "{e2:\n e2:_rain_v_1<3:8>[]\n}"],
    ["EDS", "a.json", '{"top": "e2", "nodes": {"e2": {"label": "_rain_v_1", "edges": {}}}}'],
    ["EDS", "b.txt", '(e2 / _hoot_v_1 :lnk "<0:3>" :ARG1 (x3 / _owl_n_1))'],
    ["MRP", "a.mrp", '{"id": "1", "flavor": 1, "tops": [0], "nodes": [{"id": 0}]}'],
    ["AMR", "a.amr", "# ::snt Owls hoot.\n(h / hoot-01 :ARG0 (o / owl))"],
  ];
  const errors = reports(["batch", ...texts.map(([, name, text]) => write(name, text))]);
  expect(
    errors.map(({ error }) => /is (\w+), which holds no scope/.exec(error.message)?.[1]),
  ).toEqual(texts.map(([format]) => format));
});

test("a refused item keeps its sentence", () => {
  write(
    "a.dmrs",
    'dmrs { ["Owl hoots."] 1 [_owl_n_1 x]; }\ndmrs { ["Lost (\\"it\\")." top=9] 1 [rain]; }\n',
  );
  expect(reports("batch a.dmrs").map(({ sentence, error }) => [sentence, error.code])).toEqual([
    ["Owl hoots.", 208],
    ['Lost ("it").', 192],
  ]);
});

test("only check warns of a shared ARG0 and a stray index", () => {
  write(
    "a.mrs",
    `${rain("", "[ pour LBL: h1 ARG0: e2 ]")}\n${rain().replace("e2", "e9")}\n${oneLine("curator")}`,
  );
  const { faults } = JSON.parse(utool("check a.mrs --format json").stdout);
  expect(faults.map(({ id, kind }) => `${id} ${kind}`)).toEqual(["1 shared-arg0", "2 stray-index"]);
  expect(utool("count a.mrs").stderr).toBe("");
});

test("in batch, --outscopes is a query", () => {
  expect(reports("batch ex:student ex:curator --outscopes book,student --likely")).toMatchObject([
    { count: "1", likely: "1" },
    { count: "0", likely: "0", reason: 'the sentence has no word "book"' },
  ]);
});

test("a sentence that a spreadsheet would take for a value is marked as text", () => {
  const sentences = ["(02849)", "3/4", "May 3", "1e5", "TRUE", "3 owls"];
  write("a.mrs", sentences.map((sentence) => `SENT: ${sentence}\n${rain()}\n`).join(""));
  const rows = utool("batch a.mrs --format tsv").stdout.split("\n").slice(1, -1);
  expect(rows.map((row) => row.split("\t")[3])).toEqual([
    "'(02849)",
    "'3/4",
    "'May 3",
    "'1e5",
    "'TRUE",
    "3 owls",
  ]);
});
