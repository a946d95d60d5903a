import { examples } from "@utool/codecs";
import { hyphenated } from "@utool/operations/internal";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { runs } from "../../../packages/core/test/runs.js";
import { escapeXml } from "../../../packages/xml/src/index.js";
import { workspace } from "../../cli/test/utool.js";
import {
  sharedServer,
  solutions,
  usr,
  utool as request,
} from "../../server/test/support/clients.js";
import { pack, unpack } from "../../workbench/src/page/worker/link.js";
import { readingsOf } from "../../workbench/src/page/worker/readings.js";
import { scope } from "../src/index.js";

const { utool } = workspace();
const { http, send } = sharedServer();
const input = examples.find(({ name }) => name === "curator").text;

const word = fc.constantFrom("curator", "museum", "painting", "probably", "Ines");
const requests = fc.record(
  {
    outscopes: fc.array(fc.tuple(word, word), { minLength: 1, maxLength: 2 }),
    order: fc.constant("surface"),
    distinct: fc.constant(true),
    likely: fc.constant(true),
    configurations: fc.constant(true),
    quantifiers: fc.constantFrom("erg", "matrix"),
    filter: fc.constantFrom("erg", "erg-logic"),
  },
  { requiredKeys: [] },
);

const withRuleSets = ({ filter, quantifiers, ...rest }) => ({
  ...rest,
  filter: filter && { ruleSet: filter },
  quantifiers: quantifiers && { ruleSet: quantifiers },
});

function flagsOf([name, value]) {
  if (value === true) return [`--${hyphenated(name)}`];
  return [value].flat().flatMap((each) => [`--${hyphenated(name)}`, String(each)]);
}

const attributeOf = ([name, value]) =>
  `${hyphenated(name)}='${escapeXml([value].flat().map(String).join(";"))}'`;

test("library, command line, HTTP, socket and workbench give one answer", async () => {
  vi.stubGlobal("postMessage", () => undefined);
  onTestFinished(() => vi.unstubAllGlobals());
  const counts = new Set();
  for (const options of fc.sample(requests, runs(25, 1))) {
    const readings = [...scope(input, options)];
    const expected = readings.map((reading) => reading.write("scope-order"));
    const entries = Object.entries(options);
    counts.add(expected.length);

    const { stdout } = utool([
      "solve",
      "ex:curator",
      "-O",
      "scope-order",
      ...entries.flatMap(flagsOf),
    ]);
    expect(stdout.split("\n").filter(Boolean)).toEqual(expected);

    const body = { input, outputCodec: "scope-order", ...withRuleSets(options) };
    expect((await http("/v1/solve", body)).body.readings).toEqual(expected);
    expect((await http("/v1/display", { ...body, outputCodec: undefined })).status).toBe(200);

    const attributes = `output-codec='scope-order' ${entries.map(attributeOf).join(" ")}`;
    expect(solutions(await send(request("solve", usr("mrs-simple", input), attributes)))).toEqual(
      expected,
    );

    const state = { source: { text: input }, item: 1, options: {}, ...withRuleSets(options) };
    expect([...(await readingsOf(state))].map(String)).toEqual(readings.map(String));
    const { filter, order = "solver", quantifiers, ...rest } = withRuleSets(options);
    expect(await unpack(await pack(state, 0n, false))).toMatchObject({
      ...rest,
      ...filter,
      ...(quantifiers && { quantifiers }),
      order,
    });
  }
  expect(counts.size).toBeGreaterThan(6);
});

test("the socket warns of an attribute that it cannot honour", async () => {
  expect(await send(request("count", usr("chain", 2), "distnct='true'"))).toContain(
    "warnings='the attribute distnct has no effect on count'",
  );
  expect(await send(request("classify", usr("chain", 2), "distinct='true'"))).toContain(
    "no effect",
  );
});
