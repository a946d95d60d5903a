import { domgraphSvg } from "@utool/codec-svg";
import { GraphBuilder } from "@utool/core";
import { expect, test } from "vitest";
import { renderingFaults } from "./rendered.js";
import {
  button,
  counts,
  field,
  fixture,
  graph,
  open,
  page,
  textOf,
  useWorkbench,
  openWhole,
} from "./workbench.js";

useWorkbench();

test("the graph comes with its classes and its count", async () => {
  await openWhole({ text: "[label(x f(h k)) label(y a) dom(h y)]" });
  await textOf(counts()).toBe("1");
  await textOf(page.locator(".classes .fails")).toBe("not a net|not leaf-labelled");
  await textOf(graph().locator("text")).toBe("x: f|(h)|(k)|y: a");
  await field("Node names").uncheck();
  await textOf(graph().locator("text")).toBe("f|a");
  expect(await graph().locator("circle").count()).toBe(2);
});

test("the graph pans and zooms by mouse and by keyboard", async () => {
  await openWhole({ text: fixture("owl.mrs") });
  await textOf(counts()).toBe("2");
  const box = async () => (await graph().locator("svg").boundingBox()) ?? expect.unreachable();
  const first = await box();
  await page.mouse.move(first.x + 5, first.y + 5);
  await page.mouse.down();
  await page.mouse.move(first.x + 65, first.y + 25);
  await page.mouse.up();
  expect((await box()).x - first.x).toBeCloseTo(60, 0);
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await box()).width).toBeGreaterThan(first.width * 1.2);
  await graph().press("0");
  const fitted = await box();
  await graph().press("Shift+ArrowRight");
  expect((await box()).x).toBeCloseTo(fitted.x - 80, 0);
  await graph().press("-");
  expect((await box()).width).toBeCloseTo(fitted.width / 1.3, 0);
  await button("Full screen").first().click();
  await expect.poll(async () => (await graph().boundingBox())?.height).toBeGreaterThan(500);
});

test("pointing at a node highlights its words, and the other way round", async () => {
  await openWhole({ text: fixture("owl.mrs") });
  const words = page.locator(".sentence .pointed");
  await graph().getByText("h12: mouse").hover();
  await textOf(words).toBe("mouse");
  await page.locator(".sentence").getByText("watched").hover();
  await textOf(graph().locator(".node.pointed text")).toBe("h1: watched");
  await page.mouse.move(0, 0);
  await textOf(words).toBe("");
  await graph().press("ArrowUp");
  await textOf(words).toBe("mouse");
});

test("without a reading, the reason is given and the nodes at fault stand out", async () => {
  await open({ text: "[label(x f(h k)) label(y a) label(t g(u)) dom(u x) dom(h y) dom(k y)]" });
  await textOf(counts()).toBe("0");
  await textOf(page.locator(".faults")).toContain("h → y, k → y");
  await textOf(graph().locator(".node.at-fault title")).toBe("h|k|y");
});

test("a graph too large for the page is still counted", async () => {
  const labels = Array.from(
    { length: 3100 },
    (_, i) => `label(x${i} f(h${i})) dom(h${i} x${i + 1})`,
  );
  await open({ text: `[${labels.join(" ")} label(x3100 a)]` });
  await textOf(page.getByRole("alert").first()).toContain("too large to draw");
  await textOf(counts()).toBe("1");
});

test("text of any kind stays within the box that was measured for it", async () => {
  const ascii = Array.from({ length: 95 }, (_, i) => String.fromCharCode(32 + i).repeat(40));
  const others = [
    "ÆØÅŒæøåœ",
    "ЖШЩЮжшщю",
    "ΜΩΦΨωφψ",
    "λx∀∃→¬∧⌊⌋",
    "読み方がある",
    "🦉🐭",
    "a&".repeat(99),
    "",
  ];
  const builder = new GraphBuilder();
  [...ascii, ...others].forEach((label, at) => builder.label(`n${at}`, label));
  const svg = domgraphSvg.encode(builder.build());
  const enlarged = svg.replace(/font-size="\d+"/, 'font-size="15"');
  const [faults, control] = await renderingFaults(page, [svg, enlarged]);
  expect(faults).toEqual([]);
  expect(control).toContain("n33 leaves its box");
});
