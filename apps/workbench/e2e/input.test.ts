import { gzipSync } from "node:zlib";
import { examples, standardRegistry } from "@utool/codecs";
import { solve } from "@utool/core";
import { expect, test } from "vitest";
import {
  button,
  counts,
  editor,
  field,
  fixture,
  graph,
  open,
  page,
  textOf,
  useWorkbench,
} from "./workbench.js";

useWorkbench();
const format = () => field("Format").locator("option:checked");

test("every example opens, and the first is there from the start", async () => {
  await open();
  await expect.poll(() => editor().inputValue()).toBe(examples[0].text);
  for (const { description, file, text } of examples) {
    await field("Examples").selectOption(description);
    await expect.poll(() => editor().inputValue()).toBe(text);
    const codec = standardRegistry().inputForFile(file) ?? expect.unreachable();
    await textOf(counts()).toBe(solve(codec.decode(text)).count.toLocaleString("en"));
  }
});

test("the format of pasted and typed text is recognised, whatever file was open", async () => {
  await open({ text: fixture("owl.mrs"), name: "owl.mrs", options: "labelStyle=rich" });
  await textOf(format()).toBe("Recognised: mrs-simple");
  await editor().fill(fixture("three.clls"));
  await textOf(counts()).toBe("6");
  await textOf(format()).toBe("Recognised: domcon-oz");
  await editor().clear();
  await editor().pressSequentially("[label(x f(h)) label(y typed) dom(h y)]");
  await textOf(graph()).toContain("typed");
  await textOf(counts()).toBe("1");
});

test("a chosen format holds", async () => {
  await open({ text: "4" });
  await textOf(page.getByRole("alert")).toContain("error 151");
  await field("Format").selectOption("chain");
  await textOf(counts()).toBe("14");
  await editor().fill("5");
  await textOf(counts()).toBe("42");
});

test("an error is marked at its place, and its link moves the caret there", async () => {
  const text = "[label(x f(h))\n label(y a) dom(h y oops)]";
  await open({ text: text.replace("\n", "\r\n") });
  await textOf(page.locator(".editor mark")).toBe("oops");
  await button("Line 2, column 21").click();
  expect(await editor().evaluate((area: HTMLTextAreaElement) => area.selectionStart)).toBe(
    text.indexOf("oops"),
  );
});

test("a dropped file of many items gives a list", async () => {
  await open({ text: fixture("three.clls") });
  await textOf(counts()).toBe("6");
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "two.mrs"));
      return transfer;
    },
    `${fixture("owl.mrs")}\n${fixture("snow.mrs")}`,
  );
  await editor().dispatchEvent("drop", { dataTransfer });
  await textOf(field("Items").locator("option")).toBe("1. Every owl watched a mouse.|2. It snows.");
  await textOf(counts()).toBe("2");
  await field("Items").selectOption("2");
  await textOf(graph()).toContain("_snow_v_1");
  await editor().fill(fixture("owl.mrs"));
  await textOf(graph()).toContain("_owl_n_1");
});

test("a gzipped file too long to edit is still browsed by item", async () => {
  await open();
  await textOf(counts()).toMatch(/\d/);
  const text = `${fixture("snow.mrs")}\n`.repeat(4999) + fixture("owl.mrs");
  await field("Open file…").setInputFiles({
    name: "many.mrs.gz",
    mimeType: "application/gzip",
    buffer: gzipSync(text),
  });
  await textOf(page.locator(".items .stepper")).toContain("of 5,000");
  await field("Items").selectOption("Later items…");
  await expect.poll(() => field("Go to item number").inputValue()).toBe("101");
  await field("Go to item number").fill("5000");
  await page.keyboard.press("Enter");
  await textOf(graph()).toContain("_owl_n_1");
  expect(await editor().count()).toBe(0);
});

test("an input codec's options are a form", async () => {
  await open({ text: fixture("owl.mrs"), options: "labelStyle=full" });
  await page.getByText("Options", { exact: true }).click();
  await expect.poll(() => field("labelStyle").inputValue()).toBe("full");
  await textOf(graph()).toContain("x8");
  await field("labelStyle").selectOption("plain");
  await textOf(graph()).not.toContain("x8");
});

test("configurations are counted on request", async () => {
  await open({
    text: "[label(x f(h)) label(y g(k)) label(z g(m)) label(w a) dom(h y) dom(h z) dom(h w)]",
  });
  await textOf(counts()).toBe("1");
  await page.getByText("Options", { exact: true }).click();
  await field("Configurations").check();
  await textOf(counts()).toBe("2");
});

test("markup in a label, a name or a sentence stays text", async () => {
  const markup = "<img src=x onerror=document.title=1>";
  const isInert = async () => {
    expect(await page.locator("img").count()).toBe(0);
    expect(await page.title()).toBe("Utool workbench");
  };
  await open({ text: `[label('${markup}' '${markup}'(h)) label(y a) dom(h y)]`, name: markup });
  for (const view of [graph().locator("text"), field("Formula"), field("Fragment")])
    await textOf(view).toContain(markup);
  await isInert();
  await button("Chart").click();
  await textOf(page.getByRole("table")).toContain(markup);
  await isInert();
  await button("Export").click();
  await field("Codec").selectOption("domcon-oz");
  await textOf(field("Preview")).toContain(markup);
  await isInert();
  await editor().fill(fixture("snow.mrs").replace("It snows.", markup));
  await textOf(page.locator(".sentence")).toBe(markup);
  await isInert();
});
