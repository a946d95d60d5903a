import { readFileSync } from "node:fs";
import { standardRegistry } from "@utool/codecs";
import { solve } from "@utool/core";
import { build } from "esbuild";
import { expect, test } from "vitest";
import {
  button,
  field,
  fixture,
  open,
  page,
  textOf,
  useWorkbench,
  openWhole,
} from "./workbench.js";

useWorkbench();
const registry = standardRegistry();

async function download() {
  const [file] = await Promise.all([page.waitForEvent("download"), button("Download").click()]);
  return [file.suggestedFilename(), readFileSync(await file.path(), "utf8")];
}

const picture = () => field("Preview").getByRole("img");
const pictureSource = async () => decodeURIComponent((await picture().getAttribute("src")) ?? "");

test("an SVG is shown as a picture, also one with a long text", async () => {
  await open({ text: "40", codec: "chain" });
  await button("Export").click();
  await expect
    .poll(() => picture().evaluate((image: HTMLImageElement) => image.naturalWidth))
    .toBeGreaterThan(1000);
  expect((await pictureSource()).length).toBeGreaterThan(20_000);
});

test("every output codec writes the current reading as the library does", async () => {
  const reading =
    solve(registry.input("mrs-simple").decode(fixture("owl.mrs"))).at(1) ?? expect.unreachable();
  await openWhole({ text: fixture("owl.mrs") });
  await button("Next reading").click();
  await button("Export").click();
  await field("Write").selectOption("The current reading");
  for (const codec of registry.outputCodecs) {
    await field("Codec").selectOption(codec.name);
    const written = codec.encodeReading(reading);
    if (codec.name === "domgraph-svg") await expect.poll(pictureSource).toContain(written);
    else await textOf(field("Preview")).toContain(written);
  }
});

test("the graph is downloaded with the options of the form", async () => {
  await open({ text: fixture("owl.mrs") });
  await button("Export").click();
  await field("names").check();
  expect(await download()).toEqual(["graph.svg", expect.stringContaining(">h4: _every_q<")]);
});

test("the readings are downloaded up to a limit, by a codec that can list them", async () => {
  await open({ text: "10", codec: "chain" });
  await button("Export").click();
  await field("Write").selectOption("The readings");
  await textOf(field("Codec").locator("option")).toContain("term-prolog");
  await textOf(field("Codec").locator("option")).not.toMatch(/svg|logic/);
  await field("Codec").selectOption("term-prolog");
  for (const [limit, lines] of [
    ["3", 3],
    ["", 16_796],
  ] as const) {
    await field("At most").fill(limit);
    const [name, text] = await download();
    expect([name, new Set(text.split("\n")).size]).toEqual(["readings.t.pl", lines]);
  }
});

// No standard codec has a number or a string option, so the form is tried by itself.
test("each type of option gets its kind of control", async () => {
  const contents = `
    import { h, render } from "preact";
    import { OptionsForm } from "../src/page/views/options.tsx";
    const specs = {
      flag: { type: "boolean", default: true },
      style: { type: "enum", values: ["a", "b"], default: "a" },
      width: { type: "number", default: 2 },
      prefix: { type: "string", default: "x" },
    };
    const values = (window.values = {});
    render(h(OptionsForm, { specs, values, onChange: (changed) => Object.assign(values, changed) }), document.body);`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    write: false,
  });
  await page.addScriptTag({ content: outputFiles[0].text });
  expect(await field("prefix").inputValue()).toBe("x");
  await page.getByRole("checkbox", { name: "flag" }).uncheck();
  await page.getByRole("combobox", { name: "style" }).selectOption("b");
  await page.getByRole("textbox", { name: "width" }).fill("2.5");
  await page.getByRole("textbox", { name: "prefix" }).fill("a,b");
  expect(await page.evaluate("values")).toEqual({
    flag: false,
    style: "b",
    width: 2.5,
    prefix: "a,b",
  });
});
