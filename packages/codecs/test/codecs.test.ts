import { solve } from "@utool/core";
import { expect, test } from "vitest";
import { examples, standardRegistry } from "../src/index.js";

const registry = standardRegistry();

test.each(examples)(
  "example $name is recognised by one codec, and has the readings it claims",
  ({ file, text, description }) => {
    const codec = registry.inputForFile(file);
    expect(registry.inputCodecs.filter((other) => other.recognise(text))).toEqual([codec]);
    expect(solve(codec.decode(text)).count).toBe(
      BigInt(/(\d+) readings?\)/.exec(description)?.[1] ?? 0),
    );
  },
);

test.each(
  registry.outputCodecs.filter((codec) =>
    codec.template(registry.input("mrs-simple").decode(examples[0].text)),
  ),
)("the fast path of $name writes what its slow path does", (codec) => {
  const graph = registry.input("mrs-simple").decode(examples[1].text);
  const readings = solve(graph);
  const chunks = Array.from(readings.spell(codec.template(graph), "|"), (chunk) =>
    Buffer.from(chunk),
  );
  expect(Buffer.concat(chunks).toString()).toBe(
    [...readings].map((reading) => codec.encodeReading(reading)).join("|"),
  );
});
