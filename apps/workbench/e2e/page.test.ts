import axe from "axe-core";
import { expect, test } from "vitest";
import {
  button,
  context,
  counts,
  display,
  editor,
  field,
  fixture,
  formula,
  graph,
  open,
  page,
  textOf,
  useWorkbench,
} from "./workbench.js";

useWorkbench();

test("a link restores input, choices, filter and reading, even from the site's folder", async () => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open({ text: fixture("three.clls"), ruleSet: "erg" });
  await field("Fragment").selectOption("q3");
  await field("outscopes").selectOption("q1");
  await button("Apply").click();
  await textOf(counts()).toBe("6|3|3");
  await button("Next reading").click();
  await button("Next reading").click();
  await textOf(formula()).toBe("a(egg,a(hen,a(fox,give)))");
  await button("Copy link").click();
  await page.getByText("Link copied").waitFor();
  const { hash } = new URL(await page.evaluate(() => navigator.clipboard.readText()));

  await context.setOffline(true);
  const other = await context.newPage();
  await other.goto(new URL(`../dist/site/index.html${hash}`, import.meta.url).href);
  await textOf(counts(other)).toBe("6|3|3");
  await textOf(formula(other)).toBe("a(egg,a(hen,a(fox,give)))");
  expect(await other.getByLabel("Input text").inputValue()).toBe(fixture("three.clls"));
});

test("what was typed survives a reload", async () => {
  await open({ text: fixture("snow.mrs") });
  await expect.poll(() => page.url()).toContain("#state=");
  const before = page.url();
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
  await field("Theme").selectOption("Light");
  await page.reload();
  expect(await isDark()).toBe(false);
});

test.each(["light", "dark"] as const)(
  "axe finds no barrier in the %s theme",
  async (colorScheme) => {
    await page.emulateMedia({ colorScheme });
    await open({ text: `${fixture("owl.mrs")}\n${fixture("snow.mrs")}`, ruleSet: "erg" });
    await textOf(counts()).toBe("2|1");
    await page.evaluate(axe.source);
    for (const [view, content] of [
      ["Readings", "Formula"],
      ["Chart", "Chart"],
      ["Export", "Preview"],
    ]) {
      await button(view).click();
      await textOf(field(content)).toContain("_every_q");
      const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
      expect(
        violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
      ).toEqual([]);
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
  await field("Node names").uncheck();
  await textOf(graph().locator("text").first()).toBe("f");
  await display.close();
  await button("Cancel").click();
  await textOf(counts()).toBe("?");
  await button("Resume").click();
  await textOf(counts()).toBe("…");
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
