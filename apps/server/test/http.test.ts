import { text } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { ownServer, sharedServer } from "./support/clients.js";

const { http, call, open, server } = sharedServer({
  allowHosts: ["utool.test"],
  allowOrigins: ["https://page.test/"],
});
const chain = (length, more = {}) => ({ input: String(length), inputCodec: "chain", ...more });
const post = async (operation, body) => (await http(`/v1/${operation}`, body)).body;
const ndjson = { Accept: "application/x-ndjson" };

async function stream(body) {
  const response = await call("/v1/solve", body, ndjson);
  expect(response.headers["content-type"]).toBe(ndjson.Accept);
  return (await text(response))
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}

describe("operations", () => {
  const facts = { solvable: true, fragments: 5, warnings: [] };

  test("give their results", async () => {
    expect(await post("count", chain(2))).toEqual({ ...facts, count: "2" });
    expect(await post("solvable", chain(2))).toEqual({ ...facts, count: "2", chartSize: 7 });
    expect(await post("solvable", chain(2, { nochart: true }))).toEqual(facts);
    expect(await post("solve", chain(2, { limit: 0 }))).toEqual({
      ...facts,
      count: "2",
      readings: [],
    });
    expect(await post("classify", chain(2))).toMatchObject({ bits: 63, net: true });
    expect((await post("convert", chain(1))).output).toMatch(/^%.*\n\[label\(y0 a0\).*\n$/);
    expect((await post("display", {})).address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  });

  test("say why there is no reading", async () => {
    const input = "[label(x f(y)) label(z a) dom(y z) dom(z x)]";
    expect(await post("solve", { input })).toMatchObject({
      count: "0",
      readings: [],
      reason: expect.stringContaining("z → x cannot hold"),
    });
  });

  test("take filters, outscopes, options and numbers of any size", async () => {
    const filter = { rules: "f1(X,f2(Y,Z)) = f2(f1(X,Y),Z)" };
    expect((await post("count", chain(2, { filter }))).count).toBe("1");
    const outscopes = [["x2", "x1"]];
    expect((await post("solve", chain(2, { outscopes }))).readings).toEqual(["f2(f1(a0,a1),a2)"]);
    const offset = "1978261657756160653623774455";
    expect((await post("solve", chain(50, { offset }))).readings).toHaveLength(1);
    const word = { input: 'a"\\\n😀', inputCodec: "word", inputCodecOptions: { loud: true } };
    const written = { outputCodec: "label", outputCodecOptions: "times=2" };
    expect((await post("solve", { ...word, ...written })).readings).toEqual(['A"\\\n😀'.repeat(2)]);
  });

  test("stream the same readings as they list", async () => {
    const { readings, ...head } = await post("solve", chain(10));
    expect(new Set(readings).size).toBe(16796);
    const lines = readings.map((reading) => ({ reading }));
    expect(await stream(chain(10))).toEqual([head, ...lines, { done: true }]);
  });

  test("give the readings of a codec for JSON as values", async () => {
    const request = chain(1, { outputCodec: "sized" });
    expect((await post("solve", request)).readings).toEqual([{ size: 5 }]);
    expect((await stream(request))[1]).toEqual({ reading: { size: 5 } });
  });

  test("end a stream that fails with the error", async () => {
    const failing = { outputCodec: "label", outputCodecOptions: { lasts: 900, times: 1000 } };
    const lines = await stream(chain(10, failing));
    expect(lines[1]).toHaveProperty("reading");
    expect(lines.at(-1)).toEqual({ error: { code: 140, message: "internal error: worn out" } });
  });
});

test("the server describes itself", async () => {
  expect((await http("/healthz")).body.status).toBe("ok");
  const { input } = (await http("/v1/codecs")).body;
  expect(input.at(-1)).toMatchObject({ name: "word", options: { loud: { type: "boolean" } } });
  const { paths } = (await http("/openapi.json")).body;
  expect(Object.keys(paths)).toHaveLength(9);
  const { requestBody, responses } = paths["/v1/solve"].post;
  const { schema } = requestBody.content["application/json"];
  expect(schema).toMatchObject({
    properties: { input: { type: "string" } },
    additionalProperties: false,
  });
  expect(schema.properties.limit.anyOf.map(({ type }) => type)).toEqual(["integer", "string"]);
  expect(responses[200].content).toHaveProperty([ndjson.Accept]);
});

test.each([
  [["/v1/solve", "{"], 400, 141],
  [["/v1/solve", "[]"], 400, 141],
  [["/v1/solve", chain(2, { file: "a.mrs" })], 400, 141],
  [["/v1/solve", chain(2, { limit: 1.5 })], 400, 141],
  [["/v1/solve", chain(2, { offset: 2 ** 60 })], 400, 141],
  [["/v1/solve", {}], 400, 150],
  [["/v1/solve", { input: "ex:student" }], 400, 151],
  [["/v1/solve", chain(2, { outputCodec: "none" }), ndjson], 400, 161],
  [["/v1/solve", chain(2, { filter: { ruleSet: "./rules" } })], 422, 170],
  [["/v1/solve", chain("x")], 422, 192],
  [["/v1/count", { input: "throw", inputCodec: "word" }], 500, 140],
  [["/v1/solve", "{}", { "Content-Type": "text/plain" }], 415, 141],
  [["/v1/solve"], 405, 141],
  [["/v2/solve"], 404, 141],
  [["/healthz", undefined, { Host: "other.test" }], 403, 141],
  [["/healthz", undefined, { Host: "localhost.other.test:80" }], 403, 141],
  [["/v1/count", chain(2), { Origin: "https://other.test" }], 403, 141],
  [["/v1/count", chain(2), { Origin: "http://localhost:1" }], 403, 141],
  [["/v1/count", chain(2), { Origin: "null" }], 403, 141],
])("%j gets status %i and code %i", async (request, status, code) => {
  expect(await http(...request)).toEqual({ status, body: { code, message: expect.any(String) } });
});

test("a body may hold only so many values, whatever its strings hold", async () => {
  const outscopes = new Array(60_000).fill(0);
  expect((await http("/v1/count", chain(2, { outscopes }))).status).toBe(413);
  const input = '",[{'.repeat(60_000);
  expect((await post("count", { input, inputCodec: "word" })).count).toBe("1");
});

test("malformed HTTP gets an error of the usual form", async () => {
  const reply = await text(open(server().httpPort).end("<utool cmd='version'/>"));
  expect(reply).toMatch(/^HTTP\/1.1 400 [^]*\{"code":141,/);
});

test("allowed hosts and origins may call", async () => {
  for (const Host of ["localhost:9", "[::1]:9", "UTOOL.test"])
    expect((await http("/healthz", undefined, { Host })).status).toBe(200);
  const Origin = "https://page.test";
  for (const response of [
    await call("/v1/solve", undefined, { Origin }, "OPTIONS"),
    await call("/v1/solve", chain(2), { Origin }),
    await call("/v1/solve", chain(2), { Origin, ...ndjson }),
  ]) {
    expect(response.resume().statusCode).toBeLessThan(300);
    expect(response.headers["access-control-allow-origin"]).toBe(Origin);
  }
});

test("UTOOL_COMPAT reaches the workers", async () => {
  const { http } = await ownServer({}, { compat: "3.4" });
  expect((await http("/v1/classify", chain(2))).body.bits).toBe(55);
});
