import axe from "axe-core";
import type { Locator } from "playwright-core";
import { expect, test } from "vitest";
import {
  button,
  choose,
  context,
  counts,
  display,
  editor,
  example,
  field,
  fixture,
  flatFormula,
  graph,
  open,
  page,
  textOf,
  useWorkbench,
  expand,
  showInput,
  scopeLine,
} from "./workbench.js";

useWorkbench();

test("a link restores input, choices, filter and reading, even from the site's folder", async () => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open({ text: fixture("three.clls"), ruleSet: "erg" });
  await expand("Narrow down");
  await choose("a (q3) above a (q1)");
  await textOf(counts()).toBe("6|3|3");
  await button("Next reading").click();
  await button("Next reading").click();
  await flatFormula().toBe("a(egg,a(hen,a(fox,give)))");
  await button("Copy link").click();
  await page.getByText("Link copied").waitFor();
  const { hash } = new URL(await page.evaluate(() => navigator.clipboard.readText()));

  await context.setOffline(true);
  const other = await context.newPage();
  await other.goto(new URL(`../dist/site/index.html${hash}`, import.meta.url).href);
  await textOf(counts(other)).toBe("6|3|3");
  await flatFormula(other).toBe("a(egg,a(hen,a(fox,give)))");
  await other.getByRole("button", { name: "Input" }).click();
  expect(await other.getByLabel("Input text").inputValue()).toBe(fixture("three.clls"));
});

const oldLinks = JSON.parse(fixture("links-1.0.0.json")) as Record<string, string>[];

test.each(oldLinks)("a link of release 1.0.0 shows what it showed then: $title", async (old) => {
  await page.goto((await display.show()) + old.hash);
  await flatFormula().toBe(old.formula.replace(/\s/g, ""));
  if (await button("Show digits").isVisible()) await button("Show digits").click();
  await textOf(counts()).toBe(old.counts);
  expect(await field("Go to reading number").inputValue()).toBe(old.number);
});

test("a link restores the meanings and their quantifiers", async () => {
  await open({
    text: example("curator"),
    distinct: true,
    quantifiers: { rules: "@existential = {_a_q, _some_q}" },
  });
  await textOf(counts()).toMatch(/^84\|\d+$/);
  const before = (await counts().allTextContents()).join("|");
  expect(before).not.toBe("84|15");
  await expect.poll(() => page.url()).toContain("#state=");
  await page.reload();
  await textOf(counts()).toBe(before);
});

test("at phone width the result comes first and the graph fits", async () => {
  await page.setViewportSize({ width: 375, height: 700 });
  await open({ text: example("curator") });
  const box = async (locator: Locator) => (await locator.boundingBox()) ?? expect.unreachable();
  const [drawing, frame] = [await box(graph().locator("svg")), await box(graph())];
  expect(drawing.x).toBeGreaterThanOrEqual(frame.x);
  expect(drawing.x + drawing.width).toBeLessThanOrEqual(frame.x + frame.width);
  expect((await box(scopeLine())).y).toBeLessThan(350);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
});

test("what was typed survives a reload", async () => {
  await open({ text: fixture("snow.mrs") });
  await expect.poll(() => page.url()).toContain("#state=");
  const before = page.url();
  await showInput();
  await editor().fill(fixture("three.clls"));
  await expect.poll(() => page.url()).not.toBe(before);
  await page.reload();
  await textOf(counts()).toBe("6");
});

test("a damaged link and a forgotten input are reported", async () => {
  const address = await display.show();
  await page.goto(`${address}#state=N4IgLgpgHmIFwgN`);
  await textOf(page.getByRole("alert")).toContain("link is damaged");
  await page.goto(`${address}#shown=gone`);
  await textOf(page.getByRole("alert")).toContain("no longer has this input");
});

test("the theme follows the system until one is chosen, which is remembered", async () => {
  await open({ text: fixture("owl.mrs") });
  const isDark = () =>
    graph()
      .locator("text")
      .first()
      .evaluate((text) => Number(/\d+/.exec(getComputedStyle(text).fill)?.[0]) > 128);
  expect(await isDark()).toBe(false);
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await isDark()).toBe(true);
  await showInput();
  await field("Theme").selectOption("Light");
  await page.reload();
  expect(await isDark()).toBe(false);
});

test.each(["light", "dark"] as const)(
  "axe finds no barrier in the %s theme",
  async (colorScheme) => {
    await page.emulateMedia({ colorScheme });
    await open({ text: `${fixture("owl.mrs")}\n${fixture("snow.mrs")}`, ruleSet: "erg" });
    await page.evaluate(axe.source);
    const barriers = async () => {
      const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    };
    await button("1").waitFor();
    expect(await barriers()).toEqual([]);
    await button("1").click();
    await textOf(counts()).toBe("2|1");
    for (const [view, content] of [
      ["Input", "aside textarea"],
      ["Tree", ".node"],
      ["Formula", ".formula span"],
      ["MRS", ".mrs var"],
      ["Chart", ".chart td"],
      ["Export", ".output img"],
    ]) {
      await button(view).click();
      await page.locator(content).first().waitFor();
      expect(await barriers()).toEqual([]);
    }
  },
);

/** Any order of the unary fragments is a configuration, and a search has to try their subsets. */
const laborious = `[label(t f(h)) label(z a) dom(h z) ${Array.from(
  { length: 26 },
  (_, i) => `label(x${i} g(k${i})) label(y${i} g(m${i})) dom(h x${i}) dom(k${i} y${i})`,
).join(" ")}]`;

test("long work leaves the page in use, and can be cancelled, resumed and superseded", async () => {
  await open({ text: laborious, configurations: true });
  await textOf(counts()).toBe("…");
  await textOf(page.locator(".progress")).toMatch(/Counting…[\d,]+ steps/);
  await field("Node names").uncheck();
  await textOf(graph().locator("text").first()).toBe("f");
  await display.close();
  await button("Cancel").click();
  await textOf(counts()).toBe("?");
  await button("Resume").click();
  await textOf(counts()).toBe("…");
  await showInput();
  await editor().fill(fixture("three.clls"));
  await textOf(counts()).toBe("6");
  await button("Cancel").waitFor({ state: "hidden" });
});

test("open pages show each later input, however many they are", async () => {
  const first = await display.show({ text: "2", codec: "chain" });
  const pages = [page];
  for (let i = 0; i < 6; i++) pages.push(await context.newPage());
  for (const each of pages) await each.goto(first);
  for (const each of pages) await textOf(counts(each)).toBe("2");
  await display.show({ text: "3", codec: "chain" });
  for (const each of pages) await textOf(counts(each)).toBe("5");

  for (const each of pages.slice(0, -1)) await each.close();
  await display.show({
    text: `${fixture("snow.mrs")}\n${fixture("owl.mrs")}`,
    item: 2,
    ruleSet: "erg",
  });
  await textOf(counts(pages[6])).toBe("2|1");

  const late = await context.newPage();
  await late.goto(first);
  await textOf(counts(late)).toBe("2");
});
